package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.search.Workers;

/** A search for designs. Its parts can be computed anywhere, in any order and more than once, and are then merged. */
public final class Synthesis {
    private final SynthesisSettings settings;
    private final LoaderStudy study;

    /** One for each type. They share the mode's order, so the first speaks for all. */
    private final List<Strategy> strategies;

    private final Strategy strategy;

    /** Throws an {@code InputException} if the reference to improve cannot be scored. */
    public Synthesis(LoaderStudy study, SynthesisSettings settings) {
        this.settings = settings;
        this.study = study;
        List<LinkageType> types = settings.types();
        this.strategies = IntStream.range(0, types.size())
                .mapToObj(index -> Strategy.of(
                        new Judge(study, settings, types.get(index)),
                        settings,
                        (settings.mostVariants() + index) / types.size()))
                .toList();
        this.strategy = strategies.get(0);
    }

    public LoaderStudy study() {
        return study;
    }

    public SynthesisSettings settings() {
        return settings;
    }

    /** Computes the parts one after the other, and merges them. */
    public SynthesisResult run(int threads, SynthesisMonitor monitor) {
        List<SynthesisResult> results = new ArrayList<>();
        for (int part = 0; part < settings.jobs(); part++) {
            int done = part;
            results.add(runPart(
                    part,
                    threads,
                    (fraction, preview) -> monitor.progress((done + fraction) / settings.jobs(), preview)));
        }
        return merge(results, threads);
    }

    /** Computes one of the {@link SynthesisSettings#jobs()}, counted from 0. The types take turns. */
    public SynthesisResult runPart(int part, int threads, SynthesisMonitor monitor) {
        Objects.checkIndex(part, settings.jobs());
        int budget = (settings.evaluations() + part) / settings.jobs();
        long seed = new SplittableRandom(settings.seed())
                .longs()
                .skip(part)
                .findFirst()
                .orElseThrow();
        try (Workers workers = new Workers(threads)) {
            return new PartSearch(strategies.get(part % strategies.size()), budget, seed, workers, monitor).run();
        }
    }

    /** Joins the results of all parts, given in their order. Each type keeps its own, even where another beats it. */
    public SynthesisResult merge(List<SynthesisResult> parts, int threads) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<ScoredDesign> all = new ArrayList<>();
        try (Workers workers = new Workers(threads)) {
            for (int type = 0; type < strategies.size(); type++) {
                // Part by part, since selecting among all at once would take the square of their number.
                List<ScoredDesign> kept = List.of();
                for (int part = type; part < parts.size(); part += strategies.size()) {
                    List<ScoredDesign> both = new ArrayList<>(kept);
                    both.addAll(parts.get(part).designs());
                    kept = part == type ? both : strategies.get(type).select(both, workers);
                }
                all.addAll(kept);
            }
        }
        return joined(parts, strategy.ordered(all));
    }

    /** Makes a part's preview fit to be merged: its designs are examined as closely as those of a finished part. */
    public SynthesisResult confirmed(int part, SynthesisResult preview, int threads) {
        Strategy own = strategies.get(part % strategies.size());
        List<Design> found =
                preview.designs().stream().map(ScoredDesign::design).toList();
        try (Workers workers = new Workers(threads)) {
            return joined(List.of(preview), own.select(own.judge.confirmed(found, Resolution.FULL, workers), workers));
        }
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
                .min(Comparator.comparingDouble(this::violation));
        return new SynthesisResult(
                designs,
                strategy.nearestOnly(designs),
                parts.stream().mapToInt(SynthesisResult::evaluations).sum(),
                history(parts),
                parts.stream()
                        .map(SynthesisResult::rejections)
                        .reduce(new Rejections(Map.of(), MeasureValues.NONE), Rejections::plus),
                closest);
    }

    private double violation(Design design) {
        Judge judge = strategies.get(settings.types().indexOf(design.linkage().type())).judge;
        return judge.evaluate(design, judge.costs()::of).violation();
    }

    /** As if the parts had run one after the other, with fewer milestones for each after the first. */
    private List<Milestone> history(List<SynthesisResult> parts) {
        List<Milestone> history = new ArrayList<>();
        MeasureValues best = MeasureValues.NONE;
        int before = 0;
        for (SynthesisResult part : parts) {
            List<Milestone> own = part.history();
            for (int i = 0; i < own.size(); i++) {
                best = strategy.advance(best, own.get(i).leading());
                if (before == 0 || i % parts.size() == 0 || i == own.size() - 1) {
                    history.add(new Milestone(before + own.get(i).evaluations(), best));
                }
            }
            before += part.evaluations();
        }
        return history;
    }
}
