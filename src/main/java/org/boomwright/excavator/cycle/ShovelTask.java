package org.boomwright.excavator.cycle;

import java.util.stream.Stream;
import org.boomwright.geometry.Vec2;

/**
 * One work cycle of a face shovel: crowd into the pile, curl the bucket, lift and slew, open the jaw, return.
 *
 * @param startTip where the tip meets the foot of the pile
 * @param tipLineAngle how far below the horizontal the line from the bucket's joint to the tip starts
 * @param dumpOffset how far behind (x) and above (y) the dump point the bucket's joint stops
 * @param step of time between samples
 */
public record ShovelTask(
        Vec2 startTip,
        double tipLineAngle,
        double slewAngle,
        Vec2 dumpPoint,
        Vec2 dumpOffset,
        double jawOpening,
        Pile pile,
        Timing timing,
        double step) {

    public static final int MOST_SAMPLES = 30_000;

    /**
     * The soil and how it resists.
     *
     * @param cuttingResistance force per area of the cut's cross-section
     * @param ripple the relative height of the waves in the resistance
     * @param firstDirection of the soil's force against the bucket's x axis, when digging starts
     * @param lastDirection the same when it ends
     */
    public record Pile(
            double faceAngle,
            double fillFactor,
            double swellFactor,
            double cuttingResistance,
            double ripple,
            double rippleWaves,
            double firstDirection,
            double lastDirection) {}

    /** When each move runs. Moves may overlap, and then add up. */
    public record Timing(Move crowd, Move fill, Move lift, Move slewOut, Move jawOpen, Move slewBack, Move lower) {
        double end() {
            return Stream.of(crowd, fill, lift, slewOut, jawOpen, slewBack, lower)
                    .mapToDouble(Move::end)
                    .max()
                    .orElseThrow();
        }
    }
}
