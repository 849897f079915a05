package org.boomwright.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.drive.DriveCatalogue;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.DriveSynthesis;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.DriveSummary;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.Listing;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.TaskFile;
import org.boomwright.files.excavator.cautions.TaskCautions;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "drives", description = "Prints every pump, motor and gearbox that meets a slewing task, as JSON.")
@SuppressWarnings("NullAway.Init")
final class SlewingDrivesCommand extends Subcommand {

    @Parameters(
            paramLabel = "TASK",
            description = "A task or study file, or a built-in example with the publication's conventions: A or E.")
    private String task;

    @Option(
            names = "--efficiency",
            paramLabel = "losses|fitted",
            description = "Overrides the task's efficiency model.")
    private DriveTask.@Nullable EfficiencyModel efficiency;

    @Option(names = "--ring-ratio", paramLabel = "relative|published", description = "Overrides the task's.")
    private @Nullable RingRatio ringRatio;

    @Option(names = "--no-speed-limits", description = "Lets pumps and motors run above their rated speeds.")
    private boolean noSpeedLimits;

    @Option(names = "--pumps", paramLabel = "FILE", description = "A pump catalogue, as CSV or XLSX.")
    private @Nullable Path pumps;

    @Option(names = "--motors", paramLabel = "FILE", description = "A motor catalogue.")
    private @Nullable Path motors;

    @Option(names = "--gearboxes", paramLabel = "FILE", description = "A gearbox catalogue.")
    private @Nullable Path gearboxes;

    @Option(names = "--entry", paramLabel = "NAME", description = "The task to take from a file of several.")
    private @Nullable String entry;

    @Option(names = "--csv", description = "Prints the variants as CSV instead.")
    private boolean csv;

    @Override
    public void run() {
        SlewingInput input = SlewingInput.of(task, entry, "task", ExcavatorExamples.TASKS, this::warn);
        boolean isStudy = ExcavatorStudy.isMeant(input.document());
        if (isStudy && !input.document().hasNonNull("task")) {
            throw new InputException(input.file().name(), "describes a machine, but has no task");
        }
        DriveCatalogue own = isStudy
                ? input.file().locating(() -> catalogueOfStudy(input.document()))
                : ExcavatorExamples.driveCatalogue();
        DriveCatalogue catalogue = new DriveCatalogue(
                rows(Listings.PUMPS, pumps, own.pumps()),
                rows(Listings.MOTORS, motors, own.motors()),
                rows(Listings.GEARBOXES, gearboxes, own.gearboxes()),
                own.losses(),
                own.fitted());
        JsonNode document = overridden(isStudy ? input.document().get("task") : input.document());
        DriveResult result =
                input.file().locating(() -> DriveSynthesis.run(TaskFile.read(Json.of(document)), catalogue));

        catalogue.warnings().forEach(this::warn);
        result.warnings().forEach(this::warn);
        if (result.sets().isEmpty()
                || result.variants().stream().anyMatch(variant -> !variant.withinRatings(result.task()))) {
            say(result.statement());
        }

        if (csv) {
            print(DriveSummary.table(result));
        } else {
            print(DriveSummary.json(result));
        }
    }

    /** Also warns of where its task does not suit its machine. */
    private DriveCatalogue catalogueOfStudy(JsonNode document) {
        ExcavatorStudy study = ExcavatorStudy.read(document);
        TaskCautions.of(document, study, () -> study.selection(study.spectra())).forEach(this::warn);
        return study.catalogue();
    }

    private JsonNode overridden(JsonNode document) {
        if (document instanceof ObjectNode object) {
            if (efficiency != null) {
                object.put("efficiency_model", efficiency.name());
            }
            if (ringRatio != null) {
                object.put("ring_ratio", ringRatio.name());
            }
            if (noSpeedLimits) {
                object.put("check_speed_limits", false);
            }
        }
        return document;
    }

    private <T> List<T> rows(Listing<T> listing, @Nullable Path file, List<T> otherwise) {
        return file == null ? otherwise : listing.read(InputFile.at(file), this::warn);
    }
}
