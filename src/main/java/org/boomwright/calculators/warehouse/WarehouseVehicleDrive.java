package org.boomwright.calculators.warehouse;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.METRE;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND_SQUARED;
import static org.boomwright.calculators.Unit.NEWTON;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.RPM;
import static org.boomwright.calculators.Unit.WATT;

import java.util.List;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Graph;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Preset;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Values;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Plot;

/** The commands for a turn and the traction motor of an automatic forklift. */
public final class WarehouseVehicleDrive implements Calculator {
    static final NumberInput WHEELBASE = NumberInput.of(METRE.of("wheelbase", "Wheelbase", "L"), Range.POSITIVE, 1.2)
            .noting("Tricycle: steered wheel to fixed axle");
    static final NumberInput TRACK = NumberInput.of(METRE.of("track", "Track", "W"), Range.POSITIVE, 0.8)
            .noting("Differential: between the driven wheels");
    static final NumberInput RADIUS = NumberInput.of(
                    METRE.of("turnRadius", "Turn radius", "R"), Range.NOT_NEGATIVE, 1.5)
            .noting("At the axle's middle; 0 turns on the spot");
    static final NumberInput HEADING = NumberInput.of(
                    DEGREE.of("headingChange", "Change of heading", "Δθ"), Range.between(-360, 360), 90)
            .noting("Left is positive");
    static final NumberInput MASS = NumberInput.of(KILOGRAM.of("mass", "Mass with load", "m"), Range.POSITIVE, 1500);
    static final NumberInput SPEED =
            NumberInput.of(METRE_PER_SECOND.of("speed", "Travel speed", "v"), Range.between(0.01, 10), 1.5);
    static final NumberInput RUN_UP = NumberInput.of(METRE.of("runUp", "Run-up distance", "b"), Range.POSITIVE, 2.5)
            .noting("From rest to the travel speed");
    static final NumberInput SLOPE = NumberInput.of(DEGREE.of("slope", "Uphill slope", "α"), Range.between(0, 20), 3);
    static final NumberInput ROLLING = NumberInput.of(
                    NONE.of("rollingResistance", "Rolling resistance", "f"), Range.between(0.005, 0.3), 0.014)
            .noting("0.014 on good concrete or asphalt");
    static final NumberInput GRIP = NumberInput.of(
                    NONE.of("grip", "Grip of the tyres", "μ"), Range.between(0.05, 1.5), 0.6)
            .noting("Assumed: dry concrete");
    static final NumberInput DRIVEN_SHARE = NumberInput.of(
                    NONE.of("drivenWeightShare", "Weight on them", ""), Range.between(0.05, 1), 0.5)
            .noting("Assumed share on the driven wheels");
    static final NumberInput MOTORS = NumberInput.of(
                    NONE.of("drivenWheels", "Driven wheels", "n"), Range.whole(1, 4), 2)
            .noting("One motor each");
    static final NumberInput EFFICIENCY =
            NumberInput.of(NONE.of("efficiency", "Efficiency", "η"), Range.between(0.3, 1), 0.85);
    static final NumberInput WHEEL_RADIUS =
            NumberInput.of(METRE.of("wheelRadius", "Wheel radius", "r"), Range.POSITIVE, 0.125);
    static final NumberInput MOTOR_SPEED =
            NumberInput.of(RPM.of("motorSpeed", "Rated motor speed", ""), Range.POSITIVE, 3000);

    private static final Quantity MOTOR_POWER = WATT.of("motorPower", "Power of each motor", "");

    @Override
    public Description description() {
        return new Description(
                "warehouse-vehicle-drive",
                "Warehouse vehicle drive",
                Subject.VEHICLES,
                "What steering angle and wheel travel make a turn, and what motor and gear ratio reach the wanted speed on a ramp?",
                "AGV automatic forklift robot tricycle differential traction power torque",
                "Ye. Mykhaylov, V. Lingur, D. Antykhovych, M. Nyrkov, “Research of algorithms and means of movement for warehouse transport system”, Pidiomno-transportna tekhnika No. 1 (68), 2023.",
                "Rolling resistance and efficiency are published. Every other value is assumed, as the paper has no numerical example.",
                List.of(
                        "The paper uses b without defining it. It is read here as the distance in which the vehicle gets up to speed.",
                        "The motor torque is its shaft power over its shaft speed. The paper's formula appears to misplace the efficiency and is not used.",
                        "The check of grip is an addition. It leaves out the shift of weight on a ramp and under acceleration."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Turn", WHEELBASE, TRACK, RADIUS, HEADING),
                InputGroup.of("Duty", MASS, SPEED, RUN_UP, SLOPE, ROLLING, GRIP),
                InputGroup.of("Drive", MOTORS, DRIVEN_SHARE, EFFICIENCY, WHEEL_RADIUS, MOTOR_SPEED));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("Turn on the spot", values -> values.with(RADIUS, 0)),
                new Preset("Right turn", values -> values.with(HEADING, -90)));
    }

    @Override
    public Results calculate(Values values) {
        if (values.si(HEADING) == 0) {
            throw HEADING.refusal(
                    "must not be 0; on a straight the steering angle is 0 and every wheel travels its length");
        }
        Turn turn = new Turn(values.si(WHEELBASE), values.si(TRACK), values.si(RADIUS), values.si(HEADING));
        Traction traction = new Traction(
                values.si(MASS), values.si(RUN_UP), values.si(ROLLING), values.count(MOTORS), values.si(EFFICIENCY));
        double speed = values.si(SPEED);
        double slope = values.si(SLOPE);
        double force = traction.force(speed, slope);
        double power = traction.motorPower(speed, slope);
        double neededGrip = traction.neededGrip(speed, slope, values.si(DRIVEN_SHARE));
        boolean climbs = traction.neededGrip(0, slope, values.si(DRIVEN_SHARE)) < values.si(GRIP);
        double turnSpeed = Math.sqrt(values.si(GRIP) * Gravity.G * turn.radius());
        Vec2 end = turn.end();
        return Results.builder()
                .failureIf(
                        neededGrip > values.si(GRIP),
                        "wheel-spin",
                        "The driven wheels spin: they need a grip of " + NONE.show(neededGrip)
                                + (climbs
                                        ? ". Lengthen the run-up, or put more weight on them."
                                        : ", and cannot hold even a steady speed. Put more weight on them, or ease the slope."))
                .warningIf(
                        turn.radius() > 0 && speed > turnSpeed,
                        "turn-speed",
                        "The vehicle slides out of this turn above " + METRE_PER_SECOND.show(turnSpeed)
                                + ", and may tip sooner.")
                .notChecked("tipping, braking, rotating inertia and motor heating")
                .section("Turn of a tricycle")
                .headline(DEGREE.of("steeringAngle", "Steering angle", "s"), turn.steeringAngle())
                .figure(METRE.of("steeredWheelTravel", "Travel of the steered wheel", "l"), turn.steeredWheelTravel())
                .figure(
                        METRE_PER_SECOND.of("tricycleTurnSpeed", "Fastest turn at the rated motor speed", ""),
                        speed * turn.axleTravel() / turn.steeredWheelTravel())
                .section("Turn of a differential drive")
                .figure(METRE.of("leftWheelTravel", "Travel of the left wheel", ""), turn.leftWheelTravel())
                .figure(METRE.of("rightWheelTravel", "Travel of the right wheel", ""), turn.rightWheelTravel())
                .figure(
                        METRE_PER_SECOND.of("differentialTurnSpeed", "Fastest turn at the rated motor speed", ""),
                        speed * turn.axleTravel() / Math.max(turn.leftWheelTravel(), turn.rightWheelTravel()))
                .section("End position of the axle's middle")
                .figure(METRE.of("endX", "Forwards", "x"), end.x())
                .figure(METRE.of("endY", "To the left", "y"), end.y())
                .section("Traction at the end of the run-up")
                .figure(METRE_PER_SECOND_SQUARED.of("acceleration", "Acceleration", "a"), traction.acceleration(speed))
                .figure(NEWTON.of("tractiveForce", "Tractive force", "F"), force)
                .figure(NONE.of("neededGrip", "Grip needed", ""), neededGrip)
                .figure(WATT.of("wheelPower", "Power at all wheels", ""), force * speed)
                .headline(MOTOR_POWER, power)
                .headline(
                        NONE.of("gearRatio", "Gear ratio", "u"),
                        values.si(MOTOR_SPEED) * values.si(WHEEL_RADIUS) / speed)
                .headline(NEWTON_METRE.of("motorTorque", "Torque of each motor", ""), power / values.si(MOTOR_SPEED))
                .figure(
                        NEWTON_METRE.of("wheelTorque", "Torque of each wheel", ""),
                        force * values.si(WHEEL_RADIUS) / traction.motors())
                .build(() -> plots(traction, speed, slope), () -> WarehouseSketch.of(turn));
    }

    private static List<Plot> plots(Traction traction, double speed, double slope) {
        double power = traction.motorPower(speed, slope);
        double steepest = DEGREE.toSi(SLOPE.range().highest());
        double fastest = Math.min(2 * speed, SPEED.range().highest());
        return List.of(
                Graph.of("Motor power against slope", SLOPE.quantity(), MOTOR_POWER)
                        .curve("Power", 0, steepest, tried -> traction.motorPower(speed, tried))
                        .point("This duty", slope, power)
                        .plot(),
                Graph.of("Motor power against speed, at this run-up", SPEED.quantity(), MOTOR_POWER)
                        .curve("Power", 0, fastest, tried -> traction.motorPower(tried, slope))
                        .point("This duty", speed, power)
                        .plot());
    }
}
