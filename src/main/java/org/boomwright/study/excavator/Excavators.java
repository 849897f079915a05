package org.boomwright.study.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.excavator.cycle.LogAnalysis;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.LogFile;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.excavator.cautions.TaskCautions;
import org.boomwright.files.json.Json;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.springframework.stereotype.Service;

/** Creates excavator studies, and gives their spectra and their measured log. */
@Service
public class Excavators {
    private static final String LOG_PART = "slewing-log";
    /** A point takes about 45 bytes. */
    private static final long CACHED_POINTS = 2_100_000;

    private record SpectraKey(List<MachineFile> attachments, List<Heading> headings) {}

    private final Studies studies;
    private final StudyParts parts;
    private final Cache<SpectraKey, List<Spectrum>> spectra = Caffeine.newBuilder()
            .maximumWeight(CACHED_POINTS)
            .softValues()
            .<SpectraKey, List<Spectrum>>weigher((key, value) -> value.stream()
                    .mapToInt(spectrum -> (int) spectrum.grid().points())
                    .sum())
            .build();

    Excavators(Studies studies, StudyParts parts) {
        this.studies = studies;
        this.parts = parts;
    }

    /** Stores a study of a machine file or a study file, with starting values for all that it leaves out. */
    public Study create(String ownerId, String name, ObjectNode document) {
        ObjectNode named = StudyDefaults.completed(document).put("name", name);
        return studies.create(ownerId, ExcavatorKind.KEY, name, Json.pretty(named));
    }

    public BearingSelection selection(ExcavatorStudy study) {
        return study.selection(
                spectra.get(new SpectraKey(study.attachments(), study.headings()), key -> study.spectra()));
    }

    /** The chosen bearing or, until there is one, the one that the spectra recommend. Refuses a machine that cannot stand. */
    public Bearing bearing(ExcavatorStudy study) {
        return study.chosenOrBest(selection(study)).bearing();
    }

    /** Why a drive that meets the task may not suit the machine or its bearing. */
    public List<String> taskCautions(Study study) {
        JsonNode document = Json.parse(study.document()).node();
        ExcavatorStudy model = ExcavatorStudy.read(document);
        return TaskCautions.of(document, model, () -> selection(model));
    }

    public Optional<LogFile> log(Study study) {
        return parts.read(study.id(), LOG_PART).map(stored -> LogFile.read(Json.parse(stored)));
    }

    /** Replaces the study's log, unless the file has a fault or does not fit the machine. */
    public void storeLog(Study study, InputFile file, Consumer<String> notes) {
        ObjectNode document = LogFile.document(file, notes);
        ExcavatorStudy model = ExcavatorStudy.read(study.document());
        file.locating(() -> {
            LogAnalysis.check(model.machine(), LogFile.read(Json.of(document)).rows());
            return document;
        });
        parts.write(study.id(), LOG_PART, Json.compact(document));
    }

    public void removeLog(Study study) {
        parts.delete(study.id(), LOG_PART);
    }
}
