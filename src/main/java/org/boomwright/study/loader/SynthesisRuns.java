package org.boomwright.study.loader;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boomwright.files.loader.SynthesisJson;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.storage.Settings;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.springframework.stereotype.Service;

/** Starts synthesis runs and reads them back. {@link Runs} cancels and deletes them. */
@Service
public class SynthesisRuns {
    static final String TYPE = "synthesis";

    private static final String DRAFT = "synthesis/settings";
    private static final Pattern VARIANT_ID = Pattern.compile("R\\d+\\.\\d{3,}");
    private static final int MOST_CACHED_DESIGNS = 100_000;

    private final Runs runs;
    private final Settings server;
    private final StudyParts parts;
    private final Cache<String, SynthesisResult> results = Caffeine.newBuilder()
            .maximumWeight(MOST_CACHED_DESIGNS)
            .<String, SynthesisResult>weigher(
                    (runId, result) -> 100 + result.designs().size())
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    SynthesisRuns(Runs runs, Settings server, StudyParts parts) {
        this.parts = parts;
        this.server = server;
        this.runs = runs;
    }

    /** The largest budget that this server accepts. */
    public int mostEvaluations() {
        return Math.min(server.maxEvaluations(), SynthesisSettings.MOST_EVALUATIONS);
    }

    public Run start(Study study, SynthesisSettings settings) {
        return runs.start(study, TYPE, SynthesisJson.write(settings));
    }

    /** Keeps settings for the next visit, whether or not they are run. */
    public void keepDraft(Study study, SynthesisSettings settings) {
        parts.write(study.id(), DRAFT, SynthesisJson.write(settings));
    }

    /** The settings as they were last left, or else those of the newest run. */
    public Optional<SynthesisSettings> draft(Study study) {
        return parts.read(study.id(), DRAFT)
                .map(text -> SynthesisJson.readSettings(
                        text, LoaderStudies.model(study).catalogue()))
                .or(() -> list(study).stream().findFirst().map(run -> settings(study, run)));
    }

    /** The newest first. */
    public List<Run> list(Study study) {
        return runs.list(study.id(), TYPE);
    }

    /** The reference's cylinders are those of the study's present catalogue. */
    public SynthesisSettings settings(Study study, Run run) {
        return SynthesisJson.readSettings(
                run.settings(), LoaderStudies.model(study).catalogue());
    }

    /** The run's settings, and the study as it was when the run was started. */
    public Synthesis synthesis(Run run) {
        return SynthesisRunType.synthesis(runs.request(run));
    }

    /** Empty unless the run has finished. It never changes, whatever happens to the study. */
    public Optional<SynthesisResult> result(Run run) {
        return Optional.ofNullable(results.get(
                run.id(),
                unused -> runs.result(run)
                        .map(text -> SynthesisRunType.read(runs.request(run), text))
                        .orElse(null)));
    }

    /** A sample of what an unfinished run has found so far. */
    public SynthesisResult preview(Run run) {
        Synthesis synthesis = synthesis(run);
        return synthesis.mergePreviews(runs.previews(run).stream()
                .map(text -> SynthesisJson.readResult(text, synthesis.study().catalogue()))
                .toList());
    }

    /** The id in its study of a result's design, counted from 0: R3.001 is the best of run 3. */
    public static String variantId(Run run, int index) {
        return variantPrefix(run.number()) + String.format(Locale.ROOT, "%03d", index + 1);
    }

    static String variantPrefix(int runNumber) {
        return "R" + runNumber + ".";
    }

    static boolean isVariantId(String id) {
        return VARIANT_ID.matcher(id).matches();
    }
}
