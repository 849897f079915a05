package org.boomwright.cli;

import java.nio.file.Path;
import java.util.List;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The study and the variants that a command works on. */
@SuppressWarnings("NullAway.Init")
final class LoaderFiles {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "STUDY.json", description = "The machine and its requirements.")
    private Path studyFile;

    @Parameters(
            index = "1",
            paramLabel = "VARIANTS.csv",
            description = "Linkages and their cylinders, as CSV, TSV or XLSX.")
    private Path variantsFile;

    LoaderStudy study() {
        return StudyFile.read(InputFile.at(studyFile), this::warn);
    }

    List<Variant> variants(LoaderStudy study) {
        return VariantsTable.read(InputFile.at(variantsFile), study.catalogue(), this::warn);
    }

    private void warn(String warning) {
        command.commandLine().getErr().println("Warning: " + warning);
    }
}
