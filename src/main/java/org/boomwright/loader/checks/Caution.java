package org.boomwright.loader.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.JamException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.forces.DesignLoads;
import org.boomwright.loader.study.StudyValue;

/**
 * A limit that a design exceeds although no constraint forbids it, because the cure lies outside the linkage.
 *
 * @param key the name in the output of commands
 */
public record Caution(String key, String sentence) {
    private static final String PINS = "pinBearing";

    /** Takes some milliseconds, for the design loads. */
    public static List<Caution> of(Loader loader) {
        return Stream.concat(overload(loader).stream(), pins(loader, DesignLoads.of(loader)).stream())
                .toList();
    }

    /** None for a design that cannot move through its working range. */
    public static List<Caution> of(LoaderStudy study, Design design) {
        try {
            return Loader.of(study, design).map(Caution::of).orElse(List.of());
        } catch (JamException jam) {
            return List.of();
        }
    }

    private static Optional<Caution> overload(Loader loader) {
        double payload = loader.study().payload();
        double rated = new DataSheet(loader).ratedLoad().orElse(Double.POSITIVE_INFINITY);
        if (payload <= rated) {
            return Optional.empty();
        }
        return Optional.of(
                new Caution(
                        "ratedLoad",
                        "A full bucket weighs " + Numbers.fixed(payload, 0) + " kg, above the rated load of "
                                + Numbers.fixed(rated, 0)
                                + " kg, which is half the tipping load at full turn. Take a smaller bucket, or add counterweight."));
    }

    /** The catalogue's pins against the allowed bearing pressure. */
    public static Optional<Caution> pins(Loader loader, DesignLoads loads) {
        double allowed = DesignLoads.allowedInEyes(loader.study());
        String pressed = loads.joints().stream()
                .filter(load -> load.fromCatalogue() && load.bearingPressure() > allowed)
                .map(load -> load.joint().symbol() + " " + Numbers.fixed(load.bearingPressure() / 1e6, 0) + " MPa")
                .collect(Collectors.joining(", "));
        return pressed.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Caution(
                                PINS,
                                "At their design loads, catalogue pins bear more than the allowed "
                                        + Numbers.significant(allowed / 1e6, 4) + " MPa: " + pressed
                                        + ". Confirm the rating of the cylinders' eye bearings with their maker, or order larger pins."));
    }

    /** With where to settle it, which is of no use to a stakeholder or in a report. */
    public String forDesigner() {
        return key.equals(PINS)
                ? sentence + " Enter the maker's figure as “" + StudyValue.EYE_BEARING.label()
                        + "” on the Machine page's Structure tab."
                : sentence;
    }
}
