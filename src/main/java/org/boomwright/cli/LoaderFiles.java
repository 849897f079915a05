package org.boomwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import picocli.CommandLine.Parameters;

/** The study and the variants that a command works on. */
@SuppressWarnings("NullAway.Init")
final class LoaderFiles {
    @Parameters(index = "0", paramLabel = "STUDY.json", description = "The machine and its requirements.")
    private Path studyFile;

    @Parameters(
            index = "1",
            paramLabel = "VARIANTS.csv",
            description = "Linkages and their cylinders, as CSV, TSV or XLSX.")
    private Path variantsFile;

    LoaderStudy study(Consumer<String> warnings) {
        return StudyFile.read(InputFile.at(studyFile), warnings);
    }

    List<Variant> variants(LoaderStudy study, Consumer<String> warnings) {
        return VariantsTable.read(InputFile.at(variantsFile), study.catalogue(), warnings);
    }
}
