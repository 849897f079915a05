package org.boomwright.calculators.backlash;

import static org.boomwright.calculators.Unit.KILOGRAM_SQUARE_METRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE_PER_RADIAN;
import static org.boomwright.calculators.Unit.NEWTON_METRE_SECOND_PER_RADIAN;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.PERCENT;
import static org.boomwright.calculators.Unit.RADIAN;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND_SQUARED;
import static org.boomwright.calculators.Unit.SECOND;

import java.util.List;
import java.util.function.DoubleFunction;
import org.boomwright.calculators.Calculator;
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

/** The torque peak after the gear play is crossed, and how two motors share a load. */
public final class SlewingDriveBacklash implements Calculator {
    private static final double FASTEST_CONTACT = 0.15;

    static final NumberInput ROTOR =
            NumberInput.of(KILOGRAM_SQUARE_METRE.of("rotorInertia", "Rotor inertia", "J₁"), Range.POSITIVE, 1.2);
    static final NumberInput STRUCTURE = NumberInput.of(
                    KILOGRAM_SQUARE_METRE.of("structureInertia", "Structure inertia", "J₂"), Range.POSITIVE, 15)
            .noting("Divided by the gear ratio squared");
    static final NumberInput STIFFNESS = NumberInput.of(
                    NEWTON_METRE_PER_RADIAN.of("stiffness", "Stiffness", "c"), Range.POSITIVE, 3000)
            .noting("Divided by the gear ratio squared");
    static final NumberInput PLAY = NumberInput.of(RADIAN.of("play", "Play crossed", "δ"), Range.NOT_NEGATIVE, 0.5)
            .noting("Times the gear ratio; all of it after a reversal");
    static final NumberInput APPROACH_TORQUE =
            NumberInput.of(NEWTON_METRE.of("approachTorque", "Torque in the play", "M₁"), Range.POSITIVE, 450);
    static final NumberInput TORQUE =
            NumberInput.of(NEWTON_METRE.of("torque", "Torque after contact", "M"), Range.POSITIVE, 450);
    static final NumberInput RESISTANCE = NumberInput.of(
                    NEWTON_METRE.of("resistance", "Static resistance", "Mc"), Range.NOT_NEGATIVE, 60)
            .noting("Divided by the gear ratio");
    static final NumberInput ALLOWED_FACTOR = NumberInput.of(
                    NONE.of("allowedFactor", "Allowed factor", "Ka"), Range.above(2), 2.4)
            .noting("Published advice: 2.3 to 2.5");
    static final NumberInput RATED_SPEED =
            NumberInput.of(RADIAN_PER_SECOND.of("ratedSpeed", "Rated speed", "ωn"), Range.POSITIVE, 100);
    static final NumberInput SLOPE_1 = slope(1, "β₁", 75);
    static final NumberInput SLOPE_2 = slope(2, "β₂", 65);
    static final NumberInput NO_LOAD_1 = noLoadSpeed(1, "ω₀₁");
    static final NumberInput NO_LOAD_2 = noLoadSpeed(2, "ω₀₂");
    static final NumberInput LOAD =
            NumberInput.of(NEWTON_METRE.of("sharedLoad", "Steady load on both", "MΣ"), Range.POSITIVE, 500);

    static final Quantity FACTOR = NONE.of("dynamicFactor", "Dynamic factor", "K");

    private static NumberInput slope(int motor, String symbol, double example) {
        return NumberInput.of(
                NEWTON_METRE_SECOND_PER_RADIAN.of("slope" + motor, "Torque-speed slope", symbol),
                Range.POSITIVE,
                example);
    }

    private static NumberInput noLoadSpeed(int motor, String symbol) {
        return NumberInput.of(
                RADIAN_PER_SECOND.of("noLoadSpeed" + motor, "No-load speed", symbol), Range.POSITIVE, 104.72);
    }

    @Override
    public Description description() {
        return new Description(
                "slewing-drive-backlash",
                "Slewing drive backlash",
                Subject.DRIVES,
                "How hard does the motor strike through the gear play, and how unevenly do two motors on one ring share the load?",
                "portal crane impact torque peak pinion load sharing trim electric",
                "L. V. Melnikova, A. I. Shestaka, A. O. Boyko, “Questions of modernization of the electric drive for portal crane rotation mechanism”, Pidiomno-transportna tekhnika No. 1 (68), 2023.",
                "The allowed factor follows published advice. Every other value is assumed, as the paper gives no crane or motor data.",
                List.of(
                        "The impact formulas are derived anew and agree with the legible parts of the printed ones. The paper shows load sharing only as a graph.",
                        "Damping is ignored, which errs on the safe side. The torque curve ends where the teeth part again.",
                        "The impact is that of one motor. Which of two pinions touches first, and the sway of the load, are not modelled.",
                        "A speed trim needs a converter for each motor and is exact at one load only. The paper recommends master-slave torque control; its figures for that could not be checked."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Drive, referred to the motor shaft", ROTOR, STRUCTURE, STIFFNESS, PLAY),
                InputGroup.of("Start", APPROACH_TORQUE, TORQUE, RESISTANCE, ALLOWED_FACTOR, RATED_SPEED),
                InputGroup.of("Two motors", SLOPE_1, SLOPE_2, NO_LOAD_1, NO_LOAD_2, LOAD));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("Gentle take-up", values -> values.with(APPROACH_TORQUE, 30)),
                new Preset("Mismatched motors", values -> values.with(NO_LOAD_2, 103.72)));
    }

    @Override
    public Results calculate(Values values) {
        if (values.si(TORQUE) <= values.si(RESISTANCE)) {
            throw TORQUE.refusal("must exceed the static resistance of " + NEWTON_METRE.show(values.si(RESISTANCE))
                    + ", or the crane does not start");
        }
        Impact impact = new Impact(
                values.si(ROTOR),
                values.si(STRUCTURE),
                values.si(STIFFNESS),
                values.si(PLAY),
                values.si(APPROACH_TORQUE),
                values.si(TORQUE),
                values.si(RESISTANCE));
        MotorPair motors = new MotorPair(
                new MotorPair.Motor(values.si(SLOPE_1), values.si(NO_LOAD_1)),
                new MotorPair.Motor(values.si(SLOPE_2), values.si(NO_LOAD_2)),
                values.si(LOAD));
        double allowed = values.si(ALLOWED_FACTOR);
        Results.Builder results = Results.builder();
        impact(results, impact, allowed, values.si(RATED_SPEED));
        sharing(results, motors, values.si(RATED_SPEED));
        return results.build(() -> BacklashPlots.of(impact, allowed, motors), () -> BacklashSketch.of(impact));
    }

    private static void impact(Results.Builder results, Impact impact, double allowed, double ratedSpeed) {
        boolean passes = impact.dynamicFactor() <= allowed * (1 + 1e-12);
        DoubleFunction<Value> ifPlay = torque -> impact.play() > 0 ? Value.of(torque) : Value.absent("no limit");
        results.verdict(
                        passes,
                        "dynamic-factor",
                        "The peak is " + NONE.show(impact.dynamicFactor()) + " times the mean torque, "
                                + (passes ? "within" : "above") + " the allowed " + NONE.show(allowed) + ".")
                .warningIf(
                        impact.contactSpeed() > FASTEST_CONTACT * ratedSpeed,
                        "contact-speed",
                        "The teeth meet at " + PERCENT.show(impact.contactSpeed() / ratedSpeed)
                                + " of the rated speed; the source advises 10 to 15 % at most, which needs a torque in the play below "
                                + NEWTON_METRE.show(impact.approachTorque()
                                        * Math.pow(FASTEST_CONTACT * ratedSpeed / impact.contactSpeed(), 2))
                                + ".")
                .notChecked(
                        "the peak against the rating of gearbox and teeth, and the starting torque against what the motor can give")
                .section("Impact")
                .headline(NEWTON_METRE.of("peakTorque", "Peak torque", "Mmax"), impact.peakTorque())
                .headline(FACTOR, impact.dynamicFactor())
                .headline(
                        NEWTON_METRE.of("allowedApproachTorque", "Allowed torque in the play", ""),
                        ifPlay.apply(impact.approachTorqueFor(allowed)))
                .figure(NEWTON_METRE.of("meanTorque", "Mean transmitted torque", ""), impact.meanTorque())
                .figure(RADIAN_PER_SECOND_SQUARED.of("acceleration", "Mean acceleration", "ε"), impact.acceleration())
                .figure(RADIAN_PER_SECOND.of("frequency", "Natural frequency", "Ω"), impact.frequency())
                .figure(SECOND.of("timeInPlay", "Time to cross the play", ""), impact.timeInPlay())
                .figure(RADIAN_PER_SECOND.of("contactSpeed", "Speed at contact", "ωδ"), impact.contactSpeed())
                .figure(SECOND.of("timeOfPeak", "Time from contact to the peak", ""), impact.timeOfPeak())
                .section("Shortcuts for a heavy structure without resistance")
                .figure(NONE.of("roughDynamicFactor", "Dynamic factor", ""), impact.roughDynamicFactor())
                .figure(
                        NEWTON_METRE.of("roughAllowedApproachTorque", "Allowed torque in the play", ""),
                        ifPlay.apply(impact.roughApproachTorqueFor(allowed)));
    }

    private static void sharing(Results.Builder results, MotorPair motors, double ratedSpeed) {
        // A motor's line gives its rated torque at the rated speed, so both are overloaded if they run slower.
        double ratedTorque = motors.first().torqueAt(ratedSpeed);
        boolean rated = ratedTorque > 0 && motors.second().torqueAt(ratedSpeed) > 0;
        results.warningIf(
                        Math.min(motors.firstTorque(), motors.secondTorque()) < 0,
                        "generator",
                        "Motor " + (motors.firstTorque() < 0 ? 1 : 2) + " is driven as a generator by the other.")
                .failureIf(
                        motors.speed() <= 0, "stalled", "The steady load is more than both motors give at standstill.")
                .failureIf(
                        rated && motors.speed() > 0 && motors.speed() < ratedSpeed,
                        "motor-overload",
                        "The steady load pulls both motors below their rated speed: motor 1 gives "
                                + NEWTON_METRE.show(motors.firstTorque()) + ", where its line gives a rated "
                                + NEWTON_METRE.show(ratedTorque) + ".")
                .warningIf(
                        !rated,
                        "rated-speed",
                        "A no-load speed is not above the rated speed, so the motors cannot be checked for overload.")
                .section("Load sharing")
                .figure(RADIAN_PER_SECOND.of("commonSpeed", "Common speed", "ω"), motors.speed())
                .figure(NEWTON_METRE.of("torque1", "Torque of motor 1", ""), motors.firstTorque())
                .figure(NEWTON_METRE.of("torque2", "Torque of motor 2", ""), motors.secondTorque())
                .headline(PERCENT.of("imbalance", "Imbalance of the motors", ""), motors.imbalance())
                .figure(RADIAN_PER_SECOND.of("trim1", "Speed trim of motor 1", ""), motors.trim(motors.first()))
                .figure(RADIAN_PER_SECOND.of("trim2", "Speed trim of motor 2", ""), motors.trim(motors.second()));
    }
}
