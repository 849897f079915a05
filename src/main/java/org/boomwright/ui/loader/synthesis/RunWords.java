package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.Numbers;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.Preference;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.Study;
import org.boomwright.study.run.Run;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Tone;

/** How the page names a run and its state. */
final class RunWords {
    private RunWords() {}

    static String search(SynthesisSettings settings) {
        return settings.reference()
                .map(reference -> "Improve " + reference.id())
                .orElse(settings.mode().plainName());
    }

    /** Such as "Z-bar and Parallel". */
    static String types(SynthesisSettings settings) {
        return Words.list(settings.types().stream().map(LinkageType::plainName).toList());
    }

    /** Such as "Caps: Mass ≤ 900 kg."; empty without caps. */
    static String caps(SynthesisSettings settings) {
        MeasureValues caps = settings.limits();
        return sentence(
                "Caps",
                caps.measures().stream()
                        .map(measure -> measure.plainName()
                                + (measure.maximised() ? " ≥\u00a0" : " ≤\u00a0")
                                + Numbers.plain(caps.get(measure))
                                + Words.unit(measure.criterion())));
    }

    /** All that decided a run, in a few sentences. */
    static String settings(SynthesisSettings settings) {
        MeasureValues weights = settings.preference().map(Preference::weighting).orElse(MeasureValues.NONE);
        return Stream.of(
                        types(settings) + ", " + Words.count(settings.evaluations()) + " evaluations, seed "
                                + settings.seed()
                                + (settings.parts() > 1 ? ", in " + settings.parts() + " parts." : "."),
                        settings.limits().isEmpty() ? "No caps." : caps(settings),
                        sentence(
                                "Locked",
                                LinkageType.dimensionsOf(settings.types()).stream()
                                        .flatMap(dimension -> Stream.ofNullable(settings.lockedDimensions()
                                                        .get(dimension.key()))
                                                .map(si -> dimension.symbol() + "\u00a0"
                                                        + Numbers.significant(dimension.toUnit(si), 6)
                                                        + (dimension.isAngle() ? "°" : "\u00a0mm")))),
                        sentence(
                                "Weights",
                                weights.measures().stream()
                                        .map(measure -> measure.key() + "\u00a0=\u00a0"
                                                + Numbers.significant(weights.get(measure), 3))))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String sentence(String subject, Stream<String> items) {
        String list = items.collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : subject + ": " + list + ".";
    }

    static Div badges(Study study, Run run) {
        Div badges = Layouts.row(
                switch (run.status()) {
                    case QUEUED -> new Badge(Tone.NEUTRAL, "Waiting");
                    case RUNNING -> new Badge(Tone.INFO, "Running");
                    case FINISHED ->
                        run.wasStoppedEarly()
                                ? new Badge(Tone.INFO, "Stopped early")
                                : new Badge(Tone.GOOD, "Finished");
                    case FAILED -> new Badge(Tone.ERROR, "Failed");
                    case CANCELLED -> new Badge(Tone.NEUTRAL, "Cancelled");
                });
        if (run.isOutOfDate(study)) {
            badges.add(new Badge(Tone.WARNING, "Out of date"));
        }
        return badges;
    }
}
