package org.boomwright.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.table.Csv;
import org.boomwright.loader.LoaderStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Prints the cylinder lengths, criteria and broken constraints of each variant as CSV.")
@SuppressWarnings("NullAway.Init")
final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private LoaderFiles files;

    @Override
    public Integer call() {
        LoaderStudy study = files.study();
        PrintWriter out = spec.commandLine().getOut();
        Csv.write(EvaluationTable.of(study, files.variants(study)), out);
        out.flush();
        return 0;
    }
}
