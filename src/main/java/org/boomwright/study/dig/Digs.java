package org.boomwright.study.dig;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.loader.DesignJson;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.study.Study;
import org.boomwright.study.history.Merge;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.springframework.stereotype.Service;

/** Starts digs through grains and reads them back. {@link Runs} cancels them. */
@Service
public class Digs {
    /** With films of 10 MB at most, so many still fit into the 100 MB of an imported study. */
    private static final int MOST_KEPT = 9;

    private static final int MOST_CACHED_BYTES = 40_000_000;
    private static final int BYTES_BESIDE_THE_FILM = 200_000;
    /** How variants are sought and judged has no bearing on a dig. */
    private static final List<String> NOT_THE_MACHINE =
            List.of("name", "criteria", "prices", "searchBox", "searchBoxes");

    private final Runs runs;
    private final Cache<String, StoredDig> finished = Caffeine.newBuilder()
            .maximumWeight(MOST_CACHED_BYTES)
            .<String, StoredDig>weigher(
                    (runId, dig) -> BYTES_BESIDE_THE_FILM + dig.result().film().length)
            .expireAfterAccess(Duration.ofMinutes(30))
            .build();

    /** A dig in any state, without its bulky result. */
    public record Entry(Run run, DigPlan plan, boolean machineEdited) {
        /** Whether the machine, or the variant of this name, has been edited since. */
        public boolean isOutOfDate(Variant variant) {
            return machineEdited
                    || !DesignJson.of(variant.design())
                            .equals(DesignJson.of(plan.variant().design()));
        }

        public boolean follows(DigPlan wanted) {
            return run.settings().equals(StoredDigJson.write(wanted));
        }

        public boolean isFinished() {
            return run.status() == Run.Status.FINISHED;
        }
    }

    Digs(Runs runs) {
        this.runs = runs;
    }

    /** Makes room by deleting the digs that came to nothing, and then the oldest. */
    public Run start(Study study, DigPlan plan) {
        List<Run> ended = list(study).stream().filter(run -> !run.isActive()).toList();
        Run started = runs.start(study, DigRunType.KEY, StoredDigJson.write(plan));
        ended.stream().filter(run -> run.status() != Run.Status.FINISHED).forEach(runs::delete);
        list(study).stream().skip(MOST_KEPT).filter(run -> !run.isActive()).forEach(runs::delete);
        return started;
    }

    /** A variant's digs that were not cancelled, the newest first. */
    public List<Entry> of(Study study, String variantId) {
        List<Entry> entries = new ArrayList<>();
        for (Run run : list(study)) {
            if (run.status() == Run.Status.CANCELLED) {
                continue;
            }
            DigPlan plan = StoredDigJson.readPlan(
                    run.settings(), LoaderStudies.model(study).catalogue());
            if (plan.variant().id().equals(variantId)) {
                boolean edited = run.isOutOfDate(study)
                        && !Merge.sameApartFrom(
                                NOT_THE_MACHINE, runs.request(run).inputs(), study.document());
                entries.add(new Entry(run, plan, edited));
            }
        }
        return entries;
    }

    /** Empty unless the run has finished. */
    public Optional<StoredDig> result(Run run) {
        return Optional.ofNullable(finished.get(
                run.id(),
                unused -> runs.result(run).map(text -> read(run, text)).orElse(null)));
    }

    private StoredDig read(Run run, String result) {
        LoaderStudy study = studyAtStart(run);
        return new StoredDig(
                run,
                study,
                StoredDigJson.readPlan(run.settings(), study.catalogue()),
                StoredDigJson.readResult(result));
    }

    public LoaderStudy studyAtStart(Run run) {
        return DigRunType.study(runs.request(run));
    }

    /** What an unfinished dig has filmed, from the piece with this number on. */
    public List<StoredDigJson.Piece> pieces(Run run, int from) {
        return runs.pieces(run, 0, from).stream().map(StoredDigJson::readPiece).toList();
    }

    private List<Run> list(Study study) {
        return runs.list(study.id(), DigRunType.KEY);
    }
}
