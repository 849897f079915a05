package org.boomwright.calculators.mounts;

import static java.util.stream.Collectors.joining;
import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.LITRE;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Value;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** The figures and tables of the fitted cylinders. What is said of the shown size is a column for all sizes too. */
final class MountResults {
    private static final Quantity SIZE = NONE.of("cylinder", "Bore/rod", "");

    private MountResults() {}

    private static Results.Builder measure(Results.Builder results, Fit fit, Layout layout) {
        Mount mount = fit.mount();
        Vec2 base = layout.basePin(fit);
        Vec2 driven = layout.drivenPin(fit, 0);
        Vec2 onLink = layout.drivenPinOnLink(fit);
        return results.section("Mount")
                .headline(MILLIMETRE.of("stroke", "Stroke", "S"), fit.stroke())
                .headline(MILLIMETRE.of("shortRadius", "Short radius", "ρ"), fit.shortRadius())
                .headline(MILLIMETRE.of("longRadius", "Long radius", "l"), fit.longRadius())
                .headline(NONE.of("utilisation", "Utilisation", "U"), fit.utilisation())
                .figure(DEGREE.of("openingAngle", "Angle of the radii, rod in", "γ₀"), mount.openingAngle())
                .figure(DEGREE.of("transmissionAngle", "Least transmission angle", "μ"), fit.transmissionAngle())
                .section("Cylinder")
                .figure(MILLIMETRE.of("retracted", "Length, rod in", "L₀"), mount.retracted())
                .figure(MILLIMETRE.of("extended", "Length, rod out", "L₁"), mount.extended())
                .figure(LITRE.of("sweptVolume", "Swept volume", ""), fit.sweptVolume())
                .figure(KILOGRAM.of("mass", "Mass", ""), fit.mass())
                .section("Lever arms and capacity")
                .figure(MILLIMETRE.of("armIn", "Lever arm, rod in", "h₀"), fit.arm(0))
                .figure(MILLIMETRE.of("armOut", "Lever arm, rod out", "h₁"), fit.arm(1))
                .figure(NONE.of("armFactor", "Arm factor for the whole swing", "λ"), fit.armFactor())
                .figure(NEWTON_METRE.of("capacityIn", "Capacity, rod in", ""), fit.capacity(0))
                .figure(NEWTON_METRE.of("capacityOut", "Capacity, rod out", ""), fit.capacity(1))
                .section("Pins, from the joint")
                .figure(MILLIMETRE.of("basePinX", "Base pin", "x"), base.x())
                .figure(MILLIMETRE.of("basePinY", "Base pin", "y"), base.y())
                .figure(MILLIMETRE.of("drivenPinX", "Driven pin, rod in", "x"), driven.x())
                .figure(MILLIMETRE.of("drivenPinY", "Driven pin, rod in", "y"), driven.y())
                .figure(MILLIMETRE.of("drivenPinAlong", "Driven pin along its link", ""), onLink.x())
                .figure(MILLIMETRE.of("drivenPinAcross", "Driven pin across its link", ""), onLink.y())
                .figure(DEGREE.of("drivenPinAngle", "Driven pin from its link's axis", ""), onLink.angle())
                .section("Rod")
                .figure(NONE.of("bucklingSafety", "Safety against buckling", ""), fit.bucklingSafety());
    }

    static void describe(Results.Builder results, Fit shown, Layout layout) {
        Swing swing = shown.sizing().swing();
        results.section("Mount")
                .headline(
                        NONE.of("cylinder", "Bore/rod in mm", ""),
                        Value.of(shown.cylinder().label()));
        measure(results, shown, layout)
                .section("Load, positive against extension")
                .figure(NEWTON_METRE.of("momentIn", "Moment, rod in", ""), swing.moment(0))
                .figure(NEWTON_METRE.of("momentOut", "Moment, rod out", ""), swing.moment(1))
                .figure(
                        NEWTON_METRE.of("peakMoment", "Largest moment", ""),
                        shown.sizing().peakMoment())
                .figure(NONE.of("chamberIn", "Working chamber, rod in", ""), Value.of(chamber(swing.moment(0))))
                .figure(NONE.of("chamberOut", "Working chamber, rod out", ""), Value.of(chamber(swing.moment(1))));
    }

    static String chamber(double moment) {
        return moment >= 0 ? "piston side" : "rod side";
    }

    static void judge(Results.Builder results, List<Fit> fits, Fit shown, Fit best) {
        long passing = fits.stream().filter(Fit::passes).count();
        String name = "Cylinder " + shown.cylinder().label();
        Fit lengthened =
                Optional.of(shown.overTheWholeSwing()).filter(Fit::passes).orElseGet(best::overTheWholeSwing);
        results.notChecked("the cylinder's pressure rating, pins and lugs, inertia, back pressure and collisions");
        if (shown.passes()) {
            results.verdict(
                    true, "passes", name + " passes. In all, " + passing + " of the " + fits.size() + " sizes do.");
        } else if (passing == 0 && !lengthened.passes()) {
            results.verdict(false, "none-passes", "No size passes. " + remedy(best.overTheWholeSwing()));
        } else if (lengthened.passes() && !fits.contains(lengthened)) {
            results.note(
                    "whole-swing",
                    "Cylinder " + lengthened.cylinder().label() + " passes with a stroke of "
                            + MILLIMETRE.show(lengthened.stroke())
                            + ": set “Cover the load” to “Over the whole swing”.");
        }
        for (Fit.Objection objection : shown.objections()) {
            if (objection.rejects()) {
                results.verdict(false, objection.code(), name + " is rejected: " + objection.reason() + ".");
            } else {
                results.warningIf(true, objection.code(), name + ": " + objection.reason() + ".");
            }
        }
    }

    private static String remedy(Fit nearest) {
        boolean single = nearest.sizing().duty().count() == 1;
        if (nearest.shortRadius() >= nearest.leastRadius()
                && nearest.stroke() <= nearest.cylinder().maxStroke()) {
            return "Try another pressure, number of cylinders or swing.";
        }
        return nearest.stroke() > nearest.cylinder().maxStroke()
                ? "Raise the pressure" + (single ? " or use two cylinders." : " or lighten the load.")
                : "Lower the pressure" + (single ? "." : " or use one cylinder.");
    }

    static ResultTable table(Joint joint, List<Fit> fits, Layout layout) {
        List<List<Figure>> rows = fits.stream().map(fit -> row(fit, layout)).toList();
        return ResultTable.of(
                "sizes",
                "Every size on the " + joint.key(),
                rows.get(0).stream().map(Figure::quantity).toList(),
                rows.stream()
                        .map(row -> row.stream().map(Figure::value).toList())
                        .toList());
    }

    private static List<Figure> row(Fit fit, Layout layout) {
        Results.Builder row = Results.builder()
                .figure(SIZE, Value.of(fit.cylinder().label()))
                .figure(NONE.of("verdict", "Verdict", ""), Value.of(fit.verdict()));
        return measure(row, fit, layout)
                .build(List::of, () -> MountSketch.of(fit, layout))
                .figures();
    }

    /** A bore suits a joint if it passes with one of its rods, once the whole swing is covered. */
    static void compare(Results.Builder results, Map<Joint, List<Fit>> byJoint) {
        results.section("Bores that pass if sized for the whole swing, in mm");
        List<List<String>> passing = new ArrayList<>();
        byJoint.forEach((joint, fits) -> {
            List<String> bores = fits.stream()
                    .filter(fit -> fit.overTheWholeSwing().passes())
                    .map(fit -> Numbers.plain(MILLIMETRE.fromSi(fit.cylinder().bore())))
                    .distinct()
                    .toList();
            passing.add(bores);
            results.figure(NONE.of(joint.key() + "Bores", joint.title(), ""), listed(bores.stream()));
        });
        results.figure(
                NONE.of("commonBores", "All these joints", ""),
                listed(passing.get(0).stream()
                        .filter(bore -> passing.stream().allMatch(bores -> bores.contains(bore)))));
    }

    private static Value listed(Stream<String> bores) {
        String list = bores.collect(joining(", "));
        return Value.of(list.isEmpty() ? "none" : list);
    }
}
