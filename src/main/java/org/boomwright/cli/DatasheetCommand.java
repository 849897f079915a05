package org.boomwright.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "datasheet",
        description = "Prints the data sheet of each variant as CSV. Its figures are model values, not certified ones.")
@SuppressWarnings("NullAway.Init")
final class DatasheetCommand extends Subcommand {

    @Mixin
    private LoaderFiles files;

    private record Sheet(Variant variant, MeasureValues figures, String broken, List<Caution> cautions) {}

    @Override
    public void run() {
        LoaderStudy study = files.study(this::warn);
        List<Sheet> sheets = files.variants(study, this::warn).parallelStream()
                .map(variant -> sheet(study, variant))
                .toList();
        OutputTable.Builder<Sheet> table = OutputTable.over("Data sheets", sheets)
                .column("id", sheet -> sheet.variant.id())
                .column("type", sheet -> sheet.variant.design().linkage().type().key())
                .column("payload_kg", sheet -> EvaluationTable.cell(study.payload()));
        Measure.FIGURES.forEach(
                figure -> table.column(figure.key(), sheet -> EvaluationTable.cell(sheet.figures.get(figure))));
        table.column("broken", Sheet::broken)
                .column(
                        "cautions",
                        sheet -> sheet.cautions.stream().map(Caution::key).collect(Collectors.joining(" ")));
        print(table.build());
        say(Coverage.of(study).notChecked());
    }

    private static Sheet sheet(LoaderStudy study, Variant variant) {
        Evaluation evaluation = Evaluation.of(study, variant.design());
        String broken = EvaluationTable.broken(evaluation);
        return evaluation
                .scores()
                .flatMap(scored -> Loader.of(study, variant.design()))
                .map(loader -> new Sheet(
                        variant, new Scoring(loader, Resolution.FULL).get(Measure.FIGURES), broken, Caution.of(loader)))
                .orElse(new Sheet(variant, MeasureValues.NONE, broken, List.of()));
    }
}
