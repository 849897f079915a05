package org.boomwright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.files.InputFile;
import org.boomwright.files.Spelling;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.SpectrumSummary;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "spectrum",
        description =
                "Prints the load spectra of a machine's slewing bearing, and the lightest adequate bearing, as JSON.")
@SuppressWarnings("NullAway.Init")
final class SlewingSpectrumCommand extends Subcommand {

    @Parameters(
            paramLabel = "MACHINE",
            description = "A machine or study file, or a built-in example: A, B, C, D, E, E_long, F or F_long.")
    private String machine;

    @Option(
            names = "--bearing",
            paramLabel = "ID",
            description = "The bearing to detail. Default: the recommended one.")
    private @Nullable String bearing;

    @Option(names = "--bearings", paramLabel = "FILE", description = "A bearing catalogue, as CSV or XLSX.")
    private @Nullable Path catalogue;

    @Option(names = "--ring-ratio", paramLabel = "relative|published", description = "Overrides the machine's.")
    private @Nullable RingRatio ringRatio;

    @Option(names = "--entry", paramLabel = "NAME", description = "The machine to take from a file of several.")
    private @Nullable String entry;

    @Option(names = "--csv", description = "Prints every point of the spectra as CSV instead.")
    private boolean csv;

    @Override
    public void run() {

        SlewingInput input = SlewingInput.of(machine, entry, "machine", ExcavatorExamples.MACHINES, this::warn);
        ObjectNode document = input.file().locating(() -> StudyDefaults.completed(input.document()));
        input.file().locating(() -> ExcavatorStudy.read(document));
        if (catalogue != null) {
            document.withObject("/bearing").remove("chosen");
            document.withObject("/tables")
                    .set(Listings.BEARINGS.name(), Listings.BEARINGS.document(InputFile.at(catalogue), this::warn));
        }
        if (ringRatio != null) {
            document.withObject("/slew").put("ring_ratio", ringRatio.name());
        }
        ExcavatorStudy study = ExcavatorStudy.read(document);
        study.implausibleMasses().forEach(this::warn);
        BearingSelection selection = study.selection(study.spectra());
        Verdict examined = bearing == null ? selection.best() : named(selection, bearing);
        selection.caveat(examined).ifPresent(this::warn);
        if (csv) {
            print(SpectrumSummary.points(examined));
        } else {
            print(SpectrumSummary.json(selection, examined));
        }
    }

    private static Verdict named(BearingSelection selection, String id) {
        List<String> ids = selection.verdicts().stream()
                .map(verdict -> verdict.bearing().id())
                .toList();
        return Spelling.among(id, ids, name -> name)
                .flatMap(selection::verdict)
                .orElseThrow(() -> new InputException(
                        "--bearing", "there is no bearing " + id + "; the catalogue has " + String.join(", ", ids)));
    }
}
