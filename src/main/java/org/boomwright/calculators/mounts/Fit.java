package org.boomwright.calculators.mounts;

import static java.util.stream.Collectors.joining;
import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NONE;
import static org.boomwright.calculators.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.hydraulics.Cylinder;

/**
 * One catalogue size on one joint.
 *
 * @param armFactor by which both end arms were lengthened to cover the whole swing
 * @param utilisation the highest ratio of factored load to capacity over the swing
 * @param reachable false if the whole swing was to be covered, and no factor does it
 */
record Fit(Sizing sizing, Cylinder cylinder, Mount mount, double armFactor, double utilisation, boolean reachable) {
    private static final double OVERLOADED = 1.001;
    private static final double YOUNG_MODULUS = 210e9;
    private static final double ROD_YIELD = 350e6;

    /** Why a size is rejected or doubtful. */
    record Objection(boolean rejects, String code, String reason) {}

    /** Any shorter, and there is no room for the lugs. */
    double leastRadius() {
        return 2 * cylinder.pinDiameter();
    }

    double stroke() {
        return mount.stroke();
    }

    double shortRadius() {
        return mount.shortRadius();
    }

    double longRadius() {
        return mount.longRadius();
    }

    double arm(double share) {
        return mount.arm(share * sizing.swing().range());
    }

    double capacity(double share) {
        return sizing.capacity(cylinder, mount, share);
    }

    double transmissionAngle() {
        return Math.asin(Math.min(1, Math.min(arm(0), arm(1)) / mount.shortRadius()));
    }

    double sweptVolume() {
        return sizing.duty().count() * cylinder.pistonArea() * mount.stroke();
    }

    double mass() {
        return sizing.duty().count() * cylinder.mass(mount.stroke());
    }

    double bucklingSafety() {
        return cylinder.bucklingLoad(mount.extended(), YOUNG_MODULUS, ROD_YIELD)
                / (sizing.duty().pressure() * cylinder.pistonArea());
    }

    Fit overTheWholeSwing() {
        return utilisation <= Sizing.COVERED || !reachable ? this : sizing.fit(cylinder, true);
    }

    List<Objection> objections() {
        List<Objection> objections = new ArrayList<>();
        if (mount.shortRadius() < leastRadius()) {
            objections.add(new Objection(
                    true,
                    "radius",
                    "the short radius is below two pin diameters, " + MILLIMETRE.show(leastRadius())
                            + ", which leaves no room for the lugs"));
        }
        if (mount.stroke() > cylinder.maxStroke()) {
            objections.add(new Objection(
                    true, "stroke", "the stroke is above the catalogue's " + MILLIMETRE.show(cylinder.maxStroke())));
        }
        if (bucklingSafety() < sizing.duty().bucklingSafety()) {
            objections.add(new Objection(
                    true, "buckling", "the rod's safety against buckling is only " + NONE.show(bucklingSafety())));
        }
        if (!reachable) {
            objections.add(new Objection(
                    true, "mid-swing", "even lever arms ten times as long do not cover the load in mid-swing"));
        } else if (utilisation > OVERLOADED) {
            objections.add(new Objection(
                    true,
                    "mid-swing",
                    "in mid-swing the factored load is " + PERCENT.show(utilisation) + " of the capacity"));
        }
        if (transmissionAngle() < sizing.duty().leastTransmissionAngle()) {
            objections.add(new Objection(
                    false, "angle", "the transmission angle falls to " + DEGREE.show(transmissionAngle())));
        }
        if (mount.equalRadii()) {
            objections.add(new Objection(
                    false,
                    "equal-radii",
                    "no triangle gives both lever arms exactly, so it is stronger than needed with the rod out"));
        }
        return objections;
    }

    boolean passes() {
        return objections().stream().noneMatch(Objection::rejects);
    }

    /** Such as "rejected: stroke, mid-swing; warning: angle". */
    String verdict() {
        String warnings = codes(false);
        return (passes() ? "passes" : "rejected: " + codes(true))
                + (warnings.isEmpty() ? "" : "; warning: " + warnings);
    }

    private String codes(boolean rejecting) {
        return objections().stream()
                .filter(objection -> objection.rejects() == rejecting)
                .map(Objection::code)
                .collect(joining(", "));
    }
}
