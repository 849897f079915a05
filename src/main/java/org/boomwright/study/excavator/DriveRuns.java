package org.boomwright.study.excavator;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.springframework.stereotype.Service;

/** Starts a study's drive syntheses and reads their results. */
@Service
public class DriveRuns {
    private final Runs runs;
    private final ShortList shortList;
    private final Cache<String, Drives> byRun =
            Caffeine.newBuilder().maximumSize(16).softValues().build();

    DriveRuns(Runs runs, ShortList shortList) {
        this.runs = runs;
        this.shortList = shortList;
    }

    public Run start(Study study) {
        return runs.start(study, DriveRunType.KEY, "{\"format\":1}");
    }

    public void cancel(Run run) {
        runs.cancel(run);
    }

    public void delete(Run run) {
        runs.delete(run);
    }

    /** Also drops the stars of earlier runs, which nobody could take off any more. */
    public void toggleShortListed(Study study, String setId) {
        Optional<Drives> latest = latest(study);
        shortList.change(study.id(), listed -> {
            List<String> current = new ArrayList<>();
            latest.ifPresent(drives -> drives.sets(listed).forEach(set -> current.add(set.id())));
            if (!current.remove(setId)) {
                current.add(setId);
            }
            return current;
        });
    }

    /** The newest first. */
    public List<Run> list(Study study) {
        return runs.list(study.id(), DriveRunType.KEY);
    }

    /** The newest finished synthesis, which is the one that the panel decides on. */
    public Optional<Drives> latest(Study study) {
        return list(study).stream()
                .filter(run -> run.status() == Run.Status.FINISHED)
                .findFirst()
                .flatMap(this::result);
    }

    /** The newest finished synthesis that has one of these sets, as a frozen decision may name those of an older one. */
    public Optional<Drives> holding(Study study, List<String> setIds) {
        return list(study).stream()
                .filter(run -> setIds.stream().anyMatch(id -> id.startsWith("D" + run.number() + ".")))
                .flatMap(run -> result(run).stream())
                .findFirst();
    }

    /** Empty unless the run has finished. */
    public Optional<Drives> result(Run run) {
        return Optional.ofNullable(byRun.getIfPresent(run.id()))
                .or(() -> runs.result(run)
                        .map(result ->
                                byRun.get(run.id(), id -> DriveRunType.read(run.number(), runs.request(run), result))));
    }
}
