package org.boomwright.calculators.towercrane;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.HERTZ;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.KILOGRAM_SQUARE_METRE;
import static org.boomwright.calculators.Unit.KILOJOULE;
import static org.boomwright.calculators.Unit.KILONEWTON_METRE;
import static org.boomwright.calculators.Unit.METRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE_PER_RADIAN;
import static org.boomwright.calculators.Unit.NEWTON_METRE_SECOND_PER_RADIAN;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.PERCENT;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND;
import static org.boomwright.calculators.Unit.SECOND;
import static org.boomwright.calculators.towercrane.Crane.LINKS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.boomwright.calculators.Value;
import org.boomwright.calculators.Values;
import org.boomwright.geometry.Gravity;
import org.boomwright.input.words.Phrases;

/** Peak torques and load swing when a crane with a rotating tower starts to slew. */
public final class TowerCraneSlewingDynamics implements Calculator {
    private static final int JIB = 2;
    private static final double LARGE_SWING = Math.toRadians(10);
    /** The share by which a figure may be off before that is pointed out. */
    private static final double TOLERATED = 0.1;

    private static final double LARGEST_RESIDUAL = 1e-4;

    /** Below this share of the largest eigenvalue, rounding leaves too few digits of the smallest. */
    private static final double EIGENVALUE_SPREAD = 1e-12;

    static final List<String> LINK_NAMES = List.of("drive", "tower", "jib");
    static final List<String> SUBSCRIPTS = List.of("₁", "₂", "₃", "₄");

    static final NumberInput DRIVE_INERTIA = inertia("drive", "Drive", 0, 2.4e5).noting("Motor inertia × gear ratio²");
    static final NumberInput PLATFORM_INERTIA = inertia("platform", "Platform", 1, 4e5);
    static final NumberInput HEAD_INERTIA = inertia("towerHead", "Tower head", 2, 5e4);
    static final NumberInput JIB_MASS = NumberInput.of(KILOGRAM.of("jibMass", "Jib mass", "mj"), Range.POSITIVE, 1500)
            .noting("Reduced to the outreach: J₄ = mj·R²");
    static final NumberInput LOAD = NumberInput.of(KILOGRAM.of("load", "Load", "m"), Range.POSITIVE, 5000)
            .noting("The hook block, if empty");
    static final NumberInput OUTREACH = NumberInput.of(METRE.of("outreach", "Outreach", "R"), Range.POSITIVE, 25);
    static final NumberInput ROPE = NumberInput.of(METRE.of("ropeLength", "Rope length", "l"), Range.POSITIVE, 20);
    static final ChoiceInput CARRIER = ChoiceInput.of(
            "loadOnMass",
            "The load pulls on",
            "3",
            new Option("3", "Mass 3, the tower head (as published)"),
            new Option("4", "Mass 4, the jib tip (to size the jib)"));
    static final List<NumberInput> STIFFNESS = List.of(stiffness(0, 6e7), stiffness(1, 1.2e7), stiffness(2, 2e7));
    static final List<NumberInput> DAMPING = List.of(damping(0, 1e5), damping(1, 6e4), damping(2, 8e4));
    static final NumberInput DRIVE_RESISTANCE =
            NumberInput.of(NEWTON_METRE.of("driveResistance", "Drive resistance", ""), Range.NOT_NEGATIVE, 2000);
    static final NumberInput PLATFORM_RESISTANCE =
            NumberInput.of(NEWTON_METRE.of("platformResistance", "Platform resistance", ""), Range.NOT_NEGATIVE, 8000);
    static final ChoiceInput LAW = ChoiceInput.of(
            "law", "Drive law", "ramp", new Option("ramp", "Speed ramp"), new Option("constant", "Constant torque"));
    static final NumberInput DURATION =
            NumberInput.of(SECOND.of("duration", "Simulated time", ""), Range.positiveUpTo(StartUp.LONGEST), 30);
    static final NumberInput TORQUE = NumberInput.of(
                    NEWTON_METRE.of("torque", "Drive torque", "M"), Range.POSITIVE, 40_000)
            .noting("Motor torque × gear ratio");
    static final NumberInput TARGET_SPEED =
            NumberInput.of(RADIAN_PER_SECOND.of("targetSpeed", "Slewing speed", "ω"), Range.POSITIVE, 0.07);
    static final NumberInput RAMP_TIME =
            NumberInput.of(SECOND.of("rampTime", "Ramp time", "tr"), Range.NOT_NEGATIVE, 8);
    static final NumberInput SLOPE =
            NumberInput.of(NEWTON_METRE_SECOND_PER_RADIAN.of("slope", "Torque-speed slope", "β"), Range.POSITIVE, 8e6);
    static final NumberInput TORQUE_LIMIT = NumberInput.of(
                    NEWTON_METRE.of("torqueLimit", "Torque limit", ""), Range.POSITIVE, 1e5)
            .noting("Motor torque × gear ratio");

    static final Quantity PEAK_SWING = DEGREE.of("peakSwing", "Peak swing", "θ");

    private static NumberInput inertia(String name, String label, int mass, double example) {
        return NumberInput.of(
                KILOGRAM_SQUARE_METRE.of(name + "Inertia", label + " inertia", "J" + SUBSCRIPTS.get(mass)),
                Range.POSITIVE,
                example);
    }

    private static NumberInput stiffness(int link, double example) {
        String name = LINK_NAMES.get(link);
        return NumberInput.of(
                NEWTON_METRE_PER_RADIAN.of(
                        name + "Stiffness", Phrases.capitalised(name) + " stiffness", "c" + SUBSCRIPTS.get(link)),
                Range.POSITIVE,
                example);
    }

    private static NumberInput damping(int link, double example) {
        String name = LINK_NAMES.get(link);
        return NumberInput.of(
                NEWTON_METRE_SECOND_PER_RADIAN.of(
                        name + "Damping", Phrases.capitalised(name) + " damping", "f" + SUBSCRIPTS.get(link)),
                Range.NOT_NEGATIVE,
                example);
    }

    static Quantity peakTorque(int link) {
        String name = LINK_NAMES.get(link);
        return KILONEWTON_METRE.of(name + "PeakTorque", "Peak " + name + " torque", "L" + SUBSCRIPTS.get(link));
    }

    @Override
    public Description description() {
        return new Description(
                "tower-crane-slewing-dynamics",
                "Tower crane slewing dynamics",
                Subject.DRIVES,
                "What peak torques reach the drive, tower and jib when slewing starts, how far does the load swing, and how much does a gentler start help?",
                "multimass torsion vibration natural frequency pendulum sway ramp simulation",
                "V. Kovalenko, O. Kovalenko, V. Stryzhak, S. Iglin, M. Stryzhak, “Synthesis of multimass model of tower crane”, Hebezeuge und Fördermittel No. 1 (68), 2023.",
                "Every value is assumed, as the paper has no numbers.",
                List.of(
                        "All results are simulated; the paper has no results or measurements to compare with.",
                        "The equations are derived anew from the paper's energy expressions, and the names of masses 2 and 3 are inferred from the order of its springs.",
                        "The paper hangs the load on the tower head, so that its pull bypasses the jib. The choice of the jib tip, the two drive laws and the resistances are additions.",
                        "The load swings tangentially only. Radial swing, centrifugal and Coriolis forces, wind, backlash, gear losses and braking are not modelled."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Start", LAW, DURATION),
                InputGroup.of("Speed ramp", TARGET_SPEED, RAMP_TIME, SLOPE, TORQUE_LIMIT)
                        .shownWhen(LAW, "ramp"),
                InputGroup.of("Constant torque", TORQUE).shownWhen(LAW, "constant"),
                InputGroup.of("Load", LOAD, OUTREACH, ROPE, CARRIER),
                InputGroup.of(
                        "Masses, referred to the slewing axis",
                        DRIVE_INERTIA,
                        PLATFORM_INERTIA,
                        HEAD_INERTIA,
                        JIB_MASS),
                InputGroup.of(
                        "Links and resistance",
                        STIFFNESS.get(0),
                        DAMPING.get(0),
                        STIFFNESS.get(1),
                        DAMPING.get(1),
                        STIFFNESS.get(2),
                        DAMPING.get(2),
                        DRIVE_RESISTANCE,
                        PLATFORM_RESISTANCE));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("Load at the jib tip", values -> values.with(CARRIER, "4")),
                new Preset(
                        "Constant torque, no resistance",
                        values -> values.with(LAW, "constant")
                                .with(DRIVE_RESISTANCE, 0)
                                .with(PLATFORM_RESISTANCE, 0)
                                .with(DURATION, 10)));
    }

    @Override
    public Results calculate(Values values) {
        Crane crane = crane(values);
        Drive drive = values.is(LAW, "constant")
                ? new Drive.Constant(values.si(TORQUE))
                : new Drive.Ramp(
                        values.si(TARGET_SPEED), values.si(RAMP_TIME), values.si(SLOPE), values.si(TORQUE_LIMIT));
        double[] eigenvalues = crane.eigenvalues();
        if (eigenvalues[0] < EIGENVALUE_SPREAD * eigenvalues[LINKS]) {
            throw stiffestLink(crane)
                    .refusal(
                            "puts the natural frequencies more than a million times apart; check it, the masses and the rope length");
        }
        StartUp asked = StartUp.simulate(crane, drive, values.si(DURATION), StartUp.MOST_EVALUATIONS)
                .orElseThrow(
                        () -> DURATION.refusal(
                                "is too long for so fast a motion (the highest natural frequency is "
                                        + HERTZ.show(hertz(eigenvalues[LINKS]))
                                        + "); shorten it, or lower the stiffness, damping, resistance or slope that acts on the lightest mass"));
        double covering = StartUp.covering(crane, drive, asked.duration());
        StartUp run = covering > asked.duration()
                ? StartUp.simulate(crane, drive, covering, StartUp.MOST_EVALUATIONS)
                        .orElse(asked)
                : asked;

        Results.Builder results = Results.builder();
        Optional<StartUp> atTip = crane.carrier() > JIB
                ? Optional.of(run)
                : StartUp.simulate(crane.withLoadAtTip(), drive, run.duration(), StartUp.MOST_EVALUATIONS);
        judge(results, run, asked);
        judgeSwing(results, run);
        atTip.ifPresent(loaded -> compare(results, run, loaded));
        peaks(results, run, asked, atTip);
        results.section("Natural frequencies");
        for (int mode = 0; mode < eigenvalues.length; mode++) {
            results.figure(HERTZ.of("frequency" + (mode + 1), "Mode " + (mode + 1), ""), hertz(eigenvalues[mode]));
        }
        results.section("If the crane were rigid")
                .figure(HERTZ.of("rigidSwingFrequency", "Swing frequency", ""), crane.rigidSwingFrequency());
        if (drive instanceof Drive.Constant) {
            results.figure(
                    DEGREE.of("rigidPeakSwing", "Peak swing without resistance", ""),
                    crane.rigidPeakSwing(drive.torqueLimit()));
        }
        if (values.is(CARRIER, "3")) {
            results.note(
                    "jib-bypassed",
                    "The load pulls on the tower head, as published, so L₃ leaves it out. The loaded jib's torque comes from a second simulation, with the load at the tip.");
        }
        return results.build(() -> CranePlots.of(run), () -> CraneSketch.of(run));
    }

    private static Crane crane(Values values) {
        double outreach = values.si(OUTREACH);
        return new Crane(
                new double[] {
                    values.si(DRIVE_INERTIA),
                    values.si(PLATFORM_INERTIA),
                    values.si(HEAD_INERTIA),
                    values.si(JIB_MASS) * outreach * outreach
                },
                STIFFNESS.stream().mapToDouble(values::si).toArray(),
                DAMPING.stream().mapToDouble(values::si).toArray(),
                new double[] {values.si(DRIVE_RESISTANCE), values.si(PLATFORM_RESISTANCE), 0, 0},
                Integer.parseInt(values.get(CARRIER)) - 1,
                values.si(LOAD),
                outreach,
                values.si(ROPE));
    }

    private static NumberInput stiffestLink(Crane crane) {
        return STIFFNESS.get(IntStream.range(0, LINKS)
                .boxed()
                .max(Comparator.comparingDouble(
                        link -> crane.stiffness()[link] / Math.min(crane.inertia()[link], crane.inertia()[link + 1])))
                .orElseThrow());
    }

    private static double hertz(double eigenvalue) {
        return Math.sqrt(eigenvalue) / (2 * Math.PI);
    }

    private static void judge(Results.Builder results, StartUp run, StartUp asked) {
        Crane crane = run.equations().crane();
        Drive drive = run.equations().drive();
        if (run.duration() > asked.duration()) {
            results.note(
                    "extended",
                    "The start and one swing of the load outlast the simulated time, so the peaks and plots cover "
                            + SECOND.show(run.duration()) + ".");
        }
        if (drive instanceof Drive.Ramp ramp && crane.starts(drive)) {
            double steady = ramp.targetSpeed() - crane.totalResistance() / ramp.slope();
            results.warningIf(
                    steady < (1 - TOLERATED) * ramp.targetSpeed(),
                    "slow",
                    "Against its resistance the drive reaches only " + RADIAN_PER_SECOND.show(steady)
                            + ". Steepen the torque-speed slope.");
        }
        results.failureIf(
                        !crane.starts(drive),
                        "no-start",
                        "The drive does not overcome the resistance of "
                                + KILONEWTON_METRE.show(crane.totalResistance()) + ", so the crane does not start.")
                .warningIf(
                        run.duration() < crane.timeToPeaks(drive),
                        "cut-short",
                        "The start and one swing of the load take " + SECOND.show(crane.timeToPeaks(drive))
                                + ", but only " + SECOND.show(run.duration())
                                + " could be simulated. The true peaks may be higher.")
                .notChecked("the strength of any part, braking, wind, backlash and radial swing")
                .warningIf(
                        run.energyResidual() > LARGEST_RESIDUAL,
                        "energy",
                        "The energy balance is off by " + PERCENT.show(run.energyResidual())
                                + ", so the simulation is not accurate for these inputs.");
    }

    private static void judgeSwing(Results.Builder results, StartUp run) {
        double lean =
                Math.atan(Math.pow(run.peakSpeed(), 2) * run.equations().crane().outreach() / Gravity.G);
        String swings = "The load swings by " + DEGREE.show(run.peakSwing());
        results.failureIf(
                        run.peakSwing() >= Math.PI / 2,
                        "swing",
                        swings + ", above the jib, where the model no longer holds.")
                .warningIf(
                        run.peakSwing() > LARGE_SWING && run.peakSwing() < Math.PI / 2,
                        "swing",
                        swings + ", which is more than 10°. Start more gently.")
                .warningIf(
                        lean > LARGE_SWING,
                        "radial-swing",
                        "At " + RADIAN_PER_SECOND.show(run.peakSpeed()) + " the load also swings outwards, by "
                                + DEGREE.show(lean) + " or more, which the model leaves out.");
    }

    private static void compare(Results.Builder results, StartUp run, StartUp atTip) {
        double ratio = IntStream.range(0, JIB)
                .mapToDouble(link -> atTip.peakLinkTorque(link) / run.peakLinkTorque(link))
                .reduce(atTip.peakSwing() / run.peakSwing(), Math::max);
        results.warningIf(
                ratio > 1 + TOLERATED,
                "load-at-tip",
                "With the load at the jib tip, where it really hangs, the other peaks are up to " + NONE.show(ratio)
                        + " times as high. Let it pull on mass 4.");
    }

    /** The final angle and the work are those at the end of the time that was asked for. */
    private static void peaks(Results.Builder results, StartUp run, StartUp asked, Optional<StartUp> atTip) {
        results.section("Simulated torques")
                .figure(KILONEWTON_METRE.of("peakMotorTorque", "Peak driving torque", "Md"), run.peakDriveTorque());
        for (int link = 0; link < LINKS; link++) {
            results.headlineIf(link != JIB, peakTorque(link), Value.of(run.peakLinkTorque(link)));
        }
        results.headline(
                KILONEWTON_METRE.of("loadedJibPeakTorque", "Peak torque of the loaded jib", ""),
                atTip.map(loaded -> Value.of(loaded.peakLinkTorque(JIB))).orElse(Value.absent("too fast to follow")));
        results.section("Simulated motion");
        for (int link = 0; link < LINKS; link++) {
            String name = LINK_NAMES.get(link);
            results.figure(DEGREE.of(name + "PeakTwist", "Peak twist of the " + name, ""), run.peakTwist(link));
        }
        results.headline(PEAK_SWING, run.peakSwing())
                .figure(METRE.of("peakOffset", "Peak offset of the load", ""), run.peakOffset())
                .figure(DEGREE.of("finalAngle", "Final platform angle", "φ₂"), asked.finalPlatformAngle())
                .section("Energy check")
                .figure(KILOJOULE.of("driveWork", "Work of the drive", ""), asked.work())
                .figure(NONE.of("energyResidual", "Unaccounted share of the work", ""), run.energyResidual());
    }
}
