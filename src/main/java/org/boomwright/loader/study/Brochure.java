package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Any of the figures that a maker prints, in SI units: the values of {@link Section#BROCHURE}, and the tyre. */
public record Brochure(Map<StudyValue, Double> figures, Optional<Tyre> tyre) {
    public static final Brochure EMPTY = new Brochure(Map.of(), Optional.empty());

    /** The figures that are values of the study just as they stand. */
    static final Map<StudyValue, StudyValue> SAME_AS = Map.of(
            BROCHURE_BUCKET, BUCKET_VOLUME,
            BROCHURE_DUMP_CLEARANCE, DUMP_HEIGHT,
            BROCHURE_BREAKOUT, BREAKOUT_FORCE,
            BROCHURE_RAISE_TIME, LIFT_TIME,
            BROCHURE_PRESSURE, WORKING_PRESSURE,
            BROCHURE_ARTICULATION, ARTICULATION,
            BROCHURE_BOOM_LENGTH, BOOM_LENGTH,
            BROCHURE_PIVOT_HEIGHT, PIVOT_HEIGHT);

    public Brochure {
        figures = Map.copyOf(figures);
    }

    public OptionalDouble find(StudyValue figure) {
        Double given = figures.get(figure);
        return given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
    }

    public boolean has(StudyValue figure) {
        return figures.containsKey(figure);
    }

    /** The values of the study that these figures state, and which are therefore no estimates. */
    public List<StudyValue> statedValues() {
        return figures.keySet().stream()
                .map(SAME_AS::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public Brochure with(StudyValue figure, double value) {
        Map<StudyValue, Double> more = new HashMap<>(figures);
        more.put(figure, value);
        return new Brochure(more, tyre);
    }

    /** Leaves a figure that is given as it is. */
    public Brochure orElse(StudyValue figure, double estimate) {
        return with(figure, find(figure).orElse(estimate));
    }

    public Brochure withTyre(Tyre size) {
        return new Brochure(figures, Optional.of(size));
    }

    /** The figures that the other lacks or states differently. */
    Brochure without(Brochure other) {
        Map<StudyValue, Double> rest = new HashMap<>(figures);
        rest.entrySet().removeAll(other.figures.entrySet());
        return new Brochure(rest, tyre.equals(other.tyre) ? Optional.empty() : tyre);
    }
}
