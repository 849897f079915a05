package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Check;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;

/** A design's criteria and margins, and how far an adjustment has moved the criteria. */
final class Verdict {
    private Verdict() {}

    static Div criteria(Evaluation now, Optional<Scores> before) {
        Div stats = Stat.group();
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            double value = now.scores().map(scores -> scores.get(criterion)).orElse(Double.NaN);
            Stat stat = new Stat(
                    criterion.symbol() + " " + criterion.plainName(),
                    Numbers.fixed(value, criterion.decimals()),
                    criterion.unit());
            stat.setId("criterion-" + criterion.symbol());
            stat.setTitle(criterion.explanation());
            before.flatMap(scores -> change(criterion, value - scores.get(criterion)))
                    .ifPresent(badge -> stat.add(new Div(badge)));
            stats.add(stat);
        }
        return stats;
    }

    static Div constraints(Evaluation evaluation) {
        Div notices = Layouts.stack();
        for (Check check : evaluation.broken()) {
            notices.add(new Notice(
                    Tone.ERROR,
                    check.constraint().plainName() + " misses by " + amount(check, -1) + ". " + check.advice()));
        }
        if (evaluation.feasible()) {
            notices.add(new Notice(Tone.GOOD, "Meets every constraint."));
        }
        return notices;
    }

    static SimpleTable margins(Evaluation evaluation) {
        SimpleTable table = new SimpleTable("Constraint margins", List.of("Constraint", "To spare"));
        for (Check check : evaluation.checks()) {
            table.addRow(List.of(
                    check.constraint().plainName(),
                    check.holds() ? amount(check, 1) : new Badge(Tone.ERROR, amount(check, 1))));
        }
        return table;
    }

    private static String amount(Check check, int sign) {
        String unit = check.constraint().unit();
        return Numbers.fixed(sign * check.marginInUnit(), VariantColumns.decimals(check.constraint()))
                + (unit.equals("°") ? unit : " " + unit);
    }

    private static Optional<Badge> change(LoaderCriterion criterion, double difference) {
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
