package org.boomwright.calculators.mounts;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Quantity;
import org.boomwright.plot.Plot;

final class MountPlots {
    private static final Quantity BORE = MILLIMETRE.of("bore", "Bore", "D");
    private static final Quantity LENGTH = MILLIMETRE.of("length", "Length", "");

    private MountPlots() {}

    static List<Plot> of(List<Fit> fits, Fit shown) {
        Map<Double, Fit> thinnestRods = new TreeMap<>();
        fits.forEach(fit -> thinnestRods.merge(
                bore(fit),
                fit,
                (one, other) -> one.cylinder().rod() <= other.cylinder().rod() ? one : other));
        List<Fit> byBore = List.copyOf(thinnestRods.values());
        Swing swing = shown.sizing().swing();
        double loadFactor = shown.sizing().duty().loadFactor();
        ToDoubleFunction<Double> load = share -> loadFactor * Math.abs(swing.moment(share));
        ToDoubleFunction<Fit> longest = fit -> fit.cylinder().maxStroke();
        return List.of(
                Graph.of(
                                "Load and capacity of " + shown.cylinder().label(),
                                DEGREE.of("angle", "Link angle", "ψ"),
                                NEWTON_METRE.of("moment", "Moment", ""))
                        .line("Capacity", Swing.SAMPLES, swing::angle, shown::capacity)
                        .line("Factored load k·|M|", Swing.SAMPLES, swing::angle, load)
                        .fromZero()
                        .plot(),
                Graph.of("Stroke against bore, thinnest rods", BORE, LENGTH)
                        .line("Stroke S", byBore, MountPlots::bore, Fit::stroke)
                        .dotted()
                        .line("Longest stroke made", byBore, MountPlots::bore, longest)
                        .dashed()
                        .point(shown.cylinder().label(), bore(shown), shown.stroke())
                        .plot(),
                Graph.of("Radii against bore, thinnest rods", BORE, LENGTH)
                        .line("Short ρ", byBore, MountPlots::bore, Fit::shortRadius)
                        .dotted()
                        .line("Least ρ: two pin diameters", byBore, MountPlots::bore, Fit::leastRadius)
                        .dashed()
                        .line("Long l", byBore, MountPlots::bore, Fit::longRadius)
                        .dotted()
                        .point(shown.cylinder().label(), bore(shown), shown.shortRadius())
                        .plot());
    }

    private static double bore(Fit fit) {
        return fit.cylinder().bore();
    }
}
