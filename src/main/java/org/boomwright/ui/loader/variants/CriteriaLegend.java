package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.DescriptionList;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.ui.widgets.Widgets;

/** What each column of criteria means, folded away. */
final class CriteriaLegend extends Details {
    CriteriaLegend() {
        super("What the criteria mean");
        addClassName("criteria-legend");
    }

    void show(List<Criterion> criteria) {
        DescriptionList list = new DescriptionList();
        for (Criterion criterion : criteria) {
            String better = criterion.goal() == Criterion.Goal.MAX ? "more" : "less";
            list.add(
                    new DescriptionList.Term(criterion.label() + ": " + better + " is better"),
                    new DescriptionList.Description(criterion.description()));
        }
        Widgets.fill(this, list);
    }
}
