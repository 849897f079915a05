package org.boomwright.cli;

import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "datasheet",
        description = "Prints the data sheet of each variant as CSV. Its figures are model values, not certified ones.")
@SuppressWarnings("NullAway.Init")
final class DatasheetCommand extends Subcommand {
    @Mixin
    private LoaderFiles files;

    @Override
    public void run() {
        LoaderStudy study = files.study(this::warn);
        print(EvaluationTable.dataSheets(study, files.variants(study, this::warn)));
        say(Coverage.of(study).notChecked());
    }
}
