package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Warnings;
import org.boomwright.decision.verdict.Weighting;
import org.boomwright.decision.verdict.Words;
import org.boomwright.decision.weights.ExpertWeights;
import org.boomwright.decision.weights.FuzzyWeights;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Where the weights come from: the team, each expert, and each method with its fuzzy triangles. */
final class WeightsTab extends Evidence {
    private static final String TEAM = "The whole team";
    private static final int MOST_OPEN_WARNINGS = 3;

    private final EmptyState nobody;
    private final Notice overruled = new Notice();
    private final Div warnings = Widgets.div("notices");
    private final Paragraph consensus = new Paragraph();
    private final Chart team = new Chart();
    private final Div experts = new Div();
    private final Select<String> whose = new Select<>();
    private final Div methodTable = new Div();
    private final Map<Questionnaire, Chart> triangles = new EnumMap<>(Questionnaire.class);
    private final Paragraph indicator = Layouts.hint("");
    private final Div campTable = new Div();
    private final Panel camps = new Panel(
            "Camps",
            Layouts.hint(
                    "The experts of a camp agree with one another and differ from the rest. The team's weights lie between the camps, so they may be what nobody wants."),
            campTable);
    private final Div results;
    private final LastShown names = new LastShown();
    private @Nullable Decision decision;

    WeightsTab(Component invite) {
        nobody = new EmptyState(
                VaadinIcon.USERS,
                "No expert has completed a questionnaire",
                "Invite experts, and their weights appear here as they answer.",
                invite);
        whose.setLabel("Whose answers");
        whose.setMaxWidth("20rem");
        whose.addValueChangeListener(change -> showMethods());
        Div charts = Widgets.div("triangles");
        for (Questionnaire method : Questionnaire.values()) {
            Chart chart = new Chart();
            triangles.put(method, chart);
            charts.add(chart);
        }
        results = Layouts.stack(
                new Panel("The team and its experts", consensus, team, experts, indicator),
                camps,
                new Panel(
                        "By method",
                        whose,
                        methodTable,
                        charts,
                        Layouts.hint(
                                "Answers in words are vague, so each weight is a triangle: its peak is the most likely weight, and"
                                        + " its base spans the weights that still fit the answers. The dot is the one number taken from it.")));
        add(overruled, nobody, warnings, results);
    }

    @Override
    void show(Outcome outcome) {
        Decision shown = outcome.decision();
        decision = shown;
        PanelWeights panel = shown.weighting().panel();
        boolean answered = !panel.experts().isEmpty();
        nobody.setVisible(!answered);
        results.setVisible(answered);
        overruled.show(
                Tone.INFO,
                answered && shown.weighting().source() != Weighting.Source.PANEL
                        ? "The ranking is under " + shown.weighting().phrase()
                                + " at present, not under the experts' weights below."
                        : "");
        showWarnings(new Warnings(shown).onAnswers());
        if (answered) {
            consensus.setText(new Summary(shown).consensus());
            team.setPlot(DecisionPlots.team(shown.criteria(), panel));
            team.setHeight(ChartSizes.forBars(shown.criteria().size()));
            indicator.setText(panel.consensus()
                            .map(found ->
                                    "Consensus is measured against what these narrow scales can express. Tools made for Saaty's scale up to 9 would report "
                                            + Words.percent(found.value()) + ".")
                            .orElse("")
                    + (panel.isWeighted() ? " × is the expert's weight in the team." : ""));
            camps.setVisible(!panel.camps().isEmpty());
            campTable.removeAll();
            if (camps.isVisible()) {
                campTable.add(WeightTables.byCamp(shown));
            }
            Widgets.fill(experts, WeightTables.byExpert(shown));
            offer(Stream.concat(Stream.of(TEAM), panel.experts().stream().map(ExpertWeights::name))
                    .toList());
            showMethods();
        }
    }

    private void showWarnings(List<String> all) {
        warnings.removeAll();
        Div list = Widgets.div("notices", VerdictCard.notices(all));
        if (!all.isEmpty()) {
            warnings.add(
                    all.size() <= MOST_OPEN_WARNINGS
                            ? list
                            : new Details(all.size() + " remarks on the answers", list));
        }
    }

    private void offer(List<String> present) {
        if (names.changesTo(present)) {
            String chosen = whose.getValue();
            whose.setItems(present);
            whose.setValue(chosen != null && present.contains(chosen) ? chosen : TEAM);
        }
    }

    private void showMethods() {
        Decision shown = Objects.requireNonNull(decision);
        PanelWeights panel = shown.weighting().panel();
        Optional<ExpertWeights> expert = panel.experts().stream()
                .filter(own -> own.name().equals(whose.getValue()))
                .findFirst();
        Map<Questionnaire, FuzzyWeights> byMethod =
                expert.map(ExpertWeights::byMethod).orElse(panel.byMethod());
        Weights combined = expert.map(ExpertWeights::weights).orElse(panel.team());
        Widgets.fill(methodTable, WeightTables.byMethod(shown.criteria(), byMethod, combined));
        expert.ifPresent(own -> methodTable.add(WeightTables.checks(own)));
        triangles.forEach((method, chart) -> {
            FuzzyWeights weights = byMethod.get(method);
            chart.setVisible(weights != null);
            if (weights != null) {
                chart.setPlot(DecisionPlots.triangles(method.method(), shown.criteria(), weights));
            }
        });
    }
}
