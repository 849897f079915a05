package org.boomwright.loader.checks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.Packaging;

/**
 * What a verdict on a study's variants covers.
 *
 * @param checked the constraints that the study asks for
 * @param switchedOff those that it could ask for, and does not
 */
public record Coverage(List<Constraint> checked, List<Constraint> switchedOff) {
    /** What lies outside the model. */
    public static final String NEVER_CHECKED =
            "Fatigue, impact, side loads, welds, hoses and the strength of frames and members are never checked.";

    public static Coverage of(LoaderStudy study) {
        Set<Constraint> checked = EnumSet.range(Constraint.ASSEMBLY, Constraint.BREAKOUT);
        checked.addAll(OperatingChecks.of(study));
        study.packaging().ifPresent(packaging -> {
            checked.addAll(Clearances.CONSTRAINTS);
            // No moving part runs in the wheels' lane, so a zone there alone checks nothing.
            if (packaging.keepOut().stream().allMatch(zone -> zone.lanes().equals(Set.of(Packaging.Lane.WHEELS)))) {
                checked.remove(Constraint.CLEAR_KEEP_OUT);
            }
        });
        return new Coverage(
                List.copyOf(checked),
                Stream.of(Constraint.values())
                        // A tipping load is no check to switch on: it is required only by a brochure that states it.
                        .filter(constraint -> !checked.contains(constraint) && constraint != Constraint.TIPPING_LOAD)
                        .toList());
    }

    public boolean checksClearances() {
        return checked.contains(Constraint.CLEAR_AXLE);
    }

    /** Such as "assembly, transmission angle, cylinder sizes, …", without a full stop. */
    public String checkedInWords() {
        return words(checked);
    }

    /** All that is not checked, in one or two sentences. */
    public String notChecked() {
        return (switchedOff.isEmpty() ? "" : "Not checked in this study: " + words(switchedOff) + ". ") + NEVER_CHECKED;
    }

    private String words(List<Constraint> constraints) {
        return constraints.stream().map(this::topic).distinct().collect(Collectors.joining(", "));
    }

    private String topic(Constraint constraint) {
        if (constraint == Constraint.CLEAR_KEEP_OUT && checksClearances()) {
            return "keep-out zones";
        }
        if (Clearances.CONSTRAINTS.contains(constraint)) {
            return "clearances between the parts";
        }
        return EnumSet.range(Constraint.BOOM_DEAD_LENGTH, Constraint.BUCKET_LIFT)
                        .contains(constraint)
                ? "the cylinders' length, stroke, speed, buckling and force"
                : constraint.plainName().toLowerCase(Locale.ROOT);
    }
}
