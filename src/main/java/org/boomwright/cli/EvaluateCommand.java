package org.boomwright.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.table.Csv;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    @Option(names = "--loads", description = "Adds each joint's design load, and the design mass.")
    private boolean loads;

    @Override
    public Integer call() {
        LoaderStudy study = files.study();
        PrintWriter out = spec.commandLine().getOut();
        List<Variant> variants = files.variants(study);
        Csv.write(loads ? EvaluationTable.withLoads(study, variants) : EvaluationTable.of(study, variants), out);
        out.flush();
        return 0;
    }
}
