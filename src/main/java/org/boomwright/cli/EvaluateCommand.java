package org.boomwright.cli;

import java.util.List;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Prints the cylinder lengths, criteria and broken constraints of each variant as CSV.")
final class EvaluateCommand extends LoaderCommand {
    @Option(names = "--loads", description = "Adds each joint's design load, and the design mass.")
    private boolean loads;

    @Override
    public void run() {
        LoaderStudy study = study();

        List<Variant> variants = variants(study);
        print(loads ? EvaluationTable.withLoads(study, variants) : EvaluationTable.of(study, variants));
    }
}
