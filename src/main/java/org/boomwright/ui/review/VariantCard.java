package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.Numbers;
import org.boomwright.ui.concepts.GainLabel;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;

/** A short-listed variant in figures. What is added to it stays below them while they change. */
final class VariantCard extends Article {
    private static final int DIGITS = 4;

    private final Div rank = new Div();
    private final Paragraph concept = Layouts.hint("");
    private final DescriptionList values = new DescriptionList();
    private final Notice broken = new Notice();

    VariantCard(String id) {
        addClassNames("panel", "variant-card");
        Div header = Layouts.row(new H3(id), rank);
        header.addClassName("panel-header");
        add(header, concept, values, broken);
    }

    void show(Presentation presentation, Ranking.Place place) {
        int ranked = presentation.outcome().decision().ranking().places().size();
        rank.removeAll();
        rank.add(new Badge(place.rank() == 1 ? Tone.GOOD : Tone.NEUTRAL, "Rank " + place.rank() + " of " + ranked));
        String breaks =
                presentation.outcome().decision().inputs().brokenRequirements().get(place.id());
        broken.show(Tone.WARNING, breaks == null ? "" : "Does not meet: " + breaks + ".");
        concept.setText(presentation.describe(place));
        values.removeAll();
        List<Criterion> criteria = presentation.outcome().decision().criteria();
        for (int column = 0; column < criteria.size(); column++) {
            Criterion criterion = criteria.get(column);

            DescriptionList.Description value = new DescriptionList.Description(
                    Numbers.significant(presentation.values(place)[column], DIGITS) + Words.unit(criterion));
            presentation
                    .outcome()
                    .decision()
                    .concepts()
                    .gain(place, column)
                    .ifPresent(gain -> value.add(new GainLabel(gain, "")));
            value.setClassName("best", isBest(presentation, place, column));
            DescriptionList.Term name = new DescriptionList.Term(criterion.name());
            name.setTitle(criterion.description());
            values.add(name, value);
        }
    }

    /** Best on the short list in the digits that are shown, where the others are not all as good. */
    private static boolean isBest(Presentation presentation, Ranking.Place place, int column) {
        Criterion criterion = presentation.outcome().decision().criteria().get(column);
        double sign = criterion.goal() == Criterion.Goal.MAX ? 1 : -1;
        List<Double> leads = presentation.shortList().stream()
                .map(other -> sign * (shown(presentation, place, column) - shown(presentation, other, column)))
                .toList();
        return leads.stream().allMatch(lead -> lead >= 0) && leads.stream().anyMatch(lead -> lead > 0);
    }

    private static double shown(Presentation presentation, Ranking.Place place, int column) {
        return Double.parseDouble(Numbers.significant(presentation.values(place)[column], DIGITS));
    }
}
