package org.boomwright.calculators.limiter;

import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.KILONEWTON;
import static org.boomwright.calculators.Unit.METRE_PER_SECOND;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON_PER_METRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.RADIAN_PER_SECOND;
import static org.boomwright.calculators.Unit.SECOND;

import java.util.List;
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

/** The peak rope force after a hoist's overload limiter trips. */
public final class CraneOverloadLimiter implements Calculator {
    private static final double HEAVIEST_LIMITER = 0.02;

    static final NumberInput RATED_LOAD =
            NumberInput.of(KILOGRAM.of("ratedLoad", "Rated load", "mr"), Range.POSITIVE, 10_000);
    static final NumberInput LOAD = NumberInput.of(KILOGRAM.of("load", "Load on the hook", "m"), Range.POSITIVE, 10_000)
            .noting("Very large for a snagged hook");
    static final NumberInput SPEED = NumberInput.of(
                    METRE_PER_SECOND.of("speed", "Hoisting speed", "v₀"), Range.between(0.01, 2), 0.25)
            .noting("When the slack is gone");
    static final NumberInput DRIVE_MASS = NumberInput.of(
                    KILOGRAM.of("driveMass", "Rotating parts", "m₁"), Range.POSITIVE, 60_000)
            .noting("Inertia × (motor speed / v₀)²");
    static final NumberInput BRIDGE_MASS = NumberInput.of(
                    KILOGRAM.of("bridgeMass", "Bridge and trolley", "mb"), Range.POSITIVE, 6000)
            .noting("Referred to the lifting point");
    static final NumberInput BRIDGE_STIFFNESS =
            NumberInput.of(NEWTON_PER_METRE.of("bridgeStiffness", "Bridge stiffness", "cb"), Range.POSITIVE, 6e6);
    static final NumberInput ROPE_STIFFNESS = NumberInput.of(
                    NEWTON_PER_METRE.of("ropeStiffness", "Rope stiffness", "cr"), Range.POSITIVE, 4e6)
            .noting("All falls together");
    static final NumberInput TRIP_FACTOR = NumberInput.of(
                    NONE.of("tripFactor", "Trip setting", "k"), Range.between(1.05, 1.25), 1.1)
            .noting("Trip force over rated weight");
    static final NumberInput LIMITER_STIFFNESS = NumberInput.of(
                    NEWTON_PER_METRE.of("limiterStiffness", "Limiter stiffness", "cL"), Range.NOT_NEGATIVE, 0)
            .noting("Once it moves; 0 for quasi-zero stiffness");
    static final NumberInput LIMITER_MASS = NumberInput.of(
                    KILOGRAM.of("limiterMass", "Moving mass", "mL"), Range.NOT_NEGATIVE, 20)
            .noting("At most 2 % of the rated load");

    static final NumberInput TRAVEL = NumberInput.of(
                    MILLIMETRE.of("limiterTravel", "Limiter travel", ""), Range.POSITIVE, 50)
            .noting("Assumed; from the trip to its stop");

    static final Quantity OVERLOAD = NONE.of("overload", "Peak over rated weight", "K");
    static final Quantity UPPER_OVERLOAD = NONE.of("upperOverload", "Peak with ringing over rated weight", "K⁺");
    static final Quantity STROKE = MILLIMETRE.of("limiterStroke", "Limiter stroke", "");

    @Override
    public Description description() {
        return new Description(
                "crane-overload-limiter",
                "Crane overload limiter",
                Subject.DRIVES,
                "How high does the rope force climb after the limiter cuts the motor, and how soft and long must the limiter be to keep it within 125 %?",
                "bridge overhead hoist hook block snagged protection stiffness dynamic",
                "V. F. Semenyuk, V. M. Linhur, O. M. Vudvud, “The method of enhancing the accuracy of overload protection for the hoisting mechanism of overhead cranes”, Pidiomno-transportna tekhnika No. 1 (68), 2023.",
                "Every value is assumed, as the paper has no numerical example. The limit of 1.25 and the range of the trip setting are published.",
                List.of(
                        "The results are estimates, not a proof of compliance.",
                        "The stages after lift-off are derived anew, because the paper's equations count the weight twice. Only its term for the limiter's ringing is kept.",
                        "Once the rope is tensioned the bridge counts as a spring without mass. In cases near the example, keeping its mass moves K by −0.04 to +0.01 and shortens the stroke by up to 45 %; keeping the limiter's mass lengthens it by up to 7 %.",
                        "The calculation ends at the first peak. The brake is not modelled, nor is the mechanism that gives the limiter its stiffness."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of("Lift", RATED_LOAD, LOAD, SPEED),
                InputGroup.of("Crane", DRIVE_MASS, BRIDGE_MASS, BRIDGE_STIFFNESS, ROPE_STIFFNESS),
                InputGroup.of("Limiter", TRIP_FACTOR, LIMITER_STIFFNESS, LIMITER_MASS, TRAVEL));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset("Stiff limiter", values -> values.with(LIMITER_STIFFNESS, 5e6)),
                new Preset("Snagged hook", values -> values.with(LOAD, 30_000).with(LIMITER_STIFFNESS, 5e5)),
                new Preset("Creep speed", values -> values.with(SPEED, 0.05)));
    }

    @Override
    public Results calculate(Values values) {
        double heaviest = HEAVIEST_LIMITER * values.si(RATED_LOAD);
        if (values.si(LIMITER_MASS) > heaviest) {
            throw LIMITER_MASS.refusal("must be at most 2 % of the rated load, which is " + KILOGRAM.show(heaviest));
        }
        Hoist hoist = new Hoist(
                values.si(RATED_LOAD),
                values.si(LOAD),
                values.si(DRIVE_MASS),
                values.si(BRIDGE_MASS),
                values.si(BRIDGE_STIFFNESS),
                values.si(ROPE_STIFFNESS),
                values.si(SPEED),
                values.si(TRIP_FACTOR),
                values.si(LIMITER_STIFFNESS),
                values.si(LIMITER_MASS));
        PickUp pickUp = hoist.pickUp();
        PickUp snag = hoist.snagged().pickUp();
        double travel = values.si(TRAVEL);
        boolean trips = pickUp.regime() != PickUp.Regime.NO_TRIP;
        boolean tripsAirborne = pickUp.regime() == PickUp.Regime.TRIPS_AIRBORNE;
        return Results.builder()
                .verdict(
                        pickUp.passes(),
                        "overload",
                        "With this load the estimated peak is " + NONE.show(pickUp.overloadWithRinging())
                                + " times the rated weight, " + (pickUp.passes() ? "within" : "above")
                                + " the allowed 1.25"
                                + (pickUp.limiterStroke() > travel
                                        ? ", given a travel of " + MILLIMETRE.show(pickUp.limiterStroke()) + "."
                                        : "."))
                .failureIf(
                        snag.limiterStroke() > travel,
                        "travel",
                        "With a snagged hook the limiter needs a travel of " + MILLIMETRE.show(snag.limiterStroke())
                                + ", but meets its stop after " + MILLIMETRE.show(travel)
                                + ", and the force then climbs further. Lengthen it or hoist more slowly.")
                .warningIf(
                        hoist.speed() > hoist.tripFreeSpeed(),
                        "rated-load-trips",
                        "The rated load itself trips the limiter at this speed. Pick it up at "
                                + METRE_PER_SECOND.show(hoist.tripFreeSpeed()) + " or slower.")
                .failureIf(
                        pickUp.passes() && !snag.passes(),
                        "snagged-hook",
                        "With a snagged hook the peak is " + NONE.show(snag.overloadWithRinging())
                                + " times the rated weight. Soften the limiter or hoist more slowly.")
                .notChecked("the delay of switch and contactor, the brake, and the strength of rope and bridge")
                .section("Estimated peak")
                .figure(NONE.of("regime", "What happens", ""), Value.of(pickUp.regime().label))
                .headline(KILONEWTON.of("peakForce", "Peak rope force", "Smax"), pickUp.peakForce())
                .figure(OVERLOAD, pickUp.overload())
                .figure(KILONEWTON.of("ringing", "Allowance for ringing", "ΔS"), pickUp.ringing())
                .headline(UPPER_OVERLOAD, pickUp.overloadWithRinging())
                .section("Limiter")
                .figure(KILONEWTON.of("tripForce", "Trip force", "G*"), hoist.tripForce())
                .figure(STROKE, pickUp.limiterStroke())
                .headline(MILLIMETRE.of("snaggedStroke", "Stroke if the hook snags", ""), snag.limiterStroke())
                .figure(
                        NEWTON_PER_METRE.of("stiffestLimiter", "Stiffest limiter that passes with this load", ""),
                        hoist.stiffestPassingLimiter())
                .headline(
                        NEWTON_PER_METRE.of("stiffestSnaggedLimiter", "Stiffest limiter if the hook snags", ""),
                        hoist.snagged().stiffestPassingLimiter())
                .figure(
                        METRE_PER_SECOND.of("tripFreeSpeed", "Fastest pick-up of the rated load with no trip", ""),
                        hoist.tripFreeSpeed())
                .section("Stages")
                .figure(
                        SECOND.of("groundTime", "Time to lift-off or trip on the ground", "t₂"),
                        pickUp.stages().get(0).duration())
                .figure(
                        SECOND.of("airborneTime", "Time from lift-off to trip", "t₃"),
                        tripsAirborne
                                ? Value.of(pickUp.stages().get(1).duration())
                                : Value.absent(trips ? "trips first" : "no trip"))
                .figure(
                        METRE_PER_SECOND.of("closingSpeed", "Drum's speed over the load's at the trip", "u"),
                        trips ? Value.of(pickUp.closingSpeed()) : Value.absent("no trip"))
                .figure(
                        KILONEWTON.of("airborneAmplitude", "Force amplitude if airborne", "A"),
                        hoist.airborneAmplitude())
                .figure(KILONEWTON.of("coastingForce", "Balance force with the motor off", "Se"), hoist.coastingForce())
                .section("Spring and mass system")
                .figure(NEWTON_PER_METRE.of("stiffness", "Rope and bridge in series", "c"), hoist.stiffness())
                .figure(KILOGRAM.of("reducedMass", "Reduced mass of drive and load", "μ"), hoist.reducedMass())
                .figure(
                        RADIAN_PER_SECOND.of("bridgeFrequency", "Frequency with the load down", "ω"),
                        hoist.bridgeFrequency())
                .figure(
                        RADIAN_PER_SECOND.of("airborneFrequency", "Frequency with the load airborne", "p"),
                        hoist.airborneFrequency())
                .build(() -> LimiterPlots.of(pickUp), () -> LimiterSketch.of(pickUp));
    }
}
