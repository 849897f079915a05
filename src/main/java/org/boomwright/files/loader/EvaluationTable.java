package org.boomwright.files.loader;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Breakout;
import org.boomwright.loader.Drive;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Levelling;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;

/** Every result of evaluating variants, one row each. A value that does not exist is an empty cell. */
public final class EvaluationTable {
    private static final int DIGITS = 7;

    private record Row(Variant variant, Evaluation evaluation) {}

    private EvaluationTable() {}

    public static OutputTable of(LoaderStudy study, List<Variant> variants) {
        List<Row> rows = variants.stream()
                .map(variant -> new Row(variant, Evaluation.of(study, variant.design())))
                .toList();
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
        for (LoaderCriterion criterion : EnumSet.complementOf(EnumSet.of(LoaderCriterion.LEVELLING))) {
            add(table, criterion.symbol(), scores, scored -> scored.get(criterion));
        }
        add(table, "breakout_bucket_kN", breakout, force -> force.bucket() / 1e3);
        add(
                table,
                "breakout_boom_kN",
                breakout.andThen(force -> force.filter(known -> known.boom().isPresent())),
                force -> force.boom().orElseThrow() / 1e3);
        add(table, "transmission_deg", range, poses -> Math.toDegrees(poses.transmissionAngle()));
        table.column(
                "broken",
                row -> row.evaluation.broken().stream()
                        .map(check -> check.constraint().key())
                        .collect(Collectors.joining(" ")));
        add(table, "output_m3_h", scores, scored -> scored.output(study));
        return table.build();
    }

    private static <T> void add(
            OutputTable.Builder<Row> table,
            String header,
            Function<Row, Optional<T>> source,
            ToDoubleFunction<T> value) {
        table.column(
                header,
                row -> source.apply(row)
                        .map(found -> Double.valueOf(Numbers.significant(value.applyAsDouble(found), DIGITS)))
                        .orElse(null));
    }
}
