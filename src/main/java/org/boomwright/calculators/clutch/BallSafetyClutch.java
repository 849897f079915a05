package org.boomwright.calculators.clutch;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.MEGAPASCAL;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NEWTON_PER_MILLIMETRE;
import static org.boomwright.calculators.Unit.NONE;

import java.util.List;
import java.util.Optional;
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

/** The release torque of a ball safety clutch, and its spring. */
public final class BallSafetyClutch implements Calculator {
    /** The usual static limit of a ball on hardened bearing steel. */
    private static final double DENTING_PRESSURE = 4200e6;

    /** A spread of the friction coefficient that wear or a dry flank can easily give. */
    private static final double FRICTION_SPREAD = 0.05;

    static final NumberInput PITCH_DIAMETER =
            NumberInput.of(MILLIMETRE.of("pitchDiameter", "Ball pitch circle", "D₀"), Range.POSITIVE, 50);
    static final NumberInput BALLS = NumberInput.of(NONE.of("balls", "Number of balls", "z"), Range.whole(2, 1000), 4);
    static final NumberInput BALL_DIAMETER =
            NumberInput.of(MILLIMETRE.of("ballDiameter", "Ball diameter", "d"), Range.POSITIVE, 10);
    static final NumberInput FLANK_ANGLE = NumberInput.of(
                    DEGREE.of("flankAngle", "Flank angle", "α"), Range.inside(0, 90), 45)
            .noting("From the shaft axis; the source covers 20 to 70°");
    static final NumberInput GROOVE_DEPTH = NumberInput.of(
                    MILLIMETRE.of("grooveDepth", "Groove depth", "h"), Range.POSITIVE, 4)
            .noting("The ball's lift at release");
    static final NumberInput LOAD_SHARING = NumberInput.of(
                    NONE.of("loadSharing", "Load-sharing factor", "K"), Range.positiveUpTo(1), 0.9)
            .noting("Published: 0.85 to 0.9");
    static final NumberInput FRICTION =
            NumberInput.of(NONE.of("friction", "Sliding friction", "f"), Range.between(0, 0.3), 0);
    static final NumberInput WIRE =
            NumberInput.of(MILLIMETRE.of("wireDiameter", "Wire diameter", "dw"), Range.POSITIVE, 4);
    static final NumberInput COIL =
            NumberInput.of(MILLIMETRE.of("coilDiameter", "Mean coil diameter", "D"), Range.POSITIVE, 45);
    static final NumberInput COILS = NumberInput.of(NONE.of("activeCoils", "Active coils", "n"), Range.POSITIVE, 5);
    static final NumberInput SHEAR_MODULUS =
            NumberInput.of(MEGAPASCAL.of("shearModulus", "Shear modulus", "G"), Range.POSITIVE, 80_000);
    static final NumberInput PRELOAD = NumberInput.of(MILLIMETRE.of("preload", "Preload", "s₀"), Range.NOT_NEGATIVE, 0)
            .noting("Compression with the balls seated");
    static final NumberInput ALLOWED_STRESS = NumberInput.of(
                    MEGAPASCAL.of("allowedStress", "Allowed stress", "τa"), Range.POSITIVE, 750)
            .noting("Assumed: about half the strength of spring wire");
    static final NumberInput TARGET =
            NumberInput.of(NEWTON_METRE.of("targetTorque", "Wanted torque", "T*"), Range.POSITIVE, 5);

    static final Quantity TORQUE = NEWTON_METRE.of("releaseTorque", "Release torque", "T");
    static final Quantity SPRING_FORCE = NEWTON.of("springForce", "Spring force at release", "F");

    @Override
    public Description description() {
        return new Description(
                "ball-safety-clutch",
                "Ball safety clutch",
                Subject.DRIVES,
                "At what torque does a ball clutch let go, how hard is a ball loaded, and which spring sets a wanted torque?",
                "overload coupling torque limiter detent release preload wire",
                "V. O. Malashchenko, V. F. Semenyuk, B. R. Lysiak, “Parameters of double action ball overturn coupling”, Hebezeuge und Fördermittel No. 1 (68), 2023.",
                "Preload, friction, the allowed stress and the wanted torque are assumed. The other values are published, or picked from published ranges.",
                List.of(
                        "No published result is confirmed: the paper gives its results only as graphs, which could not be read.",
                        "The torque is derived anew for one spring that holds all balls. The paper's formula sets the whole spring against one ball and comes out z/K times higher; it is shown for comparison and sizes nothing.",
                        "Preload, friction, sizing and the spring check are additions. Friction is taken as full sliding; balls that roll add less.",
                        "Only one flank is taken to push the ball along the shaft. The ball forces ignore friction.",
                        "As in the paper, the ball stays on the flank for the whole groove depth. A real one meets the groove's edge sooner, so with little preload it releases at a lower torque.",
                        "A spring is refused above the allowed stress, and where it would need a pitch of more than half its coil diameter, which is a rule of thumb. So is the contact pressure of 4200 MPa above which a flank is dented."));
    }

    @Override
    public List<InputGroup> inputs() {
        return List.of(
                InputGroup.of(
                        "Balls and grooves",
                        PITCH_DIAMETER,
                        BALLS,
                        BALL_DIAMETER,
                        FLANK_ANGLE,
                        GROOVE_DEPTH,
                        LOAD_SHARING,
                        FRICTION),
                InputGroup.of("Spring", WIRE, COIL, COILS, SHEAR_MODULUS, PRELOAD, ALLOWED_STRESS),
                InputGroup.of("Sizing", TARGET));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(
                        "Preloaded, with friction",
                        values -> values.with(PRELOAD, 20).with(FRICTION, 0.1)),
                new Preset(
                        "Self-locking", values -> values.with(FLANK_ANGLE, 20).with(FRICTION, 0.2)));
    }

    @Override
    public Results calculate(Values values) {
        refuseWhatDoesNotFit(values);
        Clutch clutch = new Clutch(
                values.si(PITCH_DIAMETER),
                values.si(FLANK_ANGLE),
                values.si(FRICTION),
                values.si(GROOVE_DEPTH),
                values.si(PRELOAD),
                new Spring(values.si(WIRE), values.si(COIL), values.si(COILS), values.si(SHEAR_MODULUS)));
        Optional<String> springFault = clutch.spring().fault(clutch.deflection(), values.si(ALLOWED_STRESS));
        Results.Builder results = Results.builder()
                .notChecked(
                        "the spring's fatigue and the room for it, the balls' inertia, re-engagement and reverse rotation");
        release(results, clutch, values, springFault.isEmpty());
        size(results, clutch, values);
        spring(results, clutch, springFault);
        compareWithSource(results, clutch, values);
        return results.build(
                () -> ClutchPlots.of(clutch, values),
                () -> ClutchSketch.of(clutch, values.si(BALL_DIAMETER), values.count(BALLS)));
    }

    private static void refuseWhatDoesNotFit(Values values) {
        double room = values.si(PITCH_DIAMETER) * Math.sin(Math.PI / values.count(BALLS));
        if (room <= values.si(BALL_DIAMETER)) {
            throw BALL_DIAMETER.refusal("must be below " + MILLIMETRE.show(room) + " for " + values.count(BALLS)
                    + " balls to fit on the pitch circle");
        }
        if (values.get(GROOVE_DEPTH) > values.get(BALL_DIAMETER)) {
            throw GROOVE_DEPTH.refusal(
                    "must not exceed the ball diameter of " + MILLIMETRE.show(values.si(BALL_DIAMETER)));
        }
        if (values.si(WIRE) >= values.si(COIL)) {
            throw WIRE.refusal("must be below the coil diameter of " + MILLIMETRE.show(values.si(COIL)));
        }
    }

    /** A torque that the spring never reaches is listed, but does not lead the results. */
    private static void release(Results.Builder results, Clutch clutch, Values values, boolean springHolds) {
        double ballsRadius = values.si(LOAD_SHARING) * values.count(BALLS) * clutch.pitchDiameter() / 2;
        double tangential = clutch.releaseTorque() / ballsRadius;
        double cosine = Math.cos(clutch.flankAngle());
        double ball = values.si(BALL_DIAMETER);
        double highestTorque = Math.max(clutch.releaseTorque(), values.si(TARGET));
        double highestPressure = Clutch.contactPressure(highestTorque / ballsRadius / cosine, ball);
        double moreFriction = clutch.friction() + FRICTION_SPREAD;
        results.section("Release")
                .headlineIf(springHolds, TORQUE, ifItReleases(clutch, clutch.releaseTorque()))
                .figure(
                        NEWTON_METRE.of("liftOffTorque", "Torque at which the balls start to lift", ""),
                        ifItReleases(clutch, clutch.liftOffTorque()))
                .figure(NONE.of("wedgeFactor", "Wedge factor", "q"), clutch.wedgeFactor())
                .section("Most loaded ball")
                .figure(NEWTON.of("tangentialForce", "Tangential force", "Ft"), ifItReleases(clutch, tangential))
                .figure(
                        NEWTON.of("axialForce", "Axial force", "Fx"),
                        ifItReleases(clutch, tangential * Math.tan(clutch.flankAngle())))
                .headlineIf(
                        springHolds,
                        NEWTON.of("normalForce", "Normal force", "FN"),
                        ifItReleases(clutch, tangential / cosine))
                .figure(
                        MEGAPASCAL.of("contactPressure", "Pressure on a flat flank", ""),
                        ifItReleases(clutch, Clutch.contactPressure(tangential / cosine, ball)))
                .failureIf(
                        clutch.selfLocking(),
                        "self-locking",
                        "The clutch is self-locking and never releases. Open the flank angle or lower the friction.")
                .warningIf(
                        !clutch.selfLocking()
                                && clutch.withFlank(clutch.flankAngle(), moreFriction)
                                        .selfLocking(),
                        "nearly-locking",
                        "With a friction of " + NONE.show(moreFriction)
                                + " the clutch would never release, so its torque cannot be relied on. Open the flank angle.")
                .warningIf(
                        !clutch.selfLocking() && highestPressure > DENTING_PRESSURE,
                        "contact-pressure",
                        "At " + NEWTON_METRE.show(highestTorque) + " a ball presses on a flat flank with "
                                + MEGAPASCAL.show(highestPressure)
                                + ", which dents hardened steel. Use more or larger balls, or grooves that fit them.")
                .warningIf(
                        clutch.lift() < ball / 2 * (1 - Math.sin(clutch.flankAngle())),
                        "shallow-groove",
                        "The groove is so shallow that the ball rests on its edges, not on its flanks, and releases at a lower torque.")
                .warningIf(
                        values.get(FLANK_ANGLE) < 20 || values.get(FLANK_ANGLE) > 70,
                        "flank-angle",
                        "The flank angle is outside the 20 to 70° that the source covers.");
    }

    /** Nor does a wire or a preload lead, if it makes a spring that fails or is doubtful. */
    private static void size(Results.Builder results, Clutch clutch, Values values) {
        double target = values.si(TARGET);
        Spring spring = clutch.spring();
        Spring rewired = spring.withWire(clutch.wireFor(target));
        double preload = clutch.preloadFor(target);
        double deflection = preload + clutch.lift();
        boolean releases = !clutch.selfLocking();
        boolean wireFits = releases && rewired.index() > 1;
        boolean preloadFits = releases && preload >= 0;
        Optional<String> wireFault =
                rewired.fault(clutch.deflection(), values.si(ALLOWED_STRESS)).filter(fault -> wireFits);
        Optional<String> preloadFault =
                spring.fault(deflection, values.si(ALLOWED_STRESS)).filter(fault -> preloadFits);
        boolean wireHolds = wireFits && wireFault.isEmpty();
        boolean preloadHolds = preloadFits && preloadFault.isEmpty();
        results.section("For the wanted torque")
                .figure(
                        NEWTON.of("neededForce", "Spring force needed", "F*"),
                        ifItReleases(clutch, clutch.forceFor(target)))
                .headlineIf(
                        wireHolds && !rewired.isHardToCoil(),
                        MILLIMETRE.of("neededWire", "Wire needed at this preload", "dw*"),
                        ifItReleases(clutch, rewired.wire()))
                .headlineIf(
                        preloadHolds && !spring.buckles(deflection),
                        MILLIMETRE.of("neededPreload", "Preload needed with this wire", "s₀*"),
                        ifItReleases(clutch, preload))
                .figure(
                        MEGAPASCAL.of("neededPreloadStress", "Shear stress with that preload", ""),
                        ifItReleases(clutch, spring.shearStress(deflection)))
                .warningIf(
                        releases && !preloadFits,
                        "too-stiff",
                        "This spring is too stiff for the wanted torque even without preload.")
                .warningIf(
                        releases && !wireFits,
                        "wire-too-thick",
                        "The wire for the wanted torque is too thick for this coil diameter.")
                .warningIf(
                        wireHolds && rewired.isHardToCoil(),
                        "needed-wire-index",
                        "The wanted torque needs a wire of " + MILLIMETRE.show(rewired.wire())
                                + ", which is hard to coil: its spring index is outside 4 to 12.")
                .warningIf(
                        preloadHolds && spring.buckles(deflection),
                        "needed-preload-buckles",
                        "The wanted torque needs a preload of " + MILLIMETRE.show(preload)
                                + ", at which the spring buckles unless it is guided.");
        wireFault.ifPresent(fault -> results.verdict(
                false,
                "needed-wire",
                "No wire gives the wanted torque at this preload. With " + MILLIMETRE.show(rewired.wire()) + ", "
                        + fault + "."));
        preloadFault.ifPresent(fault -> results.verdict(
                false,
                "needed-preload",
                "No preload gives the wanted torque with this spring. At " + MILLIMETRE.show(preload) + ", " + fault
                        + "."));
    }

    private static void spring(Results.Builder results, Clutch clutch, Optional<String> fault) {
        Spring spring = clutch.spring();
        results.section("Spring")
                .figure(NEWTON_PER_MILLIMETRE.of("springRate", "Spring rate", "k"), spring.rate())
                .figure(SPRING_FORCE, clutch.releaseForce())
                .figure(NONE.of("springIndex", "Spring index", "C"), spring.index())
                .headlineIf(
                        fault.isPresent(),
                        MEGAPASCAL.of("shearStress", "Shear stress at release", "τ"),
                        Value.of(spring.shearStress(clutch.deflection())))
                .failureIf(
                        fault.isPresent(),
                        "spring",
                        "This spring does not reach the release: " + fault.orElse("") + ".")
                .warningIf(
                        spring.isHardToCoil(),
                        "spring-index",
                        "The spring index is " + NONE.show(spring.index())
                                + "; springs outside 4 to 12 are hard to coil.")
                .warningIf(
                        spring.buckles(clutch.deflection()),
                        "spring-buckles",
                        "The spring buckles before the release, unless a shaft or a sleeve guides it.");
    }

    private static void compareWithSource(Results.Builder results, Clutch clutch, Values values) {
        double allBalls =
                values.count(BALLS) * clutch.withFlank(clutch.flankAngle(), 0).releaseTorque();
        results.section("For comparison only")
                .figure(
                        NEWTON_METRE.of("publishedFormulaTorque", "By the paper's final formula", "Tp"),
                        ifItReleases(clutch, allBalls / values.si(LOAD_SHARING)))
                .figure(
                        NEWTON_METRE.of("springPerBallTorque", "With one such spring for each ball", "Tb"),
                        ifItReleases(clutch, allBalls * values.si(LOAD_SHARING)));
    }

    private static Value ifItReleases(Clutch clutch, double si) {
        return clutch.selfLocking() ? Value.absent("self-locking") : Value.of(si);
    }
}
