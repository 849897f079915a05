package org.boomwright.calculators.carousel;

import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.METRE;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND_SQUARED;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.RPM;
import static org.boomwright.calculators.Unit.WATT;
import static org.boomwright.geometry.Gravity.G;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Value;
import org.boomwright.calculators.Values;
import org.boomwright.drawing.Box;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Plot;

/** The shelf path, the guide track and the chain drive of a vertical storage carousel. */
public final class VerticalCarouselDrive implements Calculator {
    /** Of the rated speed. A converter holds an induction motor's power about this far. */
    private static final double FASTEST_MOTOR = 2;

    /** Assumed, between goods and shelf. */
    private static final double SHELF_FRICTION = 0.3;

    static final NumberInput PITCH =
            NumberInput.of(METRE.of("pitch", "Chain pitch", "p"), Range.between(0.01, 0.3), 0.0508);
    static final NumberInput TEETH = NumberInput.of(NONE.of("teeth", "Sprocket teeth", "z"), Range.whole(8, 60), 15);
    static final NumberInput SPAN = NumberInput.of(NONE.of("span", "Pin spacing", "n"), Range.whole(1, 20), 6)
            .noting("Pitches from C to A");
    static final NumberInput LEADING_ARM =
            NumberInput.of(METRE.of("leadingArm", "Leading arm AB", ""), Range.POSITIVE, 0.3048);
    static final NumberInput TRAILING_ARM =
            NumberInput.of(METRE.of("trailingArm", "Trailing arm CB", ""), Range.POSITIVE, 0.3048);
    static final NumberInput ROLLER_X = NumberInput.of(METRE.of("rollerX", "Roller D right of B", ""), Range.ANY, 0.1);
    static final NumberInput ROLLER_Y = NumberInput.of(METRE.of("rollerY", "Roller D above B", ""), Range.ANY, 0.1);
    static final NumberInput TRACK_STEP = NumberInput.of(
                    NONE.of("trackStep", "Track point spacing", ""), Range.between(0.01, 1), 0.1)
            .noting("In chain pitches");
    static final NumberInput MOTORS = NumberInput.of(NONE.of("motors", "Motors", "N"), Range.whole(1, 4), 2);
    static final NumberInput POWER = NumberInput.of(WATT.of("motorPower", "Power of each", "P"), Range.POSITIVE, 1100);
    static final NumberInput MOTOR_SPEED =
            NumberInput.of(RPM.of("motorSpeed", "Rated motor speed", ""), Range.POSITIVE, 920);
    static final NumberInput WORM_RATIO =
            NumberInput.of(NONE.of("wormRatio", "Worm gear ratio", ""), Range.atLeast(1), 33);
    static final NumberInput DRIVING_TEETH = NumberInput.of(
                    NONE.of("drivingTeeth", "Driving teeth", "z₁"), Range.whole(8, 1000), 14)
            .noting("Intermediate chain stage");
    static final NumberInput DRIVEN_TEETH = NumberInput.of(
                    NONE.of("drivenTeeth", "Driven teeth", "z₂"), Range.whole(8, 1000), 39)
            .noting("Intermediate chain stage");
    static final NumberInput EFFICIENCY = NumberInput.of(
                    NONE.of("efficiency", "Overall efficiency", "η"), Range.between(0.3, 1), 0.9)
            .noting("The published 0.9 is optimistic for a 33:1 worm gear");
    static final NumberInput CHAIN_SPEED =
            NumberInput.of(METRE_PER_SECOND.of("chainSpeed", "Wanted chain speed", "V"), Range.between(0.01, 1), 0.128);

    private static final Quantity POSITION = NONE.of("position", "Chain position s (pitches)", "");
    private static final Quantity SPEED_RATIO = NONE.of("speedRatio", "Shelf speed over chain speed", "");
    private static final Quantity ACCELERATION = METRE_PER_SECOND_SQUARED.of("acceleration", "Acceleration", "");

    /** Differences over whole pitches, as in the source. */
    private record Step(int position, Vec2 pivot, double speedRatio, double verticalRatio, double acceleration) {}

    @Override
    public Description description() {
        return new Description(
                "vertical-carousel-drive",
                "Vertical carousel drive",
                Subject.DRIVES,
                "What path does a storage shelf take over the top sprocket, what track keeps it level, and what out-of-balance load can the motors lift?",
                "paternoster warehouse chain conveyor guide roller worm gear",
                "V. M. Heletiy, V. M. Korendiy, V. R. Pasika, “Determination of kinematic and loading parameters of transport systems of vertical storage”, Pidiomno-transportna tekhnika No. 1 (68), 2023.",
                "Every value is published, except the step of the track points.",
                List.of(
                        "The published drive figures are reproduced within their rounding. The path and the speeds are published only as plots, and are not confirmed.",
                        "The shelf's pivot is found from two circles, outside the chain's loop, in place of the paper's misprinted angle formulas.",
                        "Speeds and accelerations are differences over whole pitches, as in the paper, so they smooth over sharp changes. Only the peak vertical speed, which sets the load on one shelf, is taken in hundredths of a pitch.",
                        "The chain's polygon effect is left out; with 15 teeth the chain speed comes out 0.7 % high.",
                        "The paper divides the power by the wanted speed. Here a slower chain lifts no more, since a motor below its rated speed gives only its rated torque."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Chain", PITCH, TEETH, SPAN, CHAIN_SPEED),
                InputGroup.of("Shelf", LEADING_ARM, TRAILING_ARM, ROLLER_X, ROLLER_Y, TRACK_STEP),
                InputGroup.of(
                        "Drive", MOTORS, POWER, MOTOR_SPEED, WORM_RATIO, DRIVING_TEETH, DRIVEN_TEETH, EFFICIENCY));
    }

    @Override
    public Results calculate(Values values) {
        Carousel carousel = new Carousel(
                values.si(PITCH),
                values.count(TEETH),
                values.count(SPAN),
                values.si(LEADING_ARM),
                values.si(TRAILING_ARM),
                new Vec2(values.si(ROLLER_X), values.si(ROLLER_Y)));
        int trackSteps = (int) Math.round((carousel.lastPosition() - carousel.firstPosition()) / values.si(TRACK_STEP));
        List<Double> trackPositions = Graph.steps(carousel.firstPosition(), carousel.lastPosition(), trackSteps);
        refuseUnlessAssembled(carousel, carousel.finePositions());
        refuseUnlessAssembled(carousel, trackPositions);
        double chainSpeed = values.si(CHAIN_SPEED);
        List<Step> steps = IntStream.rangeClosed(carousel.firstPosition(), carousel.lastPosition())
                .mapToObj(at -> new Step(
                        at,
                        carousel.pivot(at),
                        carousel.step(at).length(),
                        Math.abs(carousel.step(at).y()),
                        carousel.acceleration(at, chainSpeed)))
                .toList();
        double ratio = values.si(WORM_RATIO) * values.si(DRIVEN_TEETH) / values.si(DRIVING_TEETH);
        double ratedSpeed = values.si(MOTOR_SPEED) * carousel.radius() / ratio;
        double steepestRise = carousel.steepestRise();
        double acceleration = peak(steps, Step::acceleration);
        boolean overspeed = chainSpeed > FASTEST_MOTOR * ratedSpeed;
        // Below its rated speed a motor gives its rated torque, not its rated power.
        double outOfBalance = values.count(MOTORS)
                * values.si(POWER)
                * values.si(EFFICIENCY)
                / (G * Math.max(chainSpeed, ratedSpeed));
        Vec2 roller = carousel.roller();
        Box path = Box.around(
                carousel.finePositions().stream().map(carousel::pivot).toList());
        return Results.builder()
                .note(
                        "turn-takes-more",
                        "Q holds for shelves on the straights. A shelf in the turn rises up to "
                                + NONE.show(steepestRise)
                                + " times as fast as the chain, and takes that much more torque.")
                .notChecked(
                        "total capacity, chain strength, start-up loads, the sprocket's bearing, the brake, the clearance between shelves, and motor cooling at low speed")
                .failureIf(
                        overspeed,
                        "motor-speed",
                        "The wanted chain speed needs " + NONE.show(chainSpeed / ratedSpeed)
                                + " times the motors' rated speed, at which they no longer give their power. Lower the gear ratio.")
                .warningIf(
                        acceleration > SHELF_FRICTION * G,
                        "goods-slide",
                        "In the turn the shelf accelerates at " + NONE.show(acceleration / G)
                                + " g; loose goods may slide from about 0.3 g.")
                .warningIf(
                        !overspeed && chainSpeed > 1.01 * ratedSpeed,
                        "motor-speed",
                        "The wanted chain speed is above the " + METRE_PER_SECOND.show(ratedSpeed)
                                + " that the motors give at their rated speed, so they need a converter.")
                .section("Drive")
                .headlineIf(!overspeed, KILOGRAM.of("outOfBalance", "Out-of-balance load", "Q"), Value.of(outOfBalance))
                .headlineIf(
                        !overspeed,
                        KILOGRAM.of("outOfBalanceInTurn", "If it is all on one shelf", ""),
                        Value.of(outOfBalance / Math.max(1, steepestRise)))
                .figure(MILLIMETRE.of("pitchDiameter", "Sprocket's pitch diameter", "d"), 2 * carousel.radius())
                .figure(NONE.of("totalRatio", "Total ratio", "u"), ratio)
                .figure(METRE_PER_SECOND.of("ratedChainSpeed", "Chain speed at the rated motor speed", ""), ratedSpeed)
                .figure(
                        RPM.of("neededMotorSpeed", "Motor speed for the wanted chain speed", ""),
                        chainSpeed * ratio / carousel.radius())
                .section("Shelf in the turn")
                .headline(NONE.of("steepestRise", "Peak vertical speed ratio", ""), steepestRise)
                .figure(
                        NONE.of("peakVerticalRatio", "The same over a whole pitch", ""),
                        peak(steps, Step::verticalRatio))
                .headline(NONE.of("peakSpeedRatio", "Peak speed ratio", ""), peak(steps, Step::speedRatio))
                .headline(METRE_PER_SECOND_SQUARED.of("peakAcceleration", "Peak acceleration", ""), acceleration)
                .section("Path of the pivot B")
                .figure(
                        METRE.of("straightX", "On the rising straight", "x"),
                        carousel.pivot(carousel.firstPosition()).x())
                .figure(METRE.of("leastPivotX", "Leftmost", "x"), path.minX())
                .figure(METRE.of("greatestPivotX", "Rightmost", "x"), path.maxX())
                .figure(METRE.of("greatestPivotY", "Highest", "y"), path.maxY())
                .section("Track of the roller D")
                .figure(METRE.of("leastTrackX", "Leftmost", "x"), path.minX() + roller.x())
                .figure(METRE.of("greatestTrackX", "Rightmost", "x"), path.maxX() + roller.x())
                .figure(METRE.of("greatestTrackY", "Highest", "y"), path.maxY() + roller.y())
                .table(stepTable(steps))
                .table(ResultTable.of(
                        "track",
                        "Centreline of the roller track",
                        List.of(POSITION, METRE.of("x", "Roller", "x"), METRE.of("y", "Roller", "y")),
                        trackPositions.stream()
                                .map(at -> ResultTable.row(
                                        at,
                                        carousel.track(at).x(),
                                        carousel.track(at).y()))
                                .toList()))
                .build(() -> plots(steps), () -> CarouselSketch.of(carousel));
    }

    private static void refuseUnlessAssembled(Carousel carousel, List<Double> positions) {
        for (double position : positions) {
            if (!carousel.assembles(position)) {
                throw LEADING_ARM.refusal("does not meet the trailing arm at s = " + NONE.show(position)
                        + " pitches, where the pins are " + METRE.show(carousel.pinDistance(position))
                        + " apart; the arms' sum must be more than that, and their difference less");
            }
        }
    }

    private static double peak(List<Step> steps, ToDoubleFunction<Step> quantity) {
        return steps.stream().mapToDouble(quantity).max().orElseThrow();
    }

    private static ResultTable stepTable(List<Step> steps) {
        return ResultTable.of(
                "steps",
                "The shelf, pitch by pitch",
                List.of(
                        POSITION,
                        METRE.of("x", "Pivot", "x"),
                        METRE.of("y", "Pivot", "y"),
                        SPEED_RATIO,
                        NONE.of("verticalRatio", "Vertical speed over chain speed", ""),
                        ACCELERATION),
                steps.stream()
                        .map(step -> ResultTable.row(
                                step.position(),
                                step.pivot().x(),
                                step.pivot().y(),
                                step.speedRatio(),
                                step.verticalRatio(),
                                step.acceleration()))
                        .toList());
    }

    private static List<Plot> plots(List<Step> steps) {
        return List.of(
                Graph.of("Speed of the shelf", POSITION, SPEED_RATIO)
                        .line("Along its path", steps, Step::position, Step::speedRatio)
                        .dotted()
                        .line("Vertical", steps, Step::position, Step::verticalRatio)
                        .dotted()
                        .plot(),
                Graph.of("Acceleration of the shelf", POSITION, ACCELERATION)
                        .line("Acceleration", steps, Step::position, Step::acceleration)
                        .dotted()
                        .plot());
    }
}
