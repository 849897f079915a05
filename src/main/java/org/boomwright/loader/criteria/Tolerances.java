package org.boomwright.loader.criteria;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;

/**
 * How the criteria and margins of a design respond when its holes are bored out of place. O3 and O4 are the datums. The
 * cylinders' end stops are taken to be set on assembly, so that each machine still reaches its key poses.
 *
 * @param criteria in each criterion's unit
 * @param margins in each constraint's unit
 * @param feasibleShare of simulated machines with every hole misplaced at random
 * @param jammedShare of those that do not assemble or have a dead point, which the responses leave out
 */
public record Tolerances(
        Map<LoaderCriterion, Response> criteria,
        Map<Constraint, Response> margins,
        double feasibleShare,
        double jammedShare) {
    public static final int SIMULATED_MACHINES = 400;

    private static final int DIRECTIONS = 12;
    private static final long SEED = 1;
    private static final double TAIL_PERCENT = 2.5;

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
                    ? "Link length"
                    : name() + " " + Pin.valueOf(name()).plainName();
        }
    }

    /**
     * The spread of one result.
     *
     * @param changes from nominal, with one hole at a time anywhere on the edge of its tolerance
     * @param likely the values of the middle 95 % of the simulated machines
     */
    public record Response(double nominal, Map<Source, Interval> changes, Interval likely) {

        /** The values when all changes add up. */
        public Interval worstCase() {
            return new Interval(
                    nominal
                            + changes.values().stream()
                                    .mapToDouble(Interval::min)
                                    .sum(),
                    nominal
                            + changes.values().stream()
                                    .mapToDouble(Interval::max)
                                    .sum());
        }

        public Source mostSensitive() {
            return Collections.max(
                            changes.entrySet(),
                            Comparator.comparingDouble(
                                    change -> change.getValue().width()))
                    .getKey();
        }
    }

    /**
     * Takes some 500 evaluations, and always gives the same result.
     *
     * @param radius in metres: how far a hole may be from its place, and the link from its length
     * @return empty if the design itself has no scores
     */
    public static Optional<Tolerances> of(LoaderStudy study, Design design, double radius) {
        Evaluation nominal = Evaluation.of(study, design);
        if (nominal.scores().isEmpty()) {
            return Optional.empty();
        }
        Map<Source, List<Evaluation>> alone = new EnumMap<>(Source.class);
        for (Source source : Source.values()) {
            alone.put(
                    source,
                    IntStream.range(0, DIRECTIONS)
                            .mapToObj(step -> moved(
                                    design.linkage(), source, Vec2.polar(radius, Angles.TURN * step / DIRECTIONS)))
                            .map(linkage -> Evaluation.of(study, design.with(linkage)))
                            .toList());
        }
        SplittableRandom random = new SplittableRandom(SEED);
        List<Evaluation> together = Stream.generate(
                        () -> Evaluation.of(study, design.with(scattered(design.linkage(), radius, random))))
                .limit(SIMULATED_MACHINES)
                .toList();

        Trials trials = new Trials(nominal, alone, together);
        Map<LoaderCriterion, Response> criteria = new EnumMap<>(LoaderCriterion.class);
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            criteria.put(
                    criterion,
                    trials.response(trial -> trial.scores().orElseThrow().get(criterion)));
        }
        Map<Constraint, Response> margins = new EnumMap<>(Constraint.class);
        for (Constraint constraint : Constraint.values()) {
            margins.put(
                    constraint,
                    trials.response(
                            trial -> trial.check(constraint).orElseThrow().marginInUnit()));
        }
        return Optional.of(new Tolerances(
                Collections.unmodifiableMap(criteria),
                Collections.unmodifiableMap(margins),
                (double) together.stream().filter(Evaluation::feasible).count() / SIMULATED_MACHINES,
                (double) together.stream()
                                .filter(trial -> trial.scores().isEmpty())
                                .count()
                        / SIMULATED_MACHINES));
    }

    private record Trials(Evaluation nominal, Map<Source, List<Evaluation>> alone, List<Evaluation> together) {
        Response response(ToDoubleFunction<Evaluation> result) {
            double centre = result.applyAsDouble(nominal);
            Map<Source, Interval> changes = new EnumMap<>(Source.class);
            alone.forEach((source, trials) -> {
                DoubleSummaryStatistics spread =
                        Arrays.stream(values(trials, result)).summaryStatistics();
                changes.put(source, new Interval(spread.getMin() - centre, spread.getMax() - centre));
            });
            double[] values = values(together, result);
            Percentile percentile = new Percentile();
            return new Response(
                    centre,
                    Collections.unmodifiableMap(changes),
                    new Interval(
                            percentile.evaluate(values, TAIL_PERCENT),
                            percentile.evaluate(values, 100 - TAIL_PERCENT)));
        }

        private double[] values(List<Evaluation> trials, ToDoubleFunction<Evaluation> result) {
            return Stream.concat(Stream.of(nominal), trials.stream())
                    .filter(trial -> trial.scores().isPresent())
                    .mapToDouble(result)
                    .toArray();
        }
    }

    /** Each hole evenly anywhere inside its circle. */
    private static Linkage scattered(Linkage nominal, double radius, SplittableRandom random) {
        Linkage linkage = nominal;
        for (Source source : Source.values()) {
            linkage = moved(
                    linkage,
                    source,
                    Vec2.polar(radius * Math.sqrt(random.nextDouble()), Angles.TURN * random.nextDouble()));
        }
        return linkage;
    }

    private static Linkage moved(Linkage linkage, Source source, Vec2 shift) {
        return switch (source) {
            case O23 -> movedArm(linkage, Parameter.BOOM_MOUNT_RADIUS, Parameter.BOOM_MOUNT_ANGLE, shift);
            case O24 -> movedArm(linkage, Parameter.BUCKET_MOUNT_RADIUS, Parameter.BUCKET_MOUNT_ANGLE, shift);
            case O46 -> movedArm(linkage, Parameter.BUCKET_ARM, Parameter.BUCKET_ARM_ANGLE, shift);
            case O54 -> movedArm(linkage, Parameter.ROCKER_CYLINDER_ARM, Parameter.ROCKER_BEND, shift);
            case O56 -> movedArm(linkage, Parameter.ROCKER_LINK_ARM, Parameter.ROCKER_BEND, shift);
            case O33 -> added(added(linkage, Parameter.BOOM_EYE_X, shift.x()), Parameter.BOOM_EYE_Y, shift.y());
            case O5 -> added(added(linkage, Parameter.ROCKER_PIVOT_X, shift.x()), Parameter.ROCKER_PIVOT_Y, shift.y());
            case LINK -> added(linkage, Parameter.LINK_LENGTH, shift.x());
        };
    }

    /** The shift's x is along the arm. */
    private static Linkage movedArm(Linkage linkage, Parameter length, Parameter angle, Vec2 shift) {
        Vec2 arm = new Vec2(linkage.get(length), 0).plus(shift);
        return added(linkage.with(length, arm.length()), angle, arm.angle());
    }

    private static Linkage added(Linkage linkage, Parameter parameter, double change) {
        return linkage.with(parameter, linkage.get(parameter) + change);
    }
}
