package org.boomwright.loader.analysis.dig;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.loader.analysis.pace.EdgeLoad;

/**
 * What a dig in one pile gave.
 *
 * @param loads smoothed, as the machine felt them at each step until the bucket was clear
 * @param work that the bucket did on the grains
 * @param output in kilograms a second
 * @param stall its cause, or empty
 * @param leaked whether grains may have been pressed through the shell
 */
public record DugPile(
        List<EdgeLoad> loads,
        double work,
        double filledMass,
        double digTime,
        double output,
        String stall,
        boolean leaked) {

    public double peak(ToDoubleFunction<EdgeLoad> part) {
        return loads.stream().mapToDouble(part).map(Math::abs).max().orElse(0);
    }
}
