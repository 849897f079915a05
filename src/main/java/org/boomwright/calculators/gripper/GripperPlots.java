package org.boomwright.calculators.gripper;

import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.PERCENT;
import static org.boomwright.calculators.Unit.RADIAN;
import static org.boomwright.calculators.gripper.StraightLineGripper.BAND;
import static org.boomwright.calculators.gripper.StraightLineGripper.STRAIGHTNESS;
import static org.boomwright.calculators.gripper.StraightLineGripper.STROKE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.Quantity;
import org.boomwright.plot.Plot;

final class GripperPlots {
    private static final Quantity CRANK_ANGLE = RADIAN.of("crankAngle", "Crank angle", "φ");
    private static final Quantity WANDER = PERCENT.of("wander", "Share of the crank length", "");

    private GripperPlots() {}

    static List<Plot> of(SliderCrank linkage, double band, double allowedPressureAngle) {
        double from = linkage.firstAngle();
        double to = linkage.lastAngle();
        double least = linkage.jawX().getMin();
        double narrowest = BAND.range().lowest();
        double widest = BAND.range().highest();
        DoubleUnaryOperator straightness =
                tried -> SliderCrank.synthesised(tried).straightness();
        DoubleUnaryOperator stroke = tried -> SliderCrank.synthesised(tried).stroke();
        return List.of(
                Graph.of("Jaw point's x above its least, magnified", CRANK_ANGLE, WANDER)
                        .curve("x of C", from, to, angle -> linkage.jaw(angle).x() - least)
                        .plot(),
                Graph.of("Jaw speed over crank-pin speed", CRANK_ANGLE, NONE.of("speedRatio", "Speed ratio", "U"))
                        .curve("U", from, to, linkage::speedRatio)
                        .level("1 + Δ", 1 + band)
                        .level("1 − Δ", 1 - band)
                        .plot(),
                Graph.of("Pressure angle at the slider", CRANK_ANGLE, RADIAN.of("pressureAngle", "Pressure angle", "θ"))
                        .curve("θ", from, to, linkage::pressureAngle)
                        .horizontal("Allowed θa", allowedPressureAngle)
                        .plot(),
                Graph.of("Best linkage by speed band, in crank lengths", BAND.quantity(), STRAIGHTNESS)
                        .curve("Straightness 2E", narrowest, widest, straightness)
                        .vertical("This band", band)
                        .secondAxis(STROKE)
                        .curve("Stroke", narrowest, widest, stroke)
                        .plot());
    }
}
