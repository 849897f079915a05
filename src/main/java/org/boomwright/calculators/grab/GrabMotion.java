package org.boomwright.calculators.grab;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.JOULE;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.KILOGRAM_SQUARE_METRE;
import static org.boomwright.calculators.Unit.METRE;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND_SQUARED;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.PERCENT;
import static org.boomwright.calculators.Unit.SECOND;
import static org.boomwright.calculators.Unit.WATT;
import static org.boomwright.calculators.grab.LawSearch.HIGHEST_DEGREE;
import static org.boomwright.calculators.grab.LawSearch.LOWEST_DEGREE;

import java.util.List;
import java.util.OptionalDouble;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.ChoiceInput.Option;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Preset;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Value;
import org.boomwright.calculators.Values;

/** The rod motion that closes a grab with the least mean kinetic energy. */
public final class GrabMotion implements Calculator {
    private static final double LARGEST_GAP = 0.02;
    /** The usual limit of standard seals, in m/s. */
    private static final double FASTEST_ROD = 0.5;

    private static final int CONTROLLER_STEPS = 200;

    static final NumberInput PIVOT_SPACING =
            NumberInput.of(METRE.of("pivotSpacing", "Pivot spacing", "a"), Range.between(0.1, 5), 0.8);
    static final NumberInput TIE_BAR = NumberInput.of(
                    METRE.of("tieBar", "Tie bar length", "c"), Range.between(0.1, 5), 0.79)
            .noting("From D to B");
    static final NumberInput CYLINDER_LEVER = NumberInput.of(
                    METRE.of("cylinderLever", "Cylinder levers", "b"), Range.between(0.02, 1), 0.12)
            .noting("O₁A and O₂B");
    static final NumberInput TIE_LEVER = NumberInput.of(
                    METRE.of("tieLever", "Tie-bar lever", "d"), Range.between(0.02, 1), 0.12)
            .noting("From O₁ to D");
    static final NumberInput LEVER_ANGLE = NumberInput.of(
                    DEGREE.of("leverAngle", "Lever angle", "θ"), Range.between(90, 179), 160)
            .noting("Clockwise from O₁A to O₁D");
    static final NumberInput LENGTH_AT_ZERO = NumberInput.of(
                    METRE.of("lengthAtZero", "Cylinder length", "e"), Range.between(0.05, 5), 0.6)
            .noting("From A to B at x = 0");
    static final NumberInput START =
            NumberInput.of(METRE.of("start", "Start position", "x₀"), Range.between(0, 1), 0.05);
    static final NumberInput STROKE = NumberInput.of(METRE.of("stroke", "Stroke", "s"), Range.between(0.01, 2), 0.25);
    static final NumberInput DURATION =
            NumberInput.of(SECOND.of("closingTime", "Closing time", "t₁"), Range.between(0.2, 60), 5);
    static final NumberInput ROD_MASS = mass("rodMass", "Rod mass", "m₁", 15);
    static final NumberInput BARREL_MASS = mass("barrelMass", "Barrel mass", "m₂", 20);
    static final NumberInput TIE_MASS = mass("tieBarMass", "Tie bar mass", "m₅", 10);
    static final NumberInput TIE_INERTIA = NumberInput.of(
                    KILOGRAM_SQUARE_METRE.of("tieBarInertia", "Tie bar inertia", "JK"), Range.between(0, 1000), 0.52)
            .noting("About its middle");
    static final NumberInput LEFT_INERTIA = jaw("leftJawInertia", "Left jaw inertia", "J₁");
    static final NumberInput RIGHT_INERTIA = jaw("rightJawInertia", "Right jaw inertia", "J₂");
    static final ChoiceInput LAW = ChoiceInput.of(
            "law",
            "Law to animate and export",
            "richer",
            new Option("cubic", "Plain cubic"),
            new Option("grid", "Quartic, best on the paper's grid"),
            new Option("quartic", "Quartic, best"),
            new Option("trial", "Quartic, tried by hand"),
            new Option("richer", "Richer law of degree N"),
            new Option("bound", "Bound: constant energy"));
    static final NumberInput DEGREE_OF_LAW = NumberInput.of(
            NONE.of("degree", "Richer law's degree", "N"), Range.whole(LOWEST_DEGREE, HIGHEST_DEGREE), 5);
    static final NumberInput TRIAL = NumberInput.of(
                    PERCENT.of("trialMidpoint", "Stroke covered at half time", ""),
                    Range.between(100 * MotionLaw.LOWEST_MIDPOINT, 100 * MotionLaw.HIGHEST_MIDPOINT),
                    40)
            .noting("Sets q₁ of the quartic tried by hand")
            .withSlider();

    static final Quantity TIME = SECOND.of("time", "Time", "t");
    static final Quantity POSITION = METRE.of("position", "Rod position", "x");
    static final Quantity SPEED = METRE_PER_SECOND.of("speed", "Rod speed", "ẋ");
    static final Quantity ACCELERATION = METRE_PER_SECOND_SQUARED.of("acceleration", "Rod acceleration", "ẍ");
    static final Quantity MEAN_ENERGY = JOULE.of("meanEnergy", "Mean kinetic energy", "I");
    static final Quantity OVER_BOUND = NONE.of("overBound", "Over the bound", "I/I*");
    static final Quantity MIDPOINT = METRE.of("midpoint", "Position at half time", "q₁");
    static final Quantity PEAK_ACCELERATION = METRE_PER_SECOND_SQUARED.of("peakAcceleration", "Peak acceleration", "");

    private static NumberInput mass(String name, String label, String symbol, double example) {
        return NumberInput.of(KILOGRAM.of(name, label, symbol), Range.between(0, 2000), example);
    }

    private static NumberInput jaw(String name, String label, String symbol) {
        return NumberInput.of(KILOGRAM_SQUARE_METRE.of(name, label, symbol), Range.between(0.001, 10_000), 6.54)
                .noting("About its pivot");
    }

    @Override
    public Description description() {
        return new Description(
                "grab-motion",
                "Grab motion law",
                Subject.LINKAGES,
                "How should one cylinder close both jaws of a grab for the least mean kinetic energy, and what does that cost in acceleration?",
                "hydraulic clamshell grapple optimisation trajectory controller reduced mass",
                "V. Loveikin, Yu. Romasevych, Lymar, “Optimisation of the energy regime of motion of a grab” (in Ukrainian).",
                "All dimensions, masses and the closing time are published. The degree of the richer law and the trial by hand are additions.",
                List.of(
                        "Of the paper's results only q₁ = 0.1725 m could be read, and it is reproduced.",
                        "The position formulas are rebuilt from the geometry, as the printed ones do not assemble. One sign in the kinetic energy is corrected too.",
                        "The richer laws and the bound are additions. The bound's speed jumps at both ends, so a law from rest to rest can approach it but not reach it.",
                        "The cylinder is taken as level. Gravity, friction, the load and hydraulic losses are left out.",
                        "No outline of the jaws is published; the drawn ones are only an illustration."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Motion law", LAW, DEGREE_OF_LAW, DURATION),
                InputGroup.of("Quartic tried by hand", TRIAL).shownWhen(LAW, "trial"),
                InputGroup.of("Linkage", PIVOT_SPACING, TIE_BAR, CYLINDER_LEVER, TIE_LEVER, LEVER_ANGLE),
                InputGroup.of("Cylinder", LENGTH_AT_ZERO, START, STROKE),
                InputGroup.of(
                        "Masses and inertias",
                        ROD_MASS,
                        BARREL_MASS,
                        TIE_MASS,
                        TIE_INERTIA,
                        LEFT_INERTIA,
                        RIGHT_INERTIA));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("The paper's law", values -> values.with(LAW, "grid")),
                new Preset("Try a quartic by hand", values -> values.with(LAW, "trial")));
    }

    @Override
    public Results calculate(Values values) {
        Grab grab = grab(values);
        Closing closing = new Closing(grab::reducedMass, values.si(START), values.si(STROKE), values.si(DURATION));
        Laws laws = Laws.of(
                closing,
                values.count(DEGREE_OF_LAW),
                values.is(LAW, "trial") ? OptionalDouble.of(values.si(TRIAL)) : OptionalDouble.empty());
        Motion chosen = laws.named(values.get(LAW));
        Motion quartic = laws.named("quartic");
        Motion richer = laws.named("richer");
        double bound = closing.leastMeanEnergy();
        double tilt =
                Closing.peak(share -> grab.closureGap(closing.position(share)) / grab.length(closing.position(share)));
        double retracted = grab.length(closing.start());
        return Results.builder()
                .failureIf(
                        closing.stroke() >= retracted,
                        "stroke",
                        "The cylinder is " + METRE.show(retracted)
                                + " long at the start, so it cannot hold a stroke of " + METRE.show(closing.stroke())
                                + ".")
                .warningIf(
                        chosen.peakSpeed() > FASTEST_ROD,
                        "rod-speed",
                        "The rod reaches " + METRE_PER_SECOND.show(chosen.peakSpeed())
                                + "; standard seals are good for about 0.5 m/s. Close more slowly.")
                .warningIf(
                        tilt > LARGEST_GAP,
                        "not-level",
                        "The cylinder's ends differ in height by up to " + PERCENT.show(tilt)
                                + " of its length, but the model takes it as level.")
                .warningIf(
                        values.is(LAW, "bound"),
                        "speed-jumps",
                        "The bound starts and ends at full speed, which no cylinder can follow. Do not give its set points to a controller.")
                .notChecked("the cylinder's force and dead length, and the pump's flow")
                .note(
                        "not-pump-energy",
                        "What is minimised is the mean kinetic energy I, not the energy drawn from the pump: gravity, friction, the load and hydraulic losses are left out.")
                .section("The paper's quartic")
                .figure(
                        METRE.of("gridMidpoint", "Best position at half time on its grid", "q₁"),
                        laws.named("grid").midpoint())
                .headline(METRE.of("bestMidpoint", "Best quartic at half time", "q₁"), quartic.midpoint())
                .headline(
                        PERCENT.of("quarticGain", "Quartic's gain over the cubic", ""),
                        1 - quartic.meanEnergy() / laws.named("cubic").meanEnergy())
                .headline(
                        PERCENT.of("quarticExcess", "Quartic's excess over the bound", ""),
                        quartic.meanEnergy() / bound - 1)
                .section("Richer law and bound")
                .headline(
                        PERCENT.of("richerExcess", "Richer law's excess over the bound", ""),
                        richer.meanEnergy() / bound - 1)
                .figure(JOULE.of("bound", "Least possible mean energy", "I*"), bound)
                .figure(
                        METRE_PER_SECOND.of("boundStartSpeed", "Speed of the bound at the start", ""),
                        laws.named("bound").at(0).speed())
                .figure(
                        METRE_PER_SECOND.of("boundEndSpeed", "Speed of the bound at the end", ""),
                        laws.named("bound").at(1).speed())
                .figure(
                        MILLIMETRE.of("closureGap", "Largest height difference of A and B", ""),
                        Closing.peak(share -> grab.closureGap(closing.position(share))))
                .table(comparison(laws, bound))
                .table(ResultTable.of(
                        "controller",
                        "Set points: " + chosen.name(),
                        List.of(TIME, POSITION, SPEED, ACCELERATION),
                        chosen.states(CONTROLLER_STEPS).stream()
                                .map(state -> ResultTable.row(
                                        state.time(), state.position(), state.speed(), state.acceleration()))
                                .toList()))
                .build(() -> GrabPlots.of(grab, closing, laws, chosen), () -> GrabSketch.of(grab, closing, chosen));
    }

    static Grab grab(Values values) {
        Grab grab = new Grab(
                values.si(PIVOT_SPACING),
                values.si(TIE_BAR),
                values.si(CYLINDER_LEVER),
                values.si(TIE_LEVER),
                values.si(LEVER_ANGLE),
                values.si(LENGTH_AT_ZERO),
                new Grab.Masses(
                        values.si(ROD_MASS),
                        values.si(BARREL_MASS),
                        values.si(TIE_MASS),
                        values.si(LEFT_INERTIA),
                        values.si(RIGHT_INERTIA),
                        values.si(TIE_INERTIA)));
        grab.firstJam(values.si(START), values.si(STROKE)).ifPresent(x -> {
            throw x > values.si(START)
                    ? STROKE.refusal("takes the linkage to a dead position at x = " + METRE.show(x)
                            + "; shorten it or change the levers")
                    : START.refusal("the linkage jams or does not assemble at x = " + METRE.show(x)
                            + "; check it against the cylinder length, the tie bar and the levers");
        });
        return grab;
    }

    private static ResultTable comparison(Laws laws, double bound) {
        List<Quantity> columns = List.of(
                NONE.of("law", "Law", ""),
                MEAN_ENERGY,
                OVER_BOUND,
                MIDPOINT,
                METRE_PER_SECOND.of("peakSpeed", "Peak speed", ""),
                PEAK_ACCELERATION,
                NEWTON.of("peakForce", "Peak inertia force", ""),
                WATT.of("peakPower", "Peak power", ""),
                NONE.of("coefficients", "Coefficients", "c₀, c₁, …"));
        return ResultTable.of(
                "laws",
                "The laws compared",
                columns,
                laws.all().stream()
                        .map(law -> List.of(
                                Value.of(law.name()),
                                Value.of(law.meanEnergy()),
                                Value.of(law.meanEnergy() / bound),
                                Value.of(law.midpoint()),
                                Value.of(law.peakSpeed()),
                                law.peak(Motion.State::acceleration),
                                law.peak(Motion.State::force),
                                law.peak(state -> state.force() * state.speed()),
                                law.coefficients()))
                        .toList());
    }
}
