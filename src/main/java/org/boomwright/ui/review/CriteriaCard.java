package org.boomwright.ui.review;

import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.Change;
import org.boomwright.panel.review.PlainVerdict;
import org.boomwright.ui.concepts.GainLabel;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** Each criterion in plain words, with its weight and the winner's gain or loss in it. */
final class CriteriaCard extends Panel {
    private final Language language;
    private final Paragraph legend = Layouts.hint("");
    private final DescriptionList list = new DescriptionList();

    CriteriaCard(Language language) {
        super(language.text("review.criteria"));
        this.language = language;
        list.addClassName("plain-criteria");
        add(legend, list);
    }

    void show(Decision decision) {
        PlainVerdict verdict = new PlainVerdict(decision, language);
        List<Change> changes = verdict.changes(verdict.winner());
        legend.setText(verdict.yardstick(verdict.winner())
                .map(other ->
                        language.text("review.criteria.legend", verdict.winner().id(), other.id()))
                .orElse(""));
        list.removeAll();
        IntStream.range(0, verdict.criteria().size())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -decision.weights().get(j)))
                .forEach(j -> {
                    Criterion criterion = verdict.criteria().get(j);
                    Span weight = new Span(language.text(
                            "review.weight", language.percent(decision.weights().get(j), 0)));
                    weight.addClassName("hint");
                    DescriptionList.Term term = new DescriptionList.Term(
                            new Span(new Span(language.criterionName(criterion) + " "), weight));
                    if (!changes.isEmpty()) {
                        term.add(label(changes.get(j)));
                    }
                    list.add(term, new DescriptionList.Description(language.criterionMeaning(criterion)));
                });
    }

    static Span label(Change change) {
        Span label = new Span(change.inWords());
        label.setClassName(GainLabel.classes(change.gain()));
        return label;
    }
}
