package org.boomwright.files.loader;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Levelling;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.forces.DesignLoads;
import org.boomwright.loader.forces.DesignMass;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.jspecify.annotations.Nullable;

/** Every result of evaluating variants, one row each. A value that does not exist is an empty cell. */
public final class EvaluationTable {
    private static final int DIGITS = 7;

    private static final int BLOCK = 256;
    private static final String CAUTIONS = "cautions";

    /** The further cells, by their column, are those that take more than an evaluation. */
    private record Row(Variant variant, Evaluation evaluation, Map<String, ?> further) {
        String type() {
            return variant.design().linkage().type().key();
        }

        String broken() {
            return evaluation.broken().stream()
                    .map(check -> check.constraint().key())
                    .collect(Collectors.joining(" "));
        }
    }

    private EvaluationTable() {}

    public static OutputTable of(LoaderStudy study, List<Variant> variants) {
        return withUnchecked(results(study, new Rows(study, variants, loader -> Map.of())), study);
    }

    /** With the design loads and the design mass too. */
    public static OutputTable withLoads(LoaderStudy study, List<Variant> variants) {
        OutputTable.Builder<Row> table = results(study, new Rows(study, variants, EvaluationTable::loads));
        Stream<String> forces = variants.stream()
                .map(variant -> variant.design().linkage().type())
                .distinct()
                .sorted()
                .flatMap(EvaluationTable::loadedJoints)
                .map(EvaluationTable::loadColumn)
                .distinct();
        Stream<String> mass = Stream.of(Measure.DESIGN_MASS)
                .filter(measure -> !study.chosen().contains(measure))
                .map(Measure::key);
        Stream.concat(forces, mass).forEach(column -> addFurther(table, column));
        return withUnchecked(table, study);
    }

    /** An empty list of broken constraints must not pass for more than it is. */
    private static OutputTable withUnchecked(OutputTable.Builder<Row> table, LoaderStudy study) {
        String keys =
                Coverage.of(study).switchedOff().stream().map(Constraint::key).collect(Collectors.joining(" "));
        return table.column("unchecked", row -> keys).build();
    }

    /** The figures of each variant's data sheet, with its broken constraints and its cautions. */
    public static OutputTable dataSheets(LoaderStudy study, List<Variant> variants) {
        OutputTable.Builder<Row> table = OutputTable.over(
                        "Data sheets", new Rows(study, variants, EvaluationTable::dataSheet))
                .column("id", row -> row.variant.id())
                .column(VariantsTable.TYPE, Row::type)
                .column("payload_kg", row -> cell(study.payload()));
        Measure.FIGURES.forEach(figure -> addFurther(table, figure.key()));
        addFurther(table.column("broken", Row::broken), CAUTIONS);
        return table.build();
    }

    /** Rounds to the digits of a table; null for a value that does not exist. */
    public static @Nullable Double cell(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : null;
    }

    /** Evaluates a block of variants at a time as the table is written, since each evaluation holds some 20 kB of poses. */
    private static final class Rows extends AbstractList<Row> {
        private final LoaderStudy study;
        private final List<Variant> variants;
        private final Function<Loader, Map<String, ?>> further;
        private List<Row> block = List.of();
        private int start;

        /** Only a variant that has scores gets its further cells. */
        Rows(LoaderStudy study, List<Variant> variants, Function<Loader, Map<String, ?>> further) {
            this.study = study;
            this.variants = variants;
            this.further = further;
        }

        private Row evaluate(Variant variant) {
            Design design = variant.design();
            Evaluation evaluation = Evaluation.of(study, design);
            Optional<Loader> loader = evaluation
                    .scores()
                    .flatMap(scored -> evaluation.workingRange())
                    .map(range -> new Loader(range, design.boomCylinder(), design.bucketCylinder()));
            return new Row(variant, evaluation, loader.isPresent() ? further.apply(loader.get()) : Map.of());
        }

        @Override
        public synchronized Row get(int index) {
            if (index < start || index >= start + block.size()) {
                int from = index - index % BLOCK;
                block = variants.subList(from, Math.min(size(), from + BLOCK)).parallelStream()
                        .map(this::evaluate)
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

    private static Map<String, ?> dataSheet(Loader loader) {
        MeasureValues figures = new Scoring(loader, Resolution.FULL).get(Measure.FIGURES);
        Map<String, @Nullable Object> cells = new HashMap<>();
        Measure.FIGURES.forEach(figure -> cells.put(figure.key(), cell(figures.get(figure))));
        cells.put(CAUTIONS, Caution.of(loader).stream().map(Caution::key).collect(Collectors.joining(" ")));
        return cells;
    }

    private static Map<String, ?> loads(Loader loader) {
        Map<String, @Nullable Double> loads = new HashMap<>();
        try {
            loads.put(Measure.DESIGN_MASS.key(), cell(DesignMass.of(loader).total()));
            DesignLoads all = DesignLoads.of(loader);
            loadedJoints(loader.design().linkage().type())
                    .forEach(joint ->
                            all.at(joint).ifPresent(load -> loads.put(loadColumn(joint), cell(load.force() / 1e3))));
        } catch (JamException jam) {
            return Map.of();
        }
        return loads;
    }

    /** Both ends of a bar carry the same force, so its front pin speaks for it. */
    private static Stream<Joint> loadedJoints(LinkageType type) {
        List<Joint> joints = new ArrayList<>(List.of(Joint.BOOM_PIVOT, Joint.BOOM_EYE));
        type.levers().forEach(lever -> joints.add(lever.pivot()));
        joints.add(type.hinge());
        type.bars().forEach(bar -> joints.add(bar.front()));
        return joints.stream();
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
        Consumer<Measure> addScore = measure -> add(table, measure.key(), scores, scored -> scored.get(measure));

        add(table, "c3min_mm", kinematics, placed -> placed.boomCylinderLength(key.lowest()) * 1e3);
        add(table, "c3max_mm", kinematics, placed -> placed.boomCylinderLength(key.top()) * 1e3);
        add(table, "c4min_mm", range, poses -> poses.travel(Drive.BUCKET).shortest() * 1e3);
        add(table, "c4max_mm", range, poses -> poses.travel(Drive.BUCKET).longest() * 1e3);
        add(table, "K1", range, Levelling::error);
        add(table, "K2_plain", scores, Scores::plainDiggingForce);
        Measure.BASIC.stream().skip(1).forEach(addScore);
        add(table, "breakout_bucket_kN", breakout, force -> force.bucket() / 1e3);
        add(table, "breakout_boom_kN", breakout, force -> force.boom().orElse(Double.NaN) / 1e3);
        add(table, "transmission_deg", range, poses -> Math.toDegrees(poses.transmissionAngle()));
        table.column("broken", Row::broken);
        add(table, "output_m3_h", scores, scored -> scored.output(study));
        // Programs may count on the places of the columns so far, so all others follow them.
        table.column(VariantsTable.TYPE, Row::type);
        Measure.CRITERIA.stream()
                .filter(criterion -> !Measure.BASIC.contains(criterion))
                .forEach(addScore);
        for (Constraint constraint : study.packaging().isPresent() ? Clearances.CONSTRAINTS : List.<Constraint>of()) {
            String part = constraint.key().substring("clear".length());
            String header = "clear_" + Character.toLowerCase(part.charAt(0)) + part.substring(1) + "_mm";
            add(table, header, row -> row.evaluation.check(constraint), Check::marginInUnit);
        }
        study.furtherCriteria().forEach(addScore);
        return table;
    }

    private static void addFurther(OutputTable.Builder<Row> table, String header) {
        table.column(header, row -> row.further.get(header));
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
