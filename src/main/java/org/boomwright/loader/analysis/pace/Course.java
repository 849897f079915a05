package org.boomwright.loader.analysis.pace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.loader.Limit;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.Stage;

/**
 * How a cycle went, as far as it got.
 *
 * @param filledMass what the bucket took from the pile
 * @param slip the travel that spinning tyres, or backing off, cost in the dig
 * @param wayBack the time from the truck back to the pile, which is not simulated
 * @param heldUp for how long each limit held the machine up
 */
public record Course(
        List<CycleSample> samples,
        List<Stage> stages,
        double filledMass,
        double slip,
        double wayBack,
        Map<Limit, Double> heldUp,
        Optional<Stall> stall) {

    public double duration() {
        return stages.get(stages.size() - 1).time().max();
    }

    /** How long the boom rises on the way to the truck. */
    public double liftTime() {
        double dug = stages.get(0).time().max();
        return samples.get(1).time()
                * samples.stream()
                        .filter(sample -> sample.time() > dug && sample.motion().boom() > 0)
                        .count();
    }

    /** In kilograms a second over repeated cycles; nothing after a stall. */
    public double output() {
        return stall.isPresent() ? 0 : filledMass / (duration() + wayBack);
    }
}
