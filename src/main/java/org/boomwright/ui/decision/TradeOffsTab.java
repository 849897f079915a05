package org.boomwright.ui.decision;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.plots.DecisionPlots;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Words;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.kit.Tone;
import org.jspecify.annotations.Nullable;

/** Parallel coordinates, the grid and the machines: a brush narrows the grid, and the ticked variants move in 3D. */
final class TradeOffsTab extends Evidence {
    private static final int MOST_PICKED = 4;
    private static final int PICKED_BY_DEFAULT = 2;

    private final Chart lines = new Chart();
    private final Paragraph linesHint = Layouts.hint("");
    private final RankingGrid grid;
    private final Paragraph gridHint = Layouts.hint("");
    private final Paragraph duel = new Paragraph();
    private final Button shortList;
    private final Notice notDrawn = new Notice();
    private final StudyKindUi.Showcase showcase;
    private final Function<Outcome, Set<String>> drawableIn;
    private final Consumer<List<String>> onPick;

    private @Nullable Decision decision;
    private Set<String> drawable = Set.of();

    private List<Ranking.Place> passing = List.of();
    private List<Ranking.Place> drawn = List.of();

    /** Empty until the user picks; the first concepts, or the best that pass the brush, stand in until then. */
    private List<String> picked;

    private List<String> marked = List.of();
    private List<String> inShowcase = List.of();

    TradeOffsTab(
            List<Criterion> criteria,
            StudyKindUi.Showcase showcase,
            Function<Outcome, Set<String>> drawableIn,
            List<String> picked,
            Consumer<List<String>> onPick,
            Consumer<List<String>> onShortList) {
        this.showcase = showcase;
        this.drawableIn = drawableIn;
        this.picked = picked.stream().limit(MOST_PICKED).toList();
        this.onPick = onPick;
        shortList = Buttons.plain(VaadinIcon.STAR, "Make these the short list", () -> onShortList.accept(marked));
        grid = new RankingGrid(criteria);
        grid.asMultiSelect().addSelectionListener(change -> {
            if (change.isFromClient()) {
                Stream.concat(change.getAddedSelection().stream(), change.getRemovedSelection().stream())
                        .forEach(this::toggle);
            }
        });
        lines.addClassName("trade-off-lines");
        lines.addPointListener(click -> toggle(drawn.get(click.index())));
        lines.addBrushListener(change -> {
            pick(List.of());
            filter();
        });
        Panel machines = new Panel("Ticked variants", showcase.component(), notDrawn, duel).withActions(shortList);
        add(new Panel("", lines, linesHint, grid, gridHint), machines);
    }

    @Override
    void show(Outcome outcome) {
        decision = outcome.decision();
        drawable = drawableIn.apply(outcome);
        filter();
    }

    private void filter() {
        Decision shown = Objects.requireNonNull(decision);
        List<Ranking.Place> all = shown.ranking().places();
        passing =
                all.stream().filter(place -> lines.passes(shown.values(place))).toList();
        grid.show(shown, passing);
        gridHint.setText((passing.size() < all.size()
                        ? Words.count(passing.size()) + " of " + Words.count(all.size())
                                + " variants pass the marked ranges. "
                        : "")
                + "Tick up to " + MOST_PICKED + " variants, or click their lines, to see them below."
                + (shown.inputs().brokenRequirements().isEmpty()
                        ? ""
                        : " " + RankingGrid.BROKEN_MARK + " Breaks a requirement in the model."));
        mark();
    }

    private void toggle(Ranking.Place place) {
        List<String> changed = new ArrayList<>(marked);
        if (!changed.remove(place.id())) {
            changed.add(place.id());
        }
        pick(changed.subList(Math.max(0, changed.size() - MOST_PICKED), changed.size()));
        mark();
    }

    private void pick(List<String> ids) {
        picked = List.copyOf(ids);
        onPick.accept(picked);
    }

    private void mark() {
        Decision shown = Objects.requireNonNull(decision);
        List<Ranking.Place> all = shown.ranking().places();
        List<Ranking.Place> chosen =
                all.stream().filter(place -> picked.contains(place.id())).toList();
        List<Ranking.Place> places = chosen.isEmpty()
                ? (passing.size() < all.size() ? passing : shown.contenders())
                        .stream().limit(PICKED_BY_DEFAULT).toList()
                : chosen;
        marked = places.stream().map(Ranking.Place::id).toList();
        shortList.setEnabled(!marked.isEmpty() && !ViewOnly.applies());
        grid.asMultiSelect().setValue(Set.copyOf(places));

        drawn = Stream.of(places, shown.contenders(), DecisionPlots.drawable(all))
                .flatMap(List::stream)
                .distinct()
                .toList();
        lines.setPlot(DecisionPlots.tradeOffs(shown, drawn, marked));
        linesHint.setText("Drag along an axis to keep only the variants in that range."
                + (drawn.size() < all.size()
                        ? " The lines are the leaders and an even sample of the rest, " + Words.count(drawn.size())
                                + " in all; the ranges filter every variant."
                        : ""));
        duel.setText(places.stream()
                .filter(place -> !place.equals(shown.ranking().first()))
                .findFirst()
                .map(new Summary(shown)::against)
                .orElse(""));
        showMachines();
    }

    private void showMachines() {
        List<String> ids = marked.stream().filter(drawable::contains).toList();
        List<String> changed =
                marked.stream().filter(id -> !drawable.contains(id)).toList();
        notDrawn.show(
                Tone.INFO,
                changed.isEmpty()
                        ? ""
                        : "The study no longer holds " + Words.list(changed)
                                + " as ranked here, so there is nothing true to animate."
                                + " A frozen decision keeps its drawings and dimensions under Export.");
        showcase.component().setVisible(!ids.isEmpty());
        if (!ids.isEmpty() && !ids.equals(inShowcase)) {
            inShowcase = ids;
            showcase.show().accept(ids);
        }
    }
}
