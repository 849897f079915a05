package org.boomwright.ui.decision;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Words;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Tone;

/** The leaders by each method, side by side. The deciding method's winner is marked in every column. */
@StyleSheet("context://styles/decision.css")
final class MethodColumns extends Div {
    private final int shown;

    MethodColumns(int shown) {
        this.shown = shown;
        addClassName("method-columns");
    }

    void show(Decision decision) {
        removeAll();
        decision.rankings().forEach(ranking -> add(column(ranking, decision)));
        decision.refusals().forEach(refusal -> add(new Div(new Notice(Tone.WARNING, refusal))));
    }

    private Div column(Ranking ranking, Decision decision) {
        Ranking deciding = decision.ranking();
        RankingMethod method = ranking.method();
        SimpleTable table = new SimpleTable("Leaders by " + method.phrase(), List.of("Rank", "Variant", "Score"));
        List<Ranking.Place> places = new ArrayList<>(ranking.top(shown));
        Ranking.Place winner = ranking.byRow().get(deciding.first().row());
        if (!places.contains(winner)) {
            places.add(winner);
        }
        for (Ranking.Place place : places) {
            String name =
                    place.id() + (decision.breaksRequirement(place.id()) ? "\u00a0" + RankingGrid.BROKEN_MARK : "");
            table.addRow(List.of(Words.count(place.rank()), name, Words.score(place.score())))
                    .setClassName("winner", place.equals(winner));
        }
        Div title = Layouts.row(new H3(method.title()));
        if (method == deciding.method()) {
            title.add(new Badge(Tone.INFO, "Decides"));
        }
        List<String> close = ranking.compromise().stream().map(decision::named).toList();
        String compromise = close.size() < 2 ? "" : " It cannot separate " + Words.list(close) + ".";
        String mark = places.stream().anyMatch(place -> decision.breaksRequirement(place.id()))
                ? " " + RankingGrid.BROKEN_MARK + "\u00a0Breaks a requirement."
                : "";
        return new Div(title, table, Layouts.hint(method.idea() + compromise + mark));
    }
}
