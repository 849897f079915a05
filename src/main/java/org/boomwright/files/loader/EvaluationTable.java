package org.boomwright.files.loader;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Breakout;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.JamException;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Levelling;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.forces.DesignLoads;
import org.boomwright.loader.forces.DesignMass;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.jspecify.annotations.Nullable;

/** Every result of evaluating variants, one row each. A value that does not exist is an empty cell. */
public final class EvaluationTable {
    private static final int DIGITS = 7;

    private static final int BLOCK = 256;

    private record Row(Variant variant, Evaluation evaluation, Map<String, Double> loads) {
        Row withLoads() {
            return new Row(
                    variant, evaluation, loader().map(EvaluationTable::loads).orElse(Map.of()));
        }

        Optional<Loader> loader() {
            Design design = variant.design();
            return evaluation
                    .scores()
                    .flatMap(scored -> evaluation.workingRange())
                    .map(range -> new Loader(range, design.boomCylinder(), design.bucketCylinder()));
        }
    }

    private EvaluationTable() {}

    public static OutputTable of(LoaderStudy study, List<Variant> variants) {
        return results(study, new Rows(variants, variant -> evaluated(study, variant)))
                .build();
    }

    /** With the design loads and the design mass too. */
    public static OutputTable withLoads(LoaderStudy study, List<Variant> variants) {
        OutputTable.Builder<Row> table = results(
                study, new Rows(variants, variant -> evaluated(study, variant).withLoads()));
        Stream<String> forces = variants.stream()
                .map(variant -> variant.design().linkage().type())
                .distinct()
                .sorted()
                .flatMap(EvaluationTable::loadedJoints)
                .map(EvaluationTable::loadColumn)
                .distinct();
        Stream.concat(
                        forces,
                        Stream.of(Measure.DESIGN_MASS)
                                .filter(mass -> !study.chosen().contains(mass))
                                .map(Measure::key))
                .forEach(column ->
                        add(table, column, row -> Optional.ofNullable(row.loads.get(column)), value -> value));
        return table.build();
    }

    /** Rounds to the digits of a table; null for a value that does not exist. */
    public static @Nullable Double cell(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : null;
    }

    /** The keys of the broken constraints, with spaces between them. */
    public static String broken(Evaluation evaluation) {
        return evaluation.broken().stream()
                .map(check -> check.constraint().key())
                .collect(Collectors.joining(" "));
    }

    private static Row evaluated(LoaderStudy study, Variant variant) {
        return new Row(variant, Evaluation.of(study, variant.design()), Map.of());
    }

    /** Evaluates a block of variants at a time as the table is written, since each evaluation holds some 20 kB of poses. */
    private static final class Rows extends AbstractList<Row> {
        private final List<Variant> variants;
        private final Function<Variant, Row> evaluate;
        private List<Row> block = List.of();
        private int start;

        Rows(List<Variant> variants, Function<Variant, Row> evaluate) {
            this.variants = variants;
            this.evaluate = evaluate;
        }

        @Override
        public synchronized Row get(int index) {
            if (index < start || index >= start + block.size()) {
                int from = index - index % BLOCK;
                block = variants.subList(from, Math.min(size(), from + BLOCK)).parallelStream()
                        .map(evaluate)
                        .toList();
                start = from;
            }
            return block.get(index - start);
        }

        @Override
        public int size() {
            return variants.size();
        }
    }

    private static Map<String, Double> loads(Loader loader) {
        Map<String, Double> loads = new HashMap<>();
        try {
            loads.put(Measure.DESIGN_MASS.key(), DesignMass.of(loader).total());
            DesignLoads all = DesignLoads.of(loader);
            loadedJoints(loader.design().linkage().type())
                    .forEach(joint ->
                            all.at(joint).ifPresent(load -> loads.put(loadColumn(joint), load.force() / 1e3)));
        } catch (JamException jam) {
            return Map.of();
        }
        return loads;
    }

    /** Both ends of a bar carry the same force, so its front pin speaks for it. */
    private static Stream<Joint> loadedJoints(LinkageType type) {
        return Stream.of(
                        Stream.of(Joint.BOOM_PIVOT, Joint.BOOM_EYE),
                        type.levers().stream().map(Lever::pivot),
                        Stream.of(type.hinge()),
                        type.bars().stream().map(Bar::front))
                .flatMap(joints -> joints);
    }

    private static String loadColumn(Joint joint) {
        return "load_" + joint.symbol() + "_kN";
    }

    private static OutputTable.Builder<Row> results(LoaderStudy study, List<Row> rows) {
        OutputTable.Builder<Row> table = OutputTable.over("Evaluation", rows).column("id", row -> row.variant.id());
        KeyPoses key = study.keyPoses();
        Function<Row, Optional<Kinematics>> kinematics = row ->
                Optional.of(new Kinematics(study.machine(), row.variant.design().linkage()));
        Function<Row, Optional<WorkingRange>> range = row -> row.evaluation.workingRange();
        Function<Row, Optional<Scores>> scores = row -> row.evaluation.scores();
        Function<Row, Optional<Breakout>> breakout = row -> row.evaluation.breakout();

        add(table, "c3min_mm", kinematics, placed -> placed.boomCylinderLength(key.lowest()) * 1e3);
        add(table, "c3max_mm", kinematics, placed -> placed.boomCylinderLength(key.top()) * 1e3);
        add(table, "c4min_mm", range, poses -> poses.travel(Drive.BUCKET).shortest() * 1e3);
        add(table, "c4max_mm", range, poses -> poses.travel(Drive.BUCKET).longest() * 1e3);
        add(table, "K1", range, Levelling::error);
        add(table, "K2_plain", scores, Scores::plainDiggingForce);
        for (Measure criterion : Measure.BASIC.subList(1, Measure.BASIC.size())) {
            add(table, criterion.key(), scores, scored -> scored.get(criterion));
        }
        add(table, "breakout_bucket_kN", breakout, force -> force.bucket() / 1e3);
        add(
                table,
                "breakout_boom_kN",
                breakout.andThen(force -> force.filter(known -> known.boom().isPresent())),
                force -> force.boom().orElseThrow() / 1e3);
        add(table, "transmission_deg", range, poses -> Math.toDegrees(poses.transmissionAngle()));
        table.column("broken", row -> broken(row.evaluation));
        add(table, "output_m3_h", scores, scored -> scored.output(study));
        // Programs may count on the places of the columns so far, so all others follow them.
        table.column(
                VariantsTable.TYPE, row -> row.variant.design().linkage().type().key());
        Measure.CRITERIA.stream()
                .filter(criterion -> !Measure.BASIC.contains(criterion))
                .forEach(criterion -> add(table, criterion.key(), scores, scored -> scored.get(criterion)));
        for (Constraint constraint : study.packaging().isPresent() ? Clearances.CONSTRAINTS : List.<Constraint>of()) {
            String part = constraint.key().substring("clear".length());
            String header = "clear_" + Character.toLowerCase(part.charAt(0)) + part.substring(1) + "_mm";
            add(table, header, row -> row.evaluation.check(constraint), Check::marginInUnit);
        }
        study.furtherCriteria()
                .forEach(criterion -> add(table, criterion.key(), scores, scored -> scored.get(criterion)));
        return table;
    }

    private static <T> void add(
            OutputTable.Builder<Row> table,
            String header,
            Function<Row, Optional<T>> source,
            ToDoubleFunction<T> value) {
        table.column(
                header,
                row -> source.apply(row)
                        .map(found -> cell(value.applyAsDouble(found)))
                        .orElse(null));
    }
}
