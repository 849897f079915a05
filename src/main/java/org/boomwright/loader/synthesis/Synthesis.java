package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.search.Workers;

/** A search for designs. Its parts can be computed anywhere, in any order and more than once, and are then merged. */
public final class Synthesis {
    private final SynthesisSettings settings;
    private final Judge judge;
    private final Strategy strategy;

    /** Throws an {@code InputException} if the reference to improve cannot be scored. */
    public Synthesis(LoaderStudy study, SynthesisSettings settings) {
        this.settings = settings;
        this.judge = new Judge(study, settings);
        this.strategy = Strategy.of(judge, settings);
    }

    public LoaderStudy study() {
        return judge.study();
    }

    public SynthesisSettings settings() {
        return settings;
    }

    /** Computes the parts one after the other, and merges them. */
    public SynthesisResult run(int threads, SynthesisMonitor monitor) {
        List<SynthesisResult> results = new ArrayList<>();
        for (int part = 0; part < settings.parts(); part++) {
            int done = part;
            results.add(runPart(
                    part,
                    threads,
                    (fraction, preview) -> monitor.progress((done + fraction) / settings.parts(), preview)));
        }
        return merge(results, threads);
    }

    /** Computes one part, counted from 0. */
    public SynthesisResult runPart(int part, int threads, SynthesisMonitor monitor) {
        Objects.checkIndex(part, settings.parts());
        int budget = (settings.evaluations() + part) / settings.parts();
        long seed = new SplittableRandom(settings.seed())
                .longs()
                .skip(part)
                .findFirst()
                .orElseThrow();
        try (Workers workers = new Workers(threads)) {
            return new PartSearch(judge, strategy, budget, seed, workers, monitor).run();
        }
    }

    /** Joins the results of all parts, given in their order. */
    public SynthesisResult merge(List<SynthesisResult> parts, int threads) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        // Part by part, since selecting among all at once would take the square of their number.
        List<ScoredDesign> kept = List.of();
        try (Workers workers = new Workers(threads)) {
            for (SynthesisResult part : parts) {
                List<ScoredDesign> both = new ArrayList<>(kept);
                both.addAll(part.designs());
                kept = strategy.select(both, workers);
            }
        }
        return joined(parts, kept);
    }

    /** Joins the previews of the parts that have begun, quickly and without thinning them. */
    public SynthesisResult mergePreviews(List<SynthesisResult> previews) {
        return joined(
                previews,
                previews.stream()
                        .flatMap(preview -> preview.designs().stream())
                        .sorted(strategy.byCost())
                        .limit(settings.mostVariants())
                        .toList());
    }

    private SynthesisResult joined(List<SynthesisResult> parts, List<ScoredDesign> designs) {
        Optional<Design> closest = parts.stream()
                .flatMap(part -> part.closest().stream())
                .filter(design -> designs.isEmpty())
                .min(Comparator.comparingDouble(
                        design -> judge.evaluate(design, Costs::of).violation()));
        return new SynthesisResult(
                designs,
                strategy.nearestOnly(designs),
                parts.stream().mapToInt(SynthesisResult::evaluations).sum(),
                history(parts),
                parts.stream()
                        .map(SynthesisResult::rejections)
                        .reduce(new Rejections(Map.of(), Map.of()), Rejections::plus),
                closest);
    }

    /** As if the parts had run one after the other, with fewer milestones for each after the first. */
    private List<Milestone> history(List<SynthesisResult> parts) {
        List<Milestone> history = new ArrayList<>();
        Map<LoaderCriterion, Double> best = Map.of();
        int before = 0;
        for (SynthesisResult part : parts) {
            List<Milestone> own = part.history();
            for (int i = 0; i < own.size(); i++) {
                best = strategy.advance(best, own.get(i).best());
                if (before == 0 || i % parts.size() == 0 || i == own.size() - 1) {
                    history.add(new Milestone(before + own.get(i).evaluations(), best));
                }
            }
            before += part.evaluations();
        }
        return history;
    }
}
