package org.boomwright.calculators.mounts;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.MEGAPASCAL;
import static org.boomwright.calculators.Unit.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.ChoiceInput.Option;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Preset;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Subject;
import org.boomwright.calculators.Values;
import org.boomwright.hydraulics.CylinderCatalogue;

/** The least stroke and the pins of a joint's cylinder, for each size of a catalogue. */
public final class CylinderMounts implements Calculator {
    private static final String LIGHTEST = "lightest";

    /** The catalogue gives no ratings, but few cylinders have a higher one. */
    private static final double HIGHEST_USUAL_PRESSURE = 35e6;

    static final List<Joint> JOINTS = List.of(
            Joint.of("Boom", -30, 60, new double[][] {
                {90, 1.1}, {25, 1.4}, {55, 3}, {15, 2.9}, {30, 4}, {15, 4}, {100, 4.1}
            }),
            Joint.of("Stick", 30, -60, new double[][] {{55, 0.8}, {15, 0.7}, {30, 1.8}, {15, 1.8}, {100, 1.9}}),
            Joint.of("Gripper", -150, -30, new double[][] {{30, 0.3}, {15, 0.3}, {100, 0.4}}));
    static final ChoiceInput JOINT = new ChoiceInput(
            "joint",
            "Joint",
            JOINTS.stream().map(joint -> new Option(joint.key(), joint.title())).toList(),
            "boom",
            "Each joint keeps its own swing and masses");
    static final ChoiceInput COMPARED = ChoiceInput.of(
            "comparedJoints",
            "Look for one bore for",
            "3",
            new Option("3", "Boom, stick and gripper"),
            new Option("2", "Boom and stick"),
            new Option("1", "This joint only"));
    static final NumberInput PRESSURE =
            NumberInput.of(MEGAPASCAL.of("pressure", "Working pressure", "p"), Range.between(1, 45), 10);
    static final NumberInput EFFICIENCY =
            NumberInput.of(NONE.of("efficiency", "Efficiency", "η"), Range.between(0.5, 1), 0.9);
    static final NumberInput COUNT = NumberInput.of(NONE.of("cylinders", "Cylinders", "n"), Range.whole(1, 2), 1)
            .noting("Side by side");
    static final NumberInput LOAD_FACTOR =
            NumberInput.of(NONE.of("loadFactor", "Load factor", "k"), Range.between(1, 3), 1.25);
    static final NumberInput END_SHARE = NumberInput.of(
                    NONE.of("leastEndShare", "Least end moment", "κ"), Range.between(0.05, 1), 0.2)
            .noting("As a share of the peak moment");
    static final NumberInput LEAST_ANGLE = NumberInput.of(
                    DEGREE.of("leastTransmissionAngle", "Least angle", "μ"), Range.between(0, 45), 10)
            .noting("Transmission angle to warn below");
    static final NumberInput BUCKLING_SAFETY = NumberInput.of(
                    NONE.of("leastBucklingSafety", "Buckling safety", ""), Range.between(1, 10), 2)
            .noting("Assumed; of the extended rod at full thrust");
    static final ChoiceInput SIZING = ChoiceInput.of(
            "sizing",
            "Cover the load",
            "ends",
            new Option("ends", "At both ends (as published)"),
            new Option("whole-swing", "Over the whole swing"));

    private final CylinderCatalogue catalogue;
    private final ChoiceInput size;

    public CylinderMounts(CylinderCatalogue catalogue) {
        this.catalogue = catalogue;
        Stream<Option> sizes =
                catalogue.cylinders().stream().map(cylinder -> new Option(cylinder.label(), cylinder.label() + " mm"));
        size = new ChoiceInput(
                "cylinder",
                "Cylinder to show, bore/rod",
                Stream.concat(Stream.of(new Option(LIGHTEST, "The lightest that can pass")), sizes)
                        .toList(),
                LIGHTEST,
                "");
    }

    @Override
    public Description description() {
        return new Description(
                "cylinder-mounts",
                "Cylinder mounts",
                Subject.LINKAGES,
                "For each standard cylinder, what is the shortest stroke that swings a loaded boom, stick or gripper, where do the pins go, and which sizes fit?",
                "hydraulic bore lever arm mounting points manipulator joint catalogue",
                "A paper on the kinematic parameters of a truck-mounted manipulator for laying curbstones, Prydniprovska State Academy of Civil Engineering and Architecture (in Russian).",
                "Every value is assumed: a small manipulator with a stone of 100 kg. The paper gives no masses, lengths, angles or pressure.",
                List.of(
                        "The synthesis is derived for Boomwright. The paper states the task, the load and the rule of two pin diameters, but only cites its method.",
                        "None of the paper's numbers can be reproduced, nor its lists of suitable bores. Its trend, that a smaller bore needs a longer stroke and a longer short radius, holds.",
                        "The paper checks the two ends only, which can leave the cylinder too weak between them. Sizing for the whole swing covers that, though not with the least possible stroke.",
                        "The stroke is least for the catalogue's dead length; a lengthened cylinder can need less.",
                        "Buckling is that of a pinned steel strut of the rod's section and the cylinder's extended length, by Euler or, if stout, by Tetmajer."));
    }

    @Override
    public List<InputGroup> inputs() {
        List<InputGroup> groups = new ArrayList<>(List.of(InputGroup.of("Task", JOINT, size, SIZING)));
        JOINTS.forEach(joint -> groups.add(joint.inputs().shownWhen(JOINT, joint.key())));
        groups.add(InputGroup.of(
                "Hydraulics and margins",
                PRESSURE,
                EFFICIENCY,
                COUNT,
                LOAD_FACTOR,
                END_SHARE,
                LEAST_ANGLE,
                BUCKLING_SAFETY,
                COMPARED));
        return groups;
    }

    @Override
    public List<Preset> presets() {
        return Stream.concat(
                        Stream.of(
                                new Preset("Sized for the whole swing", values -> values.with(SIZING, "whole-swing"))),
                        JOINTS.stream()
                                .skip(1)
                                .map(joint -> new Preset(
                                        "Example " + joint.key(), values -> values.with(JOINT, joint.key()))))
                .toList();
    }

    @Override
    public Results calculate(Values values) {
        Joint joint = JOINTS.stream()
                .filter(each -> values.is(JOINT, each.key()))
                .findFirst()
                .orElseThrow();
        List<Fit> fits = fits(joint, values);
        Fit best = best(fits);
        Fit shown = fits.stream()
                .filter(fit -> values.is(size, fit.cylinder().label()))
                .findFirst()
                .orElse(best);
        Layout layout = joint.layout(values);
        Results.Builder results = Results.builder()
                .warningIf(
                        values.si(PRESSURE) > HIGHEST_USUAL_PRESSURE,
                        "pressure",
                        "Few cylinders are rated for more than 35 MPa. Ask the maker.");
        MountResults.judge(results, fits, shown, best);
        MountResults.describe(results, shown, layout);
        results.table(MountResults.table(joint, fits, layout).choosing(size));
        int compared = Integer.parseInt(values.get(COMPARED));
        if (compared > 1) {
            Map<Joint, List<Fit>> byJoint = new LinkedHashMap<>();
            JOINTS.subList(0, compared)
                    .forEach(each -> byJoint.put(each, each.equals(joint) ? fits : fits(each, values)));
            MountResults.compare(results, byJoint);
        }
        return results.build(() -> MountPlots.of(fits, shown), () -> MountSketch.of(shown, layout));
    }

    private List<Fit> fits(Joint joint, Values values) {
        Duty duty = new Duty(
                values.si(PRESSURE) * values.si(EFFICIENCY),
                values.count(COUNT),
                values.si(LOAD_FACTOR),
                values.si(END_SHARE),
                values.si(LEAST_ANGLE),
                values.si(BUCKLING_SAFETY));
        Sizing sizing = joint.sizing(values, duty);
        return catalogue.cylinders().stream()
                .map(cylinder -> sizing.fit(cylinder, values.is(SIZING, "whole-swing")))
                .toList();
    }

    /** The lightest that passes, or else the lightest that would with longer lever arms, or else the nearest miss. */
    private static Fit best(List<Fit> fits) {
        Comparator<Fit> byMiss = Comparator.comparingDouble(
                fit -> Math.max(fit.stroke() / fit.cylinder().maxStroke(), fit.leastRadius() / fit.shortRadius()));
        return fits.stream()
                .filter(Fit::passes)
                .min(Comparator.comparingDouble(Fit::mass))
                .or(() -> fits.stream()
                        .sorted(Comparator.comparingDouble(Fit::mass))
                        .filter(fit -> fit.overTheWholeSwing().passes())
                        .findFirst())
                .or(() -> fits.stream().min(byMiss))
                .orElseThrow();
    }
}
