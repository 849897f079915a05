package org.boomwright.loader.criteria;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.Scatter;
import org.boomwright.loader.mechanism.LinkageType;

/** The {@link Scatter} of a Z-bar, by its own criteria and pins. */
public record Tolerances(
        Map<LoaderCriterion, Response> criteria,
        Map<Constraint, Response> margins,
        double feasibleShare,
        double jammedShare) {

    public static final int SIMULATED_MACHINES = Scatter.SIMULATED_MACHINES;

    /** What can be out of place. */
    public enum Source {
        O23,
        O24,
        O33,
        O5,
        O54,
        O56,
        O46,
        LINK;

        public String plainName() {
            return this == LINK
                    ? Parameter.LINK_LENGTH.plainName()
                    : Pin.valueOf(name()).in(LinkageType.Z_BAR).label();
        }
    }

    /** A {@link Scatter.Spread}. */
    public record Response(double nominal, Map<Source, Interval> changes, Interval likely) {
        private static Response of(Scatter.Spread spread) {
            Map<Source, Interval> changes = new EnumMap<>(Source.class);
            for (Source source : Source.values()) {
                changes.put(source, Objects.requireNonNull(spread.changes().get(source.plainName())));
            }
            return new Response(spread.nominal(), Collections.unmodifiableMap(changes), spread.likely());
        }

        public Interval worstCase() {
            return Scatter.worstCase(nominal, changes);
        }

        public Source mostSensitive() {
            return Scatter.widest(changes);
        }
    }

    /** See {@link Scatter#of}. */
    public static Optional<Tolerances> of(LoaderStudy study, Design design, double radius) {
        return Scatter.of(study.withCriteria(Measure.BASIC), design, radius).map(scatter -> {
            Map<LoaderCriterion, Response> criteria = new EnumMap<>(LoaderCriterion.class);
            for (LoaderCriterion criterion : LoaderCriterion.values()) {
                criteria.put(
                        criterion,
                        Response.of(Objects.requireNonNull(scatter.criteria().get(criterion.measure()))));
            }
            Map<Constraint, Response> margins = new EnumMap<>(Constraint.class);
            scatter.margins().forEach((constraint, spread) -> margins.put(constraint, Response.of(spread)));
            return new Tolerances(
                    Collections.unmodifiableMap(criteria),
                    Collections.unmodifiableMap(margins),
                    scatter.feasibleShare(),
                    scatter.jammedShare());
        });
    }
}
