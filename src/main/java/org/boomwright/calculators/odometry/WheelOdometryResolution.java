package org.boomwright.calculators.odometry;

import static org.boomwright.calculators.Unit.CENTIMETRE;
import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.MICROSECOND;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.VOLT;

import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.ChoiceInput.Option;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Preset;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Values;
import org.boomwright.calculators.odometry.Odometer.Manoeuvre;
import org.boomwright.plot.Plot;

/** The positioning step of a differential drive, and the meaning of its raw sensor readings. */
public final class WheelOdometryResolution implements Calculator {
    /** Sound takes 58 µs there and back for each centimetre. */
    private static final double RANGE_PER_ECHO_TIME = 0.01 / 58e-6;

    private static final int SHORTEST_ECHO = 116;
    private static final int LONGEST_ECHO = 23_200;
    private static final int SAWTOOTH_STEPS = 720;
    private static final int TEETH_SHOWN = 12;

    static final NumberInput CIRCUMFERENCE =
            NumberInput.of(CENTIMETRE.of("circumference", "Wheel circumference", "C"), Range.POSITIVE, 20.5);
    static final NumberInput TRACK =
            NumberInput.of(CENTIMETRE.of("track", "Between the wheels", "B"), Range.POSITIVE, 14);
    static final NumberInput PULSES =
            NumberInput.of(NONE.of("pulses", "Pulses per turn", "p"), Range.whole(1, 1_000_000_000), 10);
    static final ChoiceInput EDGES = ChoiceInput.of(
            "countsPerPulse",
            "Counts per pulse e",
            "2",
            new Option("1", "1: rising edges"),
            new Option("2", "2: both edges"),
            new Option("4", "4: quadrature"));
    static final NumberInput DISTANCE =
            NumberInput.of(CENTIMETRE.of("distance", "Straight move", "L"), Range.NOT_NEGATIVE, 102.5);
    static final NumberInput TURN = NumberInput.of(DEGREE.of("turn", "Turn", "ψ"), Range.between(0, 360), 360);
    static final NumberInput ECHO = NumberInput.of(MICROSECOND.of("echo", "Ultrasonic echo", "t"), Range.POSITIVE, 870);
    static final NumberInput READING =
            NumberInput.of(NONE.of("analogReading", "Analog reading", "a"), Range.whole(0, 65_535), 80);
    static final NumberInput REFERENCE =
            NumberInput.of(VOLT.of("reference", "Converter reference", ""), Range.POSITIVE, 5);
    static final NumberInput BITS = NumberInput.of(NONE.of("bits", "Converter bits", "b"), Range.whole(8, 16), 10);

    @Override
    public Description description() {
        return new Description(
                "wheel-odometry-resolution",
                "Wheel odometry resolution",
                Subject.VEHICLES,
                "How finely do wheel encoders set a two-wheel vehicle's distance and heading, and how many counts does a move take?",
                "mobile robot differential drive pulses navigation ultrasonic range sensor analog",
                "Ye. Mykhaylov, O. Vudvud, S. Syvokin, B. Shvets, “Research of algorithms and equipment for navigation of mobile robots using computer simulation”, Hebezeuge und Fördermittel No. 1 (68), 2023.",
                "Every value is published; the straight move, the analog reading and its reference are read from a screen capture in the paper.",
                List.of(
                        "The paper's heading step of 4.186° comes from a rounded count. Unrounded it is 4.195°, and twice that for a spin.",
                        "The paper's counter shows 101 for a move of 100 steps, probably because the wheel rolled on.",
                        "Its echo limits mean 0.02 to 4 m, though it states a range of 0.03 to 5 m. Its curve from infrared voltage to distance could not be read, so volts are not converted.",
                        "The errors are those of rounding to whole counts alone. Wheel slip is ignored."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Wheels and encoders", CIRCUMFERENCE, TRACK, PULSES, EDGES),
                InputGroup.of("Moves", DISTANCE, TURN),
                InputGroup.of("Range sensors", ECHO, READING, REFERENCE, BITS));
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset("Quarter turn", values -> values.with(TURN, 90)));
    }

    @Override
    public Results calculate(Values values) {
        int fullScale = (1 << values.count(BITS)) - 1;
        if (values.count(READING) > fullScale) {
            throw READING.refusal(
                    "must be at most " + fullScale + " for a converter of " + values.count(BITS) + " bits");
        }
        Odometer odometer = new Odometer(
                values.si(CIRCUMFERENCE), values.si(PULSES) * Integer.parseInt(values.get(EDGES)), values.si(TRACK));
        double turn = values.si(TURN);
        Results.Builder results = Results.builder()
                .section("Straight move")
                .headline(CENTIMETRE.of("step", "Travel per count", "s"), odometer.step())
                .figure(NONE.of("straightCounts", "Counts", "N"), odometer.counts(values.si(DISTANCE)))
                .figure(CENTIMETRE.of("straightError", "Distance error", ""), odometer.error(values.si(DISTANCE)));
        for (Manoeuvre manoeuvre : Manoeuvre.values()) {
            double path = turn * odometer.radius(manoeuvre);
            results.section(manoeuvre.title)
                    .figure(CENTIMETRE.of(manoeuvre.key + "Path", "Path of a driven wheel", "S"), path)
                    .figure(NONE.of(manoeuvre.key + "Counts", "Counts of a driven wheel", "N"), odometer.counts(path))
                    .headline(
                            DEGREE.of(manoeuvre.key + "Step", "Heading step of a " + manoeuvre.key, ""),
                            odometer.headingStep(manoeuvre))
                    .figure(
                            DEGREE.of(manoeuvre.key + "Error", "Heading error", ""),
                            odometer.headingError(manoeuvre, turn));
        }
        return results.section("Range sensors")
                .figure(MILLIMETRE.of("range", "Ultrasonic range", ""), values.si(ECHO) * RANGE_PER_ECHO_TIME)
                .figure(
                        VOLT.of("voltage", "Analog voltage", ""),
                        values.count(READING) * values.si(REFERENCE) / fullScale)
                .warningIf(
                        values.get(ECHO) < SHORTEST_ECHO || values.get(ECHO) > LONGEST_ECHO,
                        "echo",
                        "The echo is outside the sensor's 116 to 23 200 µs, so its range is not to be trusted.")
                .notChecked("wheel slip and errors of wheel size and track, which add up with distance")
                .build(() -> plots(odometer, turn), () -> OdometrySketch.of(odometer, values.count(PULSES), turn));
    }

    private static List<Plot> plots(Odometer odometer, double commanded) {
        double counts = odometer.countsPerTurn();
        Graph steps = Graph.logarithmic(
                        "Heading step against encoder resolution",
                        NONE.of("counts", "Counts per wheel turn", ""),
                        DEGREE.of("step", "Heading step", "Δ"))
                .vertical("This encoder", counts);
        Graph errors = Graph.of(
                "Heading error against commanded turn", TURN.quantity(), DEGREE.of("error", "Heading error", ""));
        // The whole sawtooth is too fine to read, so this shows the teeth about the commanded turn.
        double window = Math.min(2 * Math.PI, TEETH_SHOWN * odometer.headingStep(Manoeuvre.PIVOT));
        double from = Math.max(0, Math.min(2 * Math.PI - window, commanded - window / 2));
        errors.vertical("This turn", commanded);
        for (Manoeuvre manoeuvre : Manoeuvre.values()) {
            steps.curve(
                    manoeuvre.title,
                    Math.max(1, counts / 4),
                    32 * counts,
                    tried -> odometer.headingStep(manoeuvre) * counts / tried);
            errors.line(
                    manoeuvre.title,
                    Graph.steps(from, from + window, SAWTOOTH_STEPS),
                    turn -> turn,
                    turn -> odometer.headingError(manoeuvre, turn));
        }
        return List.of(steps.plot(), errors.plot());
    }
}
