package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.boomwright.decision.Weights;
import org.boomwright.panel.rounds.SecondRound;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** The second round: each criterion with the expert's weight, the team's, the others' reasons and a way to revise. */
record TeamComparison() implements Step {
    private static final int REASONS_IN_VIEW = 3;

    private record Row(String criterion, double own, double team) {}

    @Override
    public String key() {
        return "team";
    }

    /** Those who join late make up their own minds first. */
    @Override
    public boolean isIdle(Interview interview) {
        return !interview.isOwn()
                || interview.sitting().secondRound().isEmpty()
                || interview.weights().isEmpty();
    }

    boolean isDue(Interview interview) {
        return !isIdle(interview) && !interview.sitting().expert().stance().reconsidered();
    }

    @Override
    public String heading(Interview interview) {
        return interview.text("team.heading");
    }

    @Override
    public Component body(Interview interview) {
        SecondRound round = interview.sitting().secondRound().orElseThrow();
        List<Row> rows = rows(interview, round);
        Div body = Layouts.stack(new Paragraph(interview.text("team.purpose", round.experts())));
        if (rows.size()
                < Math.max(
                        round.criteria().size(), interview.answers().criteria().size())) {
            body.add(Layouts.hint(interview.text("team.shared")));
        }
        double longest = rows.stream()
                .mapToDouble(row -> Math.max(row.own, row.team))
                .max()
                .orElse(1);
        Map<String, List<String>> reasons = interview.othersReasons();
        for (Row row : rows) {
            Div bars = Widgets.div("beside-team");
            addBar(bars, interview, "you", row.own, longest);
            addBar(bars, interview, "team", row.team, longest);
            Div card = Widgets.div("panel", new H3(interview.name(row.criterion)), bars);
            addReasons(card, interview, reasons.getOrDefault(row.criterion, List.of()));
            card.add(AnswerList.about(interview, row.criterion));
            body.add(card);
        }
        body.add(SaveStatus.saving("final", Html.onward(interview.text("team.done"), interview::finishSecondRound)));
        return body;
    }

    /** The widest gap first. */
    private static List<Row> rows(Interview interview, SecondRound round) {
        List<String> present = interview.answers().criteria();
        List<String> shared =
                present.stream().filter(round.criteria()::contains).toList();
        Weights own = interview.weights().orElseThrow().weights();
        return shared.stream()
                .map(id ->
                        new Row(id, share(id, shared, present, own), share(id, shared, round.criteria(), round.team())))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.own - row.team)))
                .toList();
    }

    private static double share(String criterion, List<String> among, List<String> all, Weights weights) {
        double sum =
                among.stream().mapToDouble(id -> weights.get(all.indexOf(id))).sum();
        return weights.get(all.indexOf(criterion)) / sum;
    }

    private static void addBar(Div bars, Interview interview, String whose, double weight, double longest) {
        bars.add(
                new Span(interview.text("team." + whose)),
                Html.styled(whose, Html.bar(weight / longest)),
                Html.text("figure", interview.language().percent(weight, 1)));
    }

    private static void addReasons(Div card, Interview interview, List<String> reasons) {
        int inView = Math.min(REASONS_IN_VIEW, reasons.size());
        if (inView > 0) {
            card.add(Layouts.hint(interview.text("team.reasons")), quotes(reasons.subList(0, inView)));
        }
        if (reasons.size() > inView) {
            card.add(new Details(
                    interview.text("team.moreReasons", reasons.size() - inView),
                    quotes(reasons.subList(inView, reasons.size()))));
        }
    }

    private static UnorderedList quotes(List<String> reasons) {
        UnorderedList quotes = Html.styled("reasons", new UnorderedList());
        reasons.forEach(reason -> quotes.add(Html.styled("designer-note", new ListItem(reason))));
        return quotes;
    }
}
