package org.boomwright.calculators.mounts;

import static java.util.stream.Collectors.joining;
import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.LITRE;
import static org.boomwright.calculators.Unit.MILLIMETRE;
import static org.boomwright.calculators.Unit.NEWTON_METRE;
import static org.boomwright.calculators.Unit.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Value;
import org.boomwright.input.Numbers;

/** The figures and tables of the fitted cylinders. What is said of the shown size is a column for all sizes too. */
final class MountResults {
    private static final Quantity SIZE = NONE.of("cylinder", "Bore/rod", "");

    private record Measure(Quantity quantity, boolean headline, ToDoubleFunction<Fit> value) {
        Measure(Quantity quantity, ToDoubleFunction<Fit> value) {
            this(quantity, false, value);
        }

        Value of(Fit fit) {
            return Value.of(value.applyAsDouble(fit));
        }
    }

    private MountResults() {}

    private static Map<String, List<Measure>> measures(Layout layout) {
        Map<String, List<Measure>> sections = new LinkedHashMap<>();
        sections.put(
                "Mount",
                List.of(
                        new Measure(MILLIMETRE.of("stroke", "Stroke", "S"), true, Fit::stroke),
                        new Measure(MILLIMETRE.of("shortRadius", "Short radius", "ρ"), true, Fit::shortRadius),
                        new Measure(MILLIMETRE.of("longRadius", "Long radius", "l"), true, Fit::longRadius),
                        new Measure(NONE.of("utilisation", "Utilisation", "U"), true, Fit::utilisation),
                        new Measure(
                                DEGREE.of("openingAngle", "Angle of the radii, rod in", "γ₀"),
                                fit -> fit.mount().openingAngle()),
                        new Measure(
                                DEGREE.of("transmissionAngle", "Least transmission angle", "μ"),
                                Fit::transmissionAngle)));
        sections.put(
                "Cylinder",
                List.of(
                        new Measure(
                                MILLIMETRE.of("retracted", "Length, rod in", "L₀"),
                                fit -> fit.mount().retracted()),
                        new Measure(
                                MILLIMETRE.of("extended", "Length, rod out", "L₁"),
                                fit -> fit.mount().extended()),
                        new Measure(LITRE.of("sweptVolume", "Swept volume", ""), Fit::sweptVolume),
                        new Measure(KILOGRAM.of("mass", "Mass", ""), Fit::mass)));
        sections.put(
                "Lever arms and capacity",
                List.of(
                        new Measure(MILLIMETRE.of("armIn", "Lever arm, rod in", "h₀"), fit -> fit.arm(0)),
                        new Measure(MILLIMETRE.of("armOut", "Lever arm, rod out", "h₁"), fit -> fit.arm(1)),
                        new Measure(NONE.of("armFactor", "Arm factor for the whole swing", "λ"), Fit::armFactor),
                        new Measure(NEWTON_METRE.of("capacityIn", "Capacity, rod in", ""), fit -> fit.capacity(0)),
                        new Measure(NEWTON_METRE.of("capacityOut", "Capacity, rod out", ""), fit -> fit.capacity(1))));
        sections.put(
                "Pins, from the joint",
                List.of(
                        new Measure(
                                MILLIMETRE.of("basePinX", "Base pin", "x"),
                                fit -> layout.basePin(fit).x()),
                        new Measure(
                                MILLIMETRE.of("basePinY", "Base pin", "y"),
                                fit -> layout.basePin(fit).y()),
                        new Measure(
                                MILLIMETRE.of("drivenPinX", "Driven pin, rod in", "x"),
                                fit -> layout.drivenPin(fit, 0).x()),
                        new Measure(
                                MILLIMETRE.of("drivenPinY", "Driven pin, rod in", "y"),
                                fit -> layout.drivenPin(fit, 0).y()),
                        new Measure(
                                MILLIMETRE.of("drivenPinAlong", "Driven pin along its link", ""),
                                fit -> layout.drivenPinOnLink(fit).x()),
                        new Measure(
                                MILLIMETRE.of("drivenPinAcross", "Driven pin across its link", ""),
                                fit -> layout.drivenPinOnLink(fit).y()),
                        new Measure(
                                DEGREE.of("drivenPinAngle", "Driven pin from its link's axis", ""),
                                fit -> layout.drivenPinOnLink(fit).angle())));
        sections.put(
                "Rod",
                List.of(new Measure(NONE.of("bucklingSafety", "Safety against buckling", ""), Fit::bucklingSafety)));
        return sections;
    }

    static void describe(Results.Builder results, Fit shown, Layout layout) {
        Swing swing = shown.sizing().swing();
        results.section("Mount")
                .headline(
                        NONE.of("cylinder", "Bore/rod in mm", ""),
                        Value.of(shown.cylinder().label()));
        measures(layout).forEach((section, measures) -> {
            results.section(section);
            for (Measure measure : measures) {
                results.headlineIf(measure.headline(), measure.quantity(), measure.of(shown));
            }
        });
        results.section("Load, positive against extension")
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
        List<Measure> measures =
                measures(layout).values().stream().flatMap(List::stream).toList();
        List<Quantity> columns = Stream.concat(
                        Stream.of(SIZE, NONE.of("verdict", "Verdict", "")),
                        measures.stream().map(Measure::quantity))
                .toList();
        return ResultTable.of(
                "sizes",
                "Every size on the " + joint.key(),
                columns,
                fits.stream()
                        .map(fit -> Stream.concat(
                                        Stream.of(Value.of(fit.cylinder().label()), Value.of(fit.verdict())),
                                        measures.stream().map(measure -> measure.of(fit)))
                                .toList())
                        .toList());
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
