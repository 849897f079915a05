package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.findings.SpanNeeded;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.InputException;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyTopic;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.concepts.ConceptTable;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyKindUis;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The current decision of a study, or with {@code ?frozen=N} a frozen one. */
@Route(value = "studies/:study/decision", layout = MainLayout.class)
@PermitAll
@StudyStep(order = 60, label = "Decision", icon = VaadinIcon.TROPHY)
public class DecisionView extends StudyPage {
    private static final String FROZEN = "frozen";
    private static final String TAB = "tab";
    private static final String TRADE_OFFS = "trade-offs";
    private static final String WEIGHTS = "weights";
    private static final String VARIANTS = "variants";

    private final Decisions decisions;
    private final FrozenDecisions frozen;
    private final FirmnessChecks checks;
    private final DecisionExports exports;
    private final StudyKinds kinds;
    private final StudyKindUis kindUis;
    private final ShortList shortList;

    DecisionView(
            Decisions decisions,
            FrozenDecisions frozen,
            FirmnessChecks checks,
            DecisionExports exports,
            StudyKinds kinds,
            StudyKindUis kindUis,
            ShortList shortList) {
        this.decisions = decisions;
        this.frozen = frozen;
        this.checks = checks;
        this.exports = exports;
        this.kinds = kinds;
        this.kindUis = kindUis;
        this.shortList = shortList;
    }

    @Override
    protected void show(Study study) {
        onChange(this::rebuild, StudyTopic.STUDY);
        query(FROZEN).ifPresentOrElse(this::showFrozen, this::showCurrent);
    }

    private void showFrozen(String number) {
        Optional<Outcome> found =
                number.matches("\\d{1,9}") ? frozen.open(study(), Integer.parseInt(number)) : Optional.empty();
        Anchor back = StudyLinks.button(study(), "decision", "Current decision");
        if (found.isEmpty()) {
            reset("Decision", "");
            add(new EmptyState(VaadinIcon.LOCK, "There is no such frozen decision", "It may have been deleted.", back));
            return;
        }
        Outcome outcome = found.get();
        FrozenDecision label = outcome.frozen().orElseThrow();
        reset(
                label.name(),
                "Frozen on " + Times.format(label.frozenAt())
                        + " with its variants, answers and settings. No later edit changes it.");
        Board board = new Board(outcome);
        addActions(back, Buttons.plain(VaadinIcon.DOWNLOAD_ALT, "Export", () -> offerExports(outcome)));
        add(board);
    }

    private void showCurrent() {
        reset("Decision", "Which variant wins, why, and how surely. It follows the experts' answers as they arrive.");
        Current current = new Current();
        onChange(current::refresh, StudyTopic.PARTS, StudyTopic.RUNS, StudyTopic.PANEL);
        current.refresh();
    }

    private void offerExports(Outcome outcome) {
        Dialogs.show("Export", exports.forDesigner(study(), outcome)).setWidth("34rem");
    }

    /** The page's content while it follows the study. */
    private final class Current {
        private final PublishedBar published = new PublishedBar(study(), decisions, this::refresh);
        private final Div body = Layouts.stack();
        private final FrozenTab records = new FrozenTab(study(), frozen);
        private final Button export = Buttons.plain(VaadinIcon.DOWNLOAD_ALT, "Export", () -> offerExports(shown()));
        private final Button freeze = Buttons.primary("Freeze", this::askToFreeze);
        private @Nullable Board board;
        private List<FrozenDecision> kept = List.of();

        Current() {
            addActions(ViewOnly.locked(Buttons.plain(VaadinIcon.COG, "Settings", this::editSettings)), export, freeze);
            add(published, body);
        }

        void refresh() {
            published.refresh();
            try {
                decisions.current(study()).ifPresentOrElse(this::show, this::showWhyNot);
            } catch (InputException unrankable) {
                showObstacle(
                        "The variants cannot be ranked yet",
                        Problems.describe(unrankable)
                                + (unrankable instanceof SpanNeeded ? ". Spans are set under Settings." : "."),
                        toVariants());
            }
            export.setEnabled(board != null);
            freeze.setEnabled(board != null && !ViewOnly.applies());
        }

        private void show(Outcome outcome) {
            List<FrozenDecision> nowKept = frozen.list(study());
            if (board != null
                    && !Criterion.ids(board.criteria)
                            .equals(outcome.decision().matrix().criterionIds())) {
                // What-if weights go by position, so they would pass to other criteria.
                remember(WEIGHTS, "");
            }
            if (board == null || !board.criteria.equals(outcome.decision().criteria())) {
                board = new Board(outcome);
                Widgets.fill(body, board);
            } else if (!outcome.equals(board.stored) || !nowKept.equals(kept)) {
                board.show(outcome);
            }
            kept = nowKept;
        }

        private void showWhyNot() {
            Optional<String> obstacle = decisions.obstacle(study());
            if (obstacle.isEmpty()) {
                showObstacle(
                        "There are no variants to decide among",
                        "Give the study some variants, then come back here.",
                        toVariants());
            } else if (decisions.lacksOwnValues(study())) {
                showObstacle(
                        "Your own criteria need values",
                        obstacle.get(),
                        StudyLinks.button(study(), "criteria", "Enter the values"));
            } else {
                showObstacle("No variant passes the study's checks", obstacle.get(), toVariants());
            }
        }

        private Anchor toVariants() {
            return StudyLinks.button(study(), kindUis.of(study()).variantsPage(), "Go to the variants");
        }

        private void showObstacle(String title, String nextStep, Anchor way) {
            board = null;
            Widgets.fill(body, new EmptyState(VaadinIcon.TROPHY, title, nextStep, way));
            if (!frozen.list(study()).isEmpty()) {
                records.refresh();
                body.add(records);
            }
        }

        private Outcome shown() {
            return Objects.requireNonNull(board).shown();
        }

        private void editSettings() {
            DecisionSettings seen = decisions.settings(study());
            new SettingsDialog(kinds.of(study()).criteria(study()), seen).open(edited -> {
                decisions.changeSettings(study(), seen, edited);
                refresh();
            });
        }

        /** What is frozen is what the dialog describes, even if an answer arrives while it is open. */
        private void askToFreeze() {
            Study study = study();
            Outcome outcome = shown();
            Summary summary = new Summary(outcome.decision());
            TextField name =
                    new TextField("Name", "Decision " + (frozen.list(study).size() + 1), "");
            name.setAutoselect(true);
            Runnable keep = () -> {
                String number = Integer.toString(exports.freeze(study, name.getValue(), outcome));
                UI.getCurrent().navigate(StudyLinks.path(study, "decision"), QueryParameters.of(FROZEN, number));
            };
            Paragraph result = new Paragraph(summary.headline() + ". " + summary.basis());
            Paragraph hint = Layouts.hint(
                    "The variants, answers, settings and report are kept as they are now. The study stays editable.");
            Dialogs.form("Freeze this decision", "Freeze", keep, name, result, hint)
                    .setWidth("32rem");
        }
    }

    /** The verdict above its evidence, under the stored weights or the what-if weights in the address. */
    private final class Board extends Div implements WhatIfPanel.Actions {
        private final List<Criterion> criteria;
        private final VerdictCard verdict = new VerdictCard(true);
        private final ConceptTable concepts = new ConceptTable(this::variantName);
        private final EvidenceTabs tabs = new EvidenceTabs(key -> remember(TAB, key));
        private final Paragraph basis = Layouts.hint("");
        private final FirmnessWatch firmness = new FirmnessWatch(checks, known -> {
            verdict.showFirmness(known);
            tabs.showFirmness(known);
        });
        private Outcome stored;
        private Optional<Weights> trial;

        Board(Outcome outcome) {
            stored = outcome;
            criteria = outcome.decision().criteria();
            trial = query(WEIGHTS).flatMap(text -> WeightsParameter.read(text, criteria.size()));
            tabs.addTab("ranking", "Ranking", () -> new RankingTab(criteria, this));
            tabs.addTab(TRADE_OFFS, "Trade-offs and machines", this::tradeOffs);
            tabs.addTab(
                    "weights",
                    "Experts' weights",
                    () -> new WeightsTab(StudyLinks.button(study(), "experts", "Go to the experts")));
            tabs.addTab("firmness", "How firm?", FirmnessTab::new);
            tabs.addTab("frozen", "Frozen decisions", () -> new FrozenTab(study(), frozen));
            query(TAB).ifPresent(tabs::select);
            addClassName("stack");
            add(verdict, concepts, tabs, new Details("Sources and settings", basis));
            show(outcome);
        }

        void show(Outcome outcome) {
            stored = outcome;
            Outcome shown = shown();
            verdict.show(shown);
            concepts.show(shown.decision().concepts());
            tabs.show(shown);
            basis.setText(String.join(" ", shown.sources()) + " "
                    + String.join(" ", new Summary(shown.decision()).settings()));
            firmness.request(shown.decision());
        }

        Outcome shown() {
            return trial.map(weights -> decisions.whatIf(study(), stored, weights))
                    .orElse(stored);
        }

        @Override
        public void tryWeights(Optional<Weights> weights) {
            trial = weights;
            remember(WEIGHTS, weights.map(WeightsParameter::write).orElse(""));
            show(stored);
        }

        @Override
        public void keepWeights(Optional<Weights> weights) {
            decisions.changeSettings(
                    study(),
                    old -> old.withTypedWeights(
                            weights.map(kept -> kept.byId(criteria)).orElse(Map.of())));
            stored = decisions.current(study()).orElse(stored);
            tryWeights(Optional.empty());
        }

        @Override
        public Optional<String> searchAddress(Weights weights) {
            Map<String, Double> byId = weights.byId(criteria);
            double[] searchable = kinds.of(study()).computedCriteria(study()).stream()
                    .mapToDouble(criterion -> byId.getOrDefault(criterion.id(), 0.0))
                    .toArray();
            return kindUis.of(study())
                    .searchPage(searchable)
                    .filter(page -> Arrays.stream(searchable).sum() > 0)
                    .map(page -> StudyLinks.path(study(), page));
        }

        private Component variantName(String id) {
            Button name = Widgets.inlineButton(id, () -> {
                String winner = shown().decision().ranking().first().id();
                remember(VARIANTS, id.equals(winner) ? id : winner + "," + id);
                tabs.reopen(TRADE_OFFS);
            });
            name.getElement().setAttribute("title", "See it beside the winner");
            return name;
        }

        private Evidence tradeOffs() {
            return new TradeOffsTab(
                    criteria,
                    kindUis.of(study()).showcase(study()),
                    outcome -> frozen.unchangedVariants(study(), outcome),
                    chosenVariants().map(ids -> List.of(ids.split(","))).orElse(List.of()),
                    ids -> remember(VARIANTS, String.join(",", ids)),
                    ids -> {
                        shortList.set(study().id(), ids);
                        Problems.done("Stakeholders now see " + Words.list(ids));
                    });
        }
    }
}
