package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import org.boomwright.decision.concepts.Gain;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Check;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.ui.concepts.GainLabel;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.controls.ChecksBanner;

/** A design's criteria and margins, and how far an adjustment has moved the criteria. */
final class Verdict {
    private Verdict() {}

    static Div criteria(LoaderStudy study, Evaluation now, Optional<Scores> before, Optional<StudyVariant> baseline) {
        Div stats = Stat.group();
        for (Measure criterion : study.shown()) {
            double value = now.scores().map(scores -> scores.get(criterion)).orElse(Double.NaN);
            Stat stat = new Stat(criterion.label(), Numbers.fixed(value, criterion.decimals()), criterion.unit());
            stat.setId("criterion-" + criterion.key());
            stat.setTitle(criterion.explanation());
            baseline.ifPresent(known -> stat.add(new GainLabel(
                    new Gain(
                            criterion.criterion(), value, known.value(criterion).orElse(Double.NaN)),
                    "")));
            before.flatMap(scores -> change(criterion, value - scores.get(criterion)))
                    .ifPresent(badge -> stat.add(new Div(badge)));
            stats.add(stat);
        }
        return baseline.map(known -> new Div(
                        stats,
                        Layouts.hint("Gains are against the baseline, " + known.id()
                                + ". A badge shows what your edit changes.")))
                .orElse(stats);
    }

    static Div constraints(LoaderStudy study, Design design, Evaluation evaluation) {
        Div notices = Layouts.stack();
        for (Check check : evaluation.broken()) {
            notices.add(new Notice(
                    Tone.ERROR,
                    check.constraint().plainName() + " misses by " + amount(check, -1) + ". " + check.advice()));
        }
        List<String> cautions = evaluation.scores().isEmpty()
                ? List.of()
                : Caution.of(study, design).stream().map(Caution::forDesigner).toList();
        if (evaluation.feasible()) {
            notices.add(new ChecksBanner("Passes this study's checks", study, cautions));
        } else {
            notices.add(new Notice(Tone.WARNING, String.join(" ", cautions)), ChecksBanner.coverage(study));
        }
        return notices;
    }

    static SimpleTable margins(Evaluation evaluation) {
        SimpleTable table = new SimpleTable("Constraint margins", List.of("Constraint", "To spare"));
        for (Check check : evaluation.checks()) {
            if (!Clearances.CONSTRAINTS.contains(check.constraint())) {
                table.addRow(List.of(check.constraint().plainName(), margin(check)));
            }
        }
        return table;
    }

    static Span margin(Check check) {
        return check.holds() ? new Span(amount(check, 1)) : new Badge(Tone.ERROR, amount(check, 1));
    }

    private static String amount(Check check, int sign) {
        return Numbers.withUnit(
                Numbers.fixed(sign * check.marginInUnit(), VariantColumns.decimals(check.constraint())),
                check.constraint().unit());
    }

    private static Optional<Badge> change(Measure criterion, double difference) {
        if (Double.isNaN(difference) || Math.abs(difference) < 0.5 * Math.pow(10, -criterion.decimals())) {
            return Optional.empty();
        }
        boolean better = (difference > 0) == criterion.maximised();
        return Optional.of(new Badge(
                better ? Tone.GOOD : Tone.WARNING,
                (difference > 0 ? "+" : "")
                        + Numbers.fixed(difference, criterion.decimals())
                        + (better ? " better" : " worse")));
    }
}
