package org.boomwright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.excavator.SpectrumSummary;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.Csv;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "spectrum",
        description =
                "Prints the load spectra of a machine's slewing bearing, and the lightest adequate bearing, as JSON.")
@SuppressWarnings("NullAway.Init")
final class SlewingSpectrumCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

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
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        SlewingInput input = SlewingInput.of(
                machine, entry, "machine", ExcavatorExamples.MACHINES, note -> err.println("Warning: " + note));
        ObjectNode document = input.file().locating(() -> StudyDefaults.completed(input.document()));
        input.file().locating(() -> ExcavatorStudy.read(document));
        if (catalogue != null) {
            document.withObject("/bearing").remove("chosen");
            document.withObject("/tables")
                    .set(
                            Listings.BEARINGS.name(),
                            Listings.BEARINGS.document(
                                    InputFile.at(catalogue), note -> err.println("Warning: " + note)));
        }
        if (ringRatio != null) {
            document.withObject("/slew").put("ring_ratio", ringRatio.name());
        }
        ExcavatorStudy study = ExcavatorStudy.read(document);
        study.attachments().stream()
                .flatMap(attachment -> MachineFile.implausible(attachment.machine()).stream())
                .distinct()
                .forEach(doubt -> err.println("Warning: " + doubt));
        BearingSelection selection = study.selection(study.spectra());
        Verdict examined = bearing == null ? selection.best() : named(selection, bearing);
        selection.caveat(examined).ifPresent(caveat -> err.println("Warning: " + caveat));
        if (csv) {
            Csv.write(SpectrumSummary.points(examined), out);
        } else {
            out.print(Json.pretty(SpectrumSummary.json(selection, examined)));
        }
        out.flush();
        return 0;
    }

    private static Verdict named(BearingSelection selection, String id) {
        List<String> ids = selection.verdicts().stream()
                .map(verdict -> verdict.bearing().id())
                .toList();
        return selection
                .verdict(id)
                .or(() -> ids.stream().filter(id::equalsIgnoreCase).findFirst().flatMap(selection::verdict))
                .orElseThrow(() -> new InputException(
                        "--bearing", "there is no bearing " + id + "; the catalogue has " + String.join(", ", ids)));
    }
}
