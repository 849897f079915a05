package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.Change;
import org.boomwright.panel.review.PlainVerdict;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;

/** A short-listed variant in a sentence, with its figures folded away. What is added to it stays while they change. */
final class VariantCard extends Article {
    private final Language language;
    private final Div badges = Layouts.row();
    private final Paragraph trade = new Paragraph();
    private final Notice broken = new Notice();
    private final Fold figures;

    VariantCard(String id, Language language) {
        this.language = language;
        figures = new Fold(language.text("review.figures", id));
        addClassNames("panel", "variant-card");
        Div header = Layouts.row(new H3(id), badges);
        header.addClassName("panel-header");
        add(header, trade, broken, figures);
    }

    void show(Presentation presentation, Ranking.Place place) {
        PlainVerdict verdict = new PlainVerdict(presentation.outcome().decision(), language);
        badges.removeAll();
        presentation.type(place.id(), language).ifPresent(type -> badges.add(new Badge(Tone.INFO, type)));
        if (verdict.decision()
                .concepts()
                .baseline()
                .filter(row -> row.id().equals(place.id()))
                .isPresent()) {
            badges.add(new Badge(Tone.INFO, language.text("review.baseline")));
        }
        badges.add(new Badge(
                place.rank() == 1 ? Tone.GOOD : Tone.NEUTRAL,
                language.text(
                        "review.rank",
                        place.rank(),
                        verdict.decision().matrix().rows().size())));
        trade.setText(verdict.trade(place));
        broken.show(Tone.WARNING, verdict.breach(place.id()).orElse(""));
        figures.fill(() -> figures(verdict, place));
    }

    private DescriptionList figures(PlainVerdict verdict, Ranking.Place place) {
        DescriptionList values = new DescriptionList();
        List<Change> changes = verdict.changes(place);
        for (int j = 0; j < verdict.criteria().size(); j++) {
            Criterion criterion = verdict.criteria().get(j);
            DescriptionList.Description value =
                    new DescriptionList.Description(Change.figure(verdict.values(place)[j], criterion, language));
            if (!changes.isEmpty()) {
                value.add(CriteriaCard.label(changes.get(j)));
            }
            values.add(new DescriptionList.Term(language.criterionName(criterion)), value);
        }
        return values;
    }
}
