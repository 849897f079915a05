package org.boomwright.cli;

import java.nio.file.Path;
import java.util.List;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import picocli.CommandLine.Parameters;

/** A command that works on a study and its variants. */
@SuppressWarnings("NullAway.Init")
abstract class LoaderCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STUDY.json", description = "The machine and its requirements.")
    private Path studyFile;

    @Parameters(
            index = "1",
            paramLabel = "VARIANTS.csv",
            description = "Linkages and their cylinders, as CSV, TSV or XLSX.")
    private Path variantsFile;

    final LoaderStudy study() {
        return StudyFile.read(InputFile.at(studyFile), this::warn);
    }

    final List<Variant> variants(LoaderStudy study) {
        return VariantsTable.read(InputFile.at(variantsFile), study.catalogue(), this::warn);
    }
}
