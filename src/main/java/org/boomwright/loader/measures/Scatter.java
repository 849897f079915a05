package org.boomwright.loader.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * How the criteria and margins of a design respond when its holes are bored out of place. O3 and O4 are the datums. The
 * cylinders' end stops are taken to be set on assembly, so that each machine still reaches its key poses.
 *
 * @param criteria the study's, each in its unit
 * @param margins of the study's constraints, each in its unit
 * @param feasibleShare of simulated machines with every hole misplaced at random
 * @param jammedShare of those that do not assemble or have a dead point, which the spreads leave out
 */
public record Scatter(
        Map<Measure, Spread> criteria, Map<Constraint, Spread> margins, double feasibleShare, double jammedShare) {

    public static final int SIMULATED_MACHINES = 400;

    private static final int DIRECTIONS = 12;
    private static final long SEED = 1;
    private static final double TAIL_PERCENT = 2.5;

    /**
     * The spread of one result.
     *
     * @param changes from nominal, by what is out of place: one at a time, anywhere on the edge of its tolerance
     * @param likely the values of the middle 95 % of the simulated machines
     */
    public record Spread(double nominal, Map<String, Interval> changes, Interval likely) {
        /** The values when all changes add up. */
        public Interval worstCase() {
            return Scatter.worstCase(nominal, changes);
        }

        public String mostSensitive() {
            return Scatter.widest(changes);
        }
    }

    /** A hole or a link's length, and what a shift of it does. */
    private record Fault(String name, BiFunction<Geometry, Vec2, Geometry> shifted) {}

    /**
     * Takes some 500 evaluations, and always gives the same result.
     *
     * @param radius in metres: how far a hole may be from its place, and a link from its length
     * @return empty if the design itself has no scores
     */
    public static Optional<Scatter> of(LoaderStudy study, Design design, double radius) {
        Evaluation nominal = Evaluation.of(study, design);
        if (nominal.scores().isEmpty()) {
            return Optional.empty();
        }
        Geometry geometry = design.linkage().geometry();
        Function<Geometry, Evaluation> evaluate = made -> Evaluation.of(study, design.with(new Linkage(made)));
        List<Fault> faults = faults(geometry.type());
        Map<String, List<Evaluation>> alone = new LinkedHashMap<>();
        for (Fault fault : faults) {
            List<Evaluation> around = new ArrayList<>();
            for (int step = 0; step < DIRECTIONS; step++) {
                Vec2 shift = Vec2.polar(radius, Angles.TURN * step / DIRECTIONS);
                around.add(evaluate.apply(fault.shifted.apply(geometry, shift)));
            }
            alone.put(fault.name, around);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        List<Evaluation> together = Stream.generate(() -> scattered(geometry, faults, radius, random))
                .limit(SIMULATED_MACHINES)
                .map(evaluate)
                .toList();
        Trials trials = new Trials(nominal, alone, together);
        Map<Measure, Spread> criteria = new EnumMap<>(Measure.class);
        study.measures().stream()
                .filter(nominal.scores().get().values()::has)
                .forEach(measure -> criteria.put(
                        measure,
                        trials.spread(trial -> trial.scores().orElseThrow().get(measure))));
        Map<Constraint, Spread> margins = new EnumMap<>(Constraint.class);
        for (Check check : nominal.checks()) {
            margins.put(
                    check.constraint(),
                    trials.spread(trial ->
                            trial.check(check.constraint()).orElseThrow().marginInUnit()));
        }
        return Optional.of(new Scatter(
                Collections.unmodifiableMap(criteria),
                Collections.unmodifiableMap(margins),
                trials.share(Evaluation::feasible),
                trials.share(trial -> trial.scores().isEmpty())));
    }

    public static Interval worstCase(double nominal, Map<?, Interval> changes) {
        return new Interval(
                nominal + changes.values().stream().mapToDouble(Interval::min).sum(),
                nominal + changes.values().stream().mapToDouble(Interval::max).sum());
    }

    public static <K> K widest(Map<K, Interval> changes) {
        return Collections.max(
                        changes.entrySet(),
                        Comparator.comparingDouble(change -> change.getValue().width()))
                .getKey();
    }

    private record Trials(Evaluation nominal, Map<String, List<Evaluation>> alone, List<Evaluation> together) {
        double share(Predicate<Evaluation> outcome) {
            return (double) together.stream().filter(outcome).count() / together.size();
        }

        Spread spread(ToDoubleFunction<Evaluation> result) {
            double centre = result.applyAsDouble(nominal);
            Map<String, Interval> changes = new LinkedHashMap<>();
            alone.forEach((fault, trials) -> {
                DoubleSummaryStatistics spread =
                        Arrays.stream(values(trials, result)).summaryStatistics();
                changes.put(fault, new Interval(spread.getMin() - centre, spread.getMax() - centre));
            });
            double[] values = values(together, result);
            Percentile percentile = new Percentile();
            return new Spread(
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
                    .filter(Double::isFinite)
                    .toArray();
        }
    }

    private static List<Fault> faults(LinkageType type) {
        List<Fault> faults = new ArrayList<>();
        faults.add(onArm(Joint.BOOM_MOUNT, Geometry.Polar.BOOM_MOUNT));
        faults.add(onArm(type.framePin(), Geometry.Polar.FRAME_PIN));
        faults.add(onBoom(Joint.BOOM_EYE, Geometry.BOOM_EYE_X, Geometry.BOOM_EYE_Y));
        for (Lever lever : type.levers()) {
            faults.add(
                    onBoom(lever.pivot(), lever.pivotX().key(), lever.pivotY().key()));
            for (Lever.Arm arm : List.of(lever.driven(), lever.driving())) {
                faults.add(onArm(
                        arm.pin(),
                        new Geometry.Polar(arm.length().key(), lever.bend().key())));
            }
        }
        faults.add(onArm(type.bucketPin(), Geometry.Polar.BUCKET_PIN));
        type.bars().stream()
                .flatMap(bar -> bar.length().stream())
                .forEach(length -> faults.add(
                        new Fault(length.plainName(), (geometry, shift) -> added(geometry, length.key(), shift.x()))));
        return faults;
    }

    /** The shift's x is along the arm. */
    private static Fault onArm(Joint joint, Geometry.Polar place) {
        return new Fault(joint.label(), (geometry, shift) -> {
            Vec2 arm = new Vec2(geometry.get(place.radius()), 0).plus(shift);
            return added(geometry.with(place.radius(), arm.length()), place.direction(), arm.angle());
        });
    }

    private static Fault onBoom(Joint joint, String x, String y) {
        return new Fault(joint.label(), (geometry, shift) -> added(added(geometry, x, shift.x()), y, shift.y()));
    }

    private static Geometry added(Geometry geometry, String key, double change) {
        return geometry.with(key, geometry.get(key) + change);
    }

    /** Each hole evenly anywhere inside its circle. */
    private static Geometry scattered(Geometry nominal, List<Fault> faults, double radius, SplittableRandom random) {
        Geometry geometry = nominal;
        for (Fault fault : faults) {
            geometry = fault.shifted.apply(
                    geometry, Vec2.polar(radius * Math.sqrt(random.nextDouble()), Angles.TURN * random.nextDouble()));
        }
        return geometry;
    }
}
