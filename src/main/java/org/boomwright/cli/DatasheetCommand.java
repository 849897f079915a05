package org.boomwright.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.table.Csv;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "datasheet",
        description = "Prints the data sheet of each variant as CSV. Its figures are model values, not certified ones.")
@SuppressWarnings("NullAway.Init")
final class DatasheetCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private LoaderFiles files;

    private record Sheet(Variant variant, MeasureValues figures, String broken, List<Caution> cautions) {}

    @Override
    public Integer call() {
        LoaderStudy study = files.study();
        List<Sheet> sheets = files.variants(study).parallelStream()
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
        PrintWriter out = spec.commandLine().getOut();
        Csv.write(table.build(), out);
        out.flush();
        spec.commandLine().getErr().println(Coverage.of(study).notChecked());
        return 0;
    }

    private static Sheet sheet(LoaderStudy study, Variant variant) {
        Evaluation evaluation = Evaluation.of(study, variant.design());
        String broken = evaluation.broken().stream()
                .map(check -> check.constraint().key())
                .collect(Collectors.joining(" "));
        return evaluation
                .scores()
                .flatMap(scored -> Loader.of(study, variant.design()))
                .map(loader -> new Sheet(
                        variant, new Scoring(loader, Resolution.FULL).get(Measure.FIGURES), broken, Caution.of(loader)))
                .orElse(new Sheet(variant, MeasureValues.NONE, broken, List.of()));
    }
}
