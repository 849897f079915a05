package org.boomwright.calculators.gripper;

import static org.boomwright.calculators.Unit.METRE;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.RADIAN;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.ChoiceInput.Option;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Preset;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Values;

/** The proportions of a straight-line slider-crank, and the redundant constraints of any linkage. */
public final class StraightLineGripper implements Calculator {
    static final ChoiceInput TASK = ChoiceInput.of(
            "task",
            "Proportions",
            "synthesise",
            new Option("synthesise", "Find the best (scheme 2)"),
            new Option("analyse", "Check given ones"));
    static final NumberInput BAND = NumberInput.of(
                    NONE.of("speedBand", "Speed band", "Δ"), Range.between(0.005, 0.2), 0.05)
            .noting("How far the speed ratio may be from 1");
    static final NumberInput ALLOWED_PRESSURE_ANGLE = NumberInput.of(
                    RADIAN.of("allowedPressureAngle", "Pressure angle limit", "θa"), Range.between(0.1, 1), 0.5236)
            .noting("Published: π/6");
    static final ChoiceInput SCHEME = ChoiceInput.of(
            "scheme",
            "Scheme",
            "2",
            new Option("1", "1: rod extended past the crank pin"),
            new Option("2", "2: rod extended past the slider"));
    static final NumberInput ROD = NumberInput.of(NONE.of("rod", "Rod AB", "σ"), Range.between(1.05, 10), 1.978);
    static final NumberInput EXTENSION = NumberInput.of(
                    NONE.of("extension", "Extension", "γ"), Range.positiveUpTo(20), 2.077)
            .noting("AC in scheme 1, BC in scheme 2");
    static final NumberInput HALF_ANGLE =
            NumberInput.of(RADIAN.of("halfAngle", "Half the crank range", "ψ"), Range.positiveUpTo(1.5), 0.42);
    static final NumberInput TRAVEL =
            NumberInput.of(METRE.of("jawTravel", "Travel of one jaw", "H"), Range.POSITIVE, 0.05);
    static final NumberInput TORQUE =
            NumberInput.of(NEWTON_METRE.of("crankTorque", "Torque on its crank", "T"), Range.POSITIVE, 20);

    static final Quantity STRAIGHTNESS = NONE.of("straightness", "Straightness", "2E");
    static final Quantity STROKE = NONE.of("stroke", "Stroke", "");

    @Override
    public Description description() {
        return new Description(
                "straight-line-gripper",
                "Straight-line gripper",
                Subject.LINKAGES,
                "Which slider-crank moves a jaw along a nearly straight line at nearly constant force, and how many redundant constraints has a linkage?",
                "synthesis coupler curve pressure angle Ozols mobility overconstrained joints robot",
                "R. Pohrebniak, “Rational kinematic synthesis and structural analysis of the guide bearing central slide-crank mechanism of the gripping device”, Pidiomno-transportna tekhnika No. 1 (68), 2023.",
                "Jaw travel and crank torque are assumed. The speed band, the pressure angle and the joint counts are published. The given proportions of 1.978 and 2.077 are inferred from published results, and the crank ranges of the other two published cases are assumed.",
                List.of(
                        "The paper names neither its best proportions nor its search. The closed-form synthesis here uses the whole speed band, so its crank range is 5 % wider than the published one.",
                        "In scheme 2 the extension is measured from the slider. The paper says from the crank pin, but its figures are reproduced only this way.",
                        "The published least speed ratios, and the claim that the pressure angle stays within π/6 over a full turn, are not reproduced.",
                        "The jaw force ignores friction.",
                        "Ozols' formula gives a total for the mobility that you state. It does not tell whether the freedoms are in the right joints."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Slider-crank", TASK, BAND, ALLOWED_PRESSURE_ANGLE, TRAVEL, TORQUE),
                InputGroup.of("Given proportions, in crank lengths", SCHEME, ROD, EXTENSION, HALF_ANGLE)
                        .shownWhen(TASK, "analyse"),
                Redundancy.LINKAGE,
                Redundancy.GRIP);
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("Published optimum", values -> values.with(TASK, "analyse")),
                new Preset("Published scheme 1", values -> given(values, "1", 1.37, 2.27, 1.09817)),
                new Preset("Published scheme 2", values -> given(values, "2", 1.86, 2.76, 1.15874)),
                new Preset("With ball joints and crowned teeth", Redundancy::improvedGripper));
    }

    private static Values given(Values values, String scheme, double rod, double extension, double halfAngle) {
        return values.with(TASK, "analyse")
                .with(SCHEME, scheme)
                .with(ROD, rod)
                .with(EXTENSION, extension)
                .with(HALF_ANGLE, halfAngle);
    }

    @Override
    public Results calculate(Values values) {
        SliderCrank linkage = values.is(TASK, "synthesise")
                ? SliderCrank.synthesised(values.si(BAND))
                : new SliderCrank(values.is(SCHEME, "2"), values.si(ROD), values.si(EXTENSION), values.si(HALF_ANGLE));
        double crank = values.si(TRAVEL) / linkage.stroke();
        DoubleSummaryStatistics jawX = linkage.jawX();
        double pinForce = values.si(TORQUE) / crank;
        double pressureAngle = linkage.pressureAngle(linkage.halfAngle());
        double allowed = values.si(ALLOWED_PRESSURE_ANGLE);
        double speedError = Math.max(linkage.highestSpeedRatio() - 1, 1 - linkage.lowestSpeedRatio());
        Results.Builder results = Results.builder()
                .verdict(
                        pressureAngle <= allowed,
                        "pressure-angle",
                        "The pressure angle reaches " + RADIAN.show(pressureAngle) + " in the working range, "
                                + (pressureAngle <= allowed ? "within" : "above") + " the allowed "
                                + RADIAN.show(allowed) + ".")
                .failureIf(
                        speedError > values.si(BAND) + 1e-4,
                        "speed-band",
                        "The speed ratio departs from 1 by up to " + NONE.show(speedError)
                                + ", which is more than the band of " + NONE.show(values.si(BAND)) + ".")
                .notChecked("friction, the strength of links and pins, and collisions")
                .section("Proportions, in crank lengths")
                .headline(NONE.of("rod", "Rod in crank lengths", "σ"), linkage.rod())
                .headline(NONE.of("extension", "Extension in crank lengths", "γ"), linkage.extension())
                .figure(STROKE, linkage.stroke())
                .figure(STRAIGHTNESS, linkage.straightness())
                .figure(NONE.of("leastJawX", "Least x of the jaw point", ""), jawX.getMin())
                .figure(NONE.of("greatestJawX", "Greatest x of the jaw point", ""), jawX.getMax())
                .section("Motion")
                .figure(HALF_ANGLE.quantity(), linkage.halfAngle())
                .figure(RADIAN.of("firstAngle", "Crank range, from", ""), linkage.firstAngle())
                .figure(RADIAN.of("lastAngle", "Crank range, to", ""), linkage.lastAngle())
                .figure(NONE.of("leastSpeedRatio", "Least speed ratio", "U"), linkage.lowestSpeedRatio())
                .figure(NONE.of("greatestSpeedRatio", "Greatest speed ratio", "U"), linkage.highestSpeedRatio())
                .figure(RADIAN.of("pressureAngle", "Pressure angle in the working range", "θ"), pressureAngle)
                .figure(
                        RADIAN.of("fullTurnPressureAngle", "Pressure angle over a full turn", ""),
                        linkage.pressureAngle(Math.PI / 2))
                .section("At full size")
                .figure(MILLIMETRE.of("crankLength", "Crank OA", "a"), crank)
                .figure(MILLIMETRE.of("rodLength", "Rod AB", ""), crank * linkage.rod())
                .figure(
                        MILLIMETRE.of("extensionLength", linkage.pastSlider() ? "Extension BC" : "Extension AC", ""),
                        crank * linkage.extension())
                .headline(MILLIMETRE.of("pathWidth", "Sideways wander of the jaw", ""), crank * linkage.straightness())
                .figure(NEWTON.of("leastJawForce", "Least jaw force", "F"), pinForce / linkage.highestSpeedRatio())
                .figure(
                        NEWTON.of("greatestJawForce", "Greatest jaw force", "F"),
                        pinForce / linkage.lowestSpeedRatio());
        Redundancy.count(results, values);
        return results.build(
                () -> GripperPlots.of(linkage, values.si(BAND), allowed),
                () -> GripperSketch.of(linkage, crank, values.si(TORQUE)));
    }
}
