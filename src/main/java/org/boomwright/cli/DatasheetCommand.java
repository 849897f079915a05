package org.boomwright.cli;

import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import picocli.CommandLine.Command;

@Command(
        name = "datasheet",
        description = "Prints the data sheet of each variant as CSV. Its figures are model values, not certified ones.")
final class DatasheetCommand extends LoaderCommand {
    @Override
    public void run() {
        LoaderStudy study = study();
        print(EvaluationTable.dataSheets(study, variants(study)));
        say(Coverage.of(study).notChecked());
    }
}
