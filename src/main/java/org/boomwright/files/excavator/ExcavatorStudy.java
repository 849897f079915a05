package org.boomwright.files.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.LoadRule;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.bearing.SpectrumGrid;
import org.boomwright.excavator.cycle.LogSetup;
import org.boomwright.excavator.cycle.Payload;
import org.boomwright.excavator.cycle.ShovelTask;
import org.boomwright.excavator.drive.DriveCatalogue;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.excavator.drive.Elasticity;
import org.boomwright.excavator.drive.FittedEfficiency;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;

/**
 * An excavator study, read from its file. The file is a machine file with further sections, each of which may be left
 * out: {@link StudyDefaults} supplies it.
 *
 * @param attachments the base machine with each attachment that it will carry; the first is the main one
 * @param headings those whose spectra count
 * @param chosenBearing empty until the designer has chosen
 */
public record ExcavatorStudy(
        List<MachineFile> attachments,
        List<Bearing> bearings,
        LoadRule rule,
        List<Heading> headings,
        Optional<Bearing> chosenBearing,
        ShovelTask cycle,
        Payload payload,
        LogSetup logSetup,
        DriveTask task,
        DriveCatalogue catalogue,
        Elasticity elasticity) {

    static final int MOST_ATTACHMENTS = 6;

    public static ExcavatorStudy read(JsonNode document) {
        JsonValue json = Json.of(StudyDefaults.completed(document)).requireFormat(Values.FORMAT);
        json.find("name").ifPresent(JsonValue::text);
        List<MachineFile> attachments = attachments(json);
        JsonValue tables = json.get("tables");
        List<Bearing> bearings = rows(tables, Listings.BEARINGS);
        JsonValue bearing = json.get("bearing");
        ExcavatorStudy study = new ExcavatorStudy(
                attachments,
                bearings,
                rule(bearing),
                bearing.get("headings").choice(Headings.class).list(),
                bearing.find("chosen").map(id -> id.choice(bearings, Bearing::id)),
                CycleFile.read(json.get("cycle")),
                new Payload(rows(tables, Listings.PAYLOAD)),
                LogFile.setup(json.get("log")),
                TaskFile.read(json.get("task")),
                new DriveCatalogue(
                        rows(tables, Listings.PUMPS),
                        rows(tables, Listings.MOTORS),
                        rows(tables, Listings.GEARBOXES),
                        ExcavatorExamples.losses(),
                        new FittedEfficiency(rows(tables, Listings.FITTED))),
                ElasticityFile.read(json.get("elasticity")));
        return Values.finished(json, study);
    }

    public static ExcavatorStudy read(String document) {
        return read(Json.parse(document).node());
    }

    /** With its main attachment. */
    public Excavator machine() {
        return attachments.get(0).machine();
    }

    /** One for each attachment and heading. */
    public List<Spectrum> spectra() {
        return attachments.stream()
                .flatMap(attachment -> headings.stream()
                        .map(heading -> new Spectrum(
                                attachment.description(), attachment.machine(), attachment.grid(), heading)))
                .toList();
    }

    public BearingSelection selection(List<Spectrum> spectra) {
        return BearingSelection.of(spectra, bearings, rule);
    }

    /** The verdict on the chosen bearing or, until there is one, on the best. */
    public BearingSelection.Verdict chosenOrBest(BearingSelection selection) {
        return chosenBearing.flatMap(chosen -> selection.verdict(chosen.id())).orElseGet(selection::best);
    }

    /** Questions the masses that do not go with the rest, in any attachment. */
    public List<String> implausibleMasses() {
        return attachments.stream()
                .flatMap(attachment -> ImplausibleMasses.in(attachment.machine()).stream())
                .distinct()
                .toList();
    }

    public MountedBearing mount(Bearing bearing) {
        return new MountedBearing(bearing, machine().driveLayout(), rule);
    }

    /** The pose in which drives are compared by a sudden stop. */
    public Pose stopPose() {
        return machine()
                .pose(elasticity.stop().angles())
                .orElseThrow(() ->
                        new InputException("elasticity.stop.bucket_deg", "the bucket linkage cannot reach this angle"));
    }

    /** Whether a JSON object is meant as an excavator, even if it has faults. */
    public static boolean isMeant(JsonNode document) {
        return document instanceof ObjectNode && (document.has("undercarriage") || document.has("attachment"));
    }

    private static List<MachineFile> attachments(JsonValue json) {
        JsonValue more = json.get("more_attachments");
        if (more.list().size() >= MOST_ATTACHMENTS) {
            throw more.fault("a machine may have " + MOST_ATTACHMENTS + " attachments at most");
        }
        List<MachineFile> attachments = new ArrayList<>(List.of(MachineFile.read(json, json)));
        for (JsonValue each : more.list()) {
            MachineFile attachment = MachineFile.read(json, each);
            if (attachments.stream().anyMatch(other -> other.description().equals(attachment.description()))) {
                throw new InputException(
                        each.path() + ".description", "must differ from those of the other attachments");
            }
            attachments.add(attachment);
        }
        long points =
                attachments.stream().mapToLong(each -> each.grid().points()).sum();
        if (points > SpectrumGrid.MOST_POINTS) {
            throw new InputException(
                    "work.grid",
                    "the attachments have " + points + " points together, but the limit is "
                            + SpectrumGrid.MOST_POINTS);
        }
        return List.copyOf(attachments);
    }

    private static <T> List<T> rows(JsonValue tables, Listing<T> listing) {
        return listing.read(tables.get(listing.name()));
    }

    private static LoadRule rule(JsonValue json) {
        LoadRule ina = new LoadRule.Ina(
                Values.positive(json.get("f_A"), 0.1, 100),
                Values.positive(json.get("f_S"), 0.1, 100),
                Values.positive(json.get("f_R"), 0.1, 100));
        return json.get("rule")
                .choice(List.of(new LoadRule.RotheErde(), ina), rule -> rule.equals(ina) ? "ina" : "rothe-erde");
    }

    private enum Headings {
        BOTH,
        ALONG,
        ACROSS;

        List<Heading> list() {
            return this == BOTH ? List.of(Heading.values()) : List.of(Heading.valueOf(name()));
        }
    }
}
