package org.boomwright.study.loader;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.baseline.Baseline;
import org.boomwright.study.run.Run;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * The variants of a loader study: the designer's own, and those of every finished run that has not been left out. They
 * change with the topics {@code STUDY}, {@code PARTS} and {@code RUNS}.
 */
@Service
public class LoaderVariants {
    private static final int MOST_CACHED_VARIANTS = 200_000;

    private record Sources(
            String document,
            Optional<String> own,
            Optional<String> leftOut,
            Optional<String> baseline,
            List<Run> runs) {}

    private record Snapshot(String fingerprint, Sources sources, VariantSet set) {}

    private final StudyParts parts;
    private final SynthesisRuns runs;
    private final Baseline baseline;
    private final Cache<String, Snapshot> snapshots = Caffeine.newBuilder()
            .maximumWeight(MOST_CACHED_VARIANTS)
            .<String, Snapshot>weigher(
                    (studyId, snapshot) -> 100 + snapshot.set.all().size())
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    LoaderVariants(StudyParts parts, SynthesisRuns runs, Baseline baseline) {
        this.baseline = baseline;
        this.parts = parts;
        this.runs = runs;
    }

    /** Cheap to call again: the same object comes back until something changes. */
    public VariantSet of(Study study) {
        Sources sources = new Sources(
                study.document(),
                parts.version(study.id(), OwnVariants.PART),
                parts.version(study.id(), LeftOut.PART),
                baseline.id(study.id()),
                runs.list(study).stream()
                        .filter(run -> run.status() == Run.Status.FINISHED)
                        .toList());
        Snapshot known = snapshots.getIfPresent(study.id());
        if (known != null && known.sources.equals(sources)) {
            return known.set;
        }
        VariantSet reusable = known != null && known.fingerprint.equals(study.fingerprint()) ? known.set : null;
        VariantSet set = collect(study, sources, reusable);
        snapshots.put(study.id(), new Snapshot(study.fingerprint(), sources, set));
        return set;
    }

    /** Adds all or none, and returns their ids: one that is taken gets a suffix, and a comma becomes a semicolon. */
    public List<String> add(Study study, Origin origin, List<Variant> variants) {
        List<String> ids = new ArrayList<>();
        changeOwn(study, own -> variants.forEach(variant -> ids.add(own.add(variant, origin))));
        return ids;
    }

    /** Changes the design of a variant that comes from no run. */
    public void replace(Study study, Variant changed) {
        changeOwn(study, own -> own.replace(changed));
    }

    /** As {@link #replace}, for a form that was filled from {@code seen}. Refuses if the variant has changed since. */
    public void edit(Study study, Variant seen, Design changed) {
        changeOwn(study, own -> {
            own.requireUnchanged(seen);
            own.replace(new Variant(seen.id(), changed));
        });
    }

    /** A run's result keeps a variant that is removed here, and including the run anew brings it back. */
    @Transactional
    public void remove(Study study, Collection<String> ids) {
        changeOwn(study, own -> own.remove(Set.copyOf(ids)));
        if (baseline.id(study.id()).filter(ids::contains).isPresent()) {
            baseline.clear(study.id());
        }
        changeLeftOut(
                study,
                leftOut -> leftOut.variants()
                        .addAll(ids.stream().filter(SynthesisRuns::isVariantId).toList()));
    }

    /** The numbers of the runs whose variants are not among the study's. */
    public Set<Integer> leftOutRuns(Study study) {
        return LeftOut.read(parts.read(study.id(), LeftOut.PART)).runs();
    }

    public void includeRun(Study study, int number, boolean included) {
        changeLeftOut(study, leftOut -> {
            if (included) {
                leftOut.runs().remove(number);
                leftOut.variants().removeIf(id -> id.startsWith(SynthesisRuns.variantPrefix(number)));
            } else {
                leftOut.runs().add(number);
            }
        });
    }

    private void changeOwn(Study study, Consumer<OwnVariants> change) {
        parts.update(study.id(), OwnVariants.PART, stored -> {
            OwnVariants own = new OwnVariants(stored, LoaderStudies.model(study).catalogue());
            change.accept(own);
            return own.write();
        });
    }

    private void changeLeftOut(Study study, Consumer<LeftOut> change) {
        parts.update(study.id(), LeftOut.PART, stored -> {
            LeftOut leftOut = LeftOut.read(stored);
            change.accept(leftOut);
            return leftOut.write();
        });
    }

    private VariantSet collect(Study study, Sources sources, @Nullable VariantSet reusable) {
        LoaderStudy model = LoaderStudies.model(study);
        LeftOut leftOut = LeftOut.read(parts.read(study.id(), LeftOut.PART));
        List<Supplier<StudyVariant>> pending = new ArrayList<>();
        for (var entry : new OwnVariants(parts.read(study.id(), OwnVariants.PART), model.catalogue()).entries()) {
            pending.add(judged(model, entry.variant(), entry.origin(), OptionalInt.empty(), false, reusable));
        }
        for (Run run : sources.runs) {
            Optional<SynthesisResult> result =
                    leftOut.runs().contains(run.number()) ? Optional.empty() : runs.result(run);
            List<ScoredDesign> found = result.map(SynthesisResult::designs).orElse(List.of());
            boolean edited = run.isOutOfDate(study);
            boolean otherModel = result.filter(stored -> stored.modelVersion() != Scoring.MODEL_VERSION)
                    .isPresent();
            for (int index = 0; index < found.size(); index++) {
                ScoredDesign scored = found.get(index);
                String id = SynthesisRuns.variantId(run, index);
                if (leftOut.variants().contains(id)) {
                    continue;
                }
                if (edited || otherModel) {
                    Variant variant = new Variant(id, withTodaysCylinders(scored.design(), model));
                    pending.add(
                            judged(model, variant, Origin.SYNTHESISED, OptionalInt.of(run.number()), edited, reusable));
                } else {
                    pending.add(() ->
                            new StudyVariant(model, new Variant(id, scored.design()), run.number(), scored.scores()));
                }
            }
        }
        return new VariantSet(
                model, pending.parallelStream().map(Supplier::get).collect(Collectors.toList()), sources.baseline);
    }

    /** Evaluates a variant unless an earlier set of the same machine has done so. */
    private static Supplier<StudyVariant> judged(
            LoaderStudy model,
            Variant variant,
            Origin origin,
            OptionalInt run,
            boolean edited,
            @Nullable VariantSet reusable) {
        return () -> Optional.ofNullable(reusable)
                .flatMap(set -> set.find(variant.id()))
                .filter(known -> known.variant().equals(variant) && known.origin() == origin)
                .orElseGet(() -> new StudyVariant(model, variant, origin, run, edited));
    }

    private static Design withTodaysCylinders(Design design, LoaderStudy model) {
        Cylinder boom = design.boomCylinder();
        Cylinder bucket = design.bucketCylinder();
        return new Design(
                design.linkage(),
                model.catalogue().findOrEstimate(boom.bore(), boom.rod()),
                model.catalogue().findOrEstimate(bucket.bore(), bucket.rod()));
    }
}
