package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.decision.concepts.Gain;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.concepts.GainLabel;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The sortable, filterable grid. Only the rows on screen travel to the browser. */
final class VariantsGrid extends Div {
    private static final int MOST_ROWS_WITHOUT_SCROLLING = 9;
    private static final String WIDE_ONLY = "wide-only";
    private static final String NAME_CELL = """
            <div class="variant-cell">
              <button class="star" aria-pressed=${item.starred} aria-label=${'Star ' + item.id} ?disabled=${item.locked} @click=${star}>
                ${item.starred ? '★' : '☆'}</button>
              <div><button class="variant-name" title=${item.id} @click=${reveal}>${item.id}</button>
                <div class="gain">${item.remark}</div>
                <div class=${item.failed ? 'gain standing broken' : 'gain standing'}>${item.standing}</div></div>
            </div>""";
    private static final String FIGURE_CELL = "${item.text}<div class=${item.classes}>${item.gain}</div>";

    private final Consumer<StudyVariant> reveal;
    private final Consumer<String> star;
    private final Grid<StudyVariant> grid = new Grid<>();
    private final Select<VariantColumns> columns =
            Widgets.select("Columns", List.of(VariantColumns.values()), VariantColumns::label, VariantColumns.CRITERIA);
    private final VariantFilter filter;
    private final CriteriaLegend legend = new CriteriaLegend();
    private final Paragraph count = Layouts.hint("");
    private final Notice unranked = new Notice();
    private Set<String> starred = Set.of();
    private List<OwnCriterion> own = List.of();
    private String highlighted = "";
    private List<StudyVariant> passing = List.of();
    private final LastShown layout = new LastShown();
    private @Nullable VariantSet set;

    // Downloads read this outside the page's lock.
    private volatile @Nullable VariantsExport export;

    /** A click on a row chooses it and leaves the grid in sight; one on its name also reveals its details. */
    VariantsGrid(
            Consumer<StudyVariant> choose,
            Consumer<StudyVariant> reveal,
            Consumer<String> star,
            Consumer<String> nameFiltered) {
        filter = new VariantFilter(this::applyFilter, nameFiltered, columns);
        this.reveal = reveal;
        this.star = star;
        grid.addClassName("variants-grid");
        grid.getElement().setAttribute("aria-label", "Variants");
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setEmptyStateText("No variant passes these filters.");
        grid.addItemClickListener(click -> choose.accept(click.getItem()));
        grid.addSortListener(sort -> prepareExport());
        grid.setPartNameGenerator(variant -> variant.id().equals(highlighted) ? "chosen" : "");

        columns.addValueChangeListener(change -> {
            layOut();
            prepareExport();
        });
        count.setId("variant-count");
        add(filter, legend, unranked, grid, count);
    }

    void show(VariantSet variants, List<String> starredIds, List<OwnCriterion> ownCriteria) {
        own = ownCriteria;
        starred = Set.copyOf(starredIds);
        set = variants;
        unranked.show(
                Tone.WARNING,
                variants.rankingProblem()
                        .map(problem -> "There is no ranking. " + problem)
                        .orElse(""));
        filter.offer(variants);
        legend.show(Stream.concat(
                        variants.study().shown().stream().map(Measure::criterion),
                        own.stream().map(OwnCriterion::criterion))
                .toList());
        layOut();
        applyFilter();
    }

    void filterByName(String text) {
        filter.chooseName(text);
    }

    void filterBySource(String source) {
        filter.chooseSource(source);
        applyFilter();
    }

    void clearFilters() {
        filter.clear();
    }

    Optional<StudyVariant> first() {
        return passing.stream()
                .filter(StudyVariant::feasible)
                .findFirst()
                .or(() -> passing.stream().findFirst());
    }

    void highlight(StudyVariant variant) {
        highlighted = variant.id();
        grid.getDataProvider().refreshAll();
    }

    /** The rows that pass the filter, in the order on screen. */
    OutputTable table() {
        return Objects.requireNonNull(export).table();
    }

    private VariantSet set() {
        return Objects.requireNonNull(set);
    }

    private void applyFilter() {
        List<StudyVariant> filtered = filter.passing(set(), starred);
        // New items would scroll the grid back to its top, which a click on a star must not do.
        if (filtered.equals(passing)) {
            grid.getDataProvider().refreshAll();
        } else {
            passing = filtered;
            grid.setItems(filtered);
            grid.setAllRowsVisible(filtered.size() <= MOST_ROWS_WITHOUT_SCROLLING);
        }
        count.setText(filtered.size() + " of " + set().all().size() + " variants; "
                + filtered.stream().filter(StudyVariant::feasible).count() + " of these pass the study's checks."
                + set().baseline()
                        .map(baseline -> " Gains are against " + baseline.id() + ".")
                        .orElse(""));
        prepareExport();
    }

    private void prepareExport() {
        List<StudyVariant> rows = grid.getSortOrder().isEmpty()
                ? passing
                : grid.getListDataView().getItems().toList();
        export = new VariantsExport(set(), rows, columns.getValue() == VariantColumns.DATA_SHEET, own);
    }

    /** New columns lose the sort order, so they are made only if they differ. */
    private void layOut() {
        VariantColumns chosen = columns.getValue();
        List<LinkageType> types =
                set().all().stream().map(StudyVariant::type).distinct().sorted().toList();
        if (!layout.changesTo(
                chosen, types, Coverage.of(set().study()), set().study().shown(), own)) {
            return;
        }
        grid.sort(List.of());
        grid.removeAllColumns();
        grid.addColumn(LitRenderer.<StudyVariant>of(NAME_CELL)
                        .withProperty("id", StudyVariant::id)
                        .withProperty("starred", variant -> starred.contains(variant.id()))
                        .withProperty(
                                "remark",
                                variant -> isBaseline(variant)
                                        ? "Baseline"
                                        : types.size() > 1 ? variant.type().plainName() : "")
                        .withProperty("locked", variant -> ViewOnly.applies())
                        .withProperty("failed", variant -> !variant.feasible())
                        .withProperty("standing", this::standing)
                        .withFunction("star", variant -> star.accept(variant.id()))
                        .withFunction("reveal", reveal::accept))
                .setHeader("Variant")
                .setComparator(StudyVariant::id)
                .setFrozen(true)
                .setWidth("8.5rem");
        addFigure(new VariantColumns.Figure("Rank", "", 0, variant -> place(variant, Ranking.Place::rank)))
                .setWidth("4.5rem")
                .setHeaderPartName(WIDE_ONLY)
                .setPartNameGenerator(variant -> WIDE_ONLY)
                .setFlexGrow(0);
        grid.addColumn(VariantsGrid::checks)
                .setHeader("Checks")
                .setComparator(variant -> variant.broken().size())
                .setWidth("5.5rem")
                .setHeaderPartName(WIDE_ONLY)
                .setPartNameGenerator(variant -> variant.feasible() ? WIDE_ONLY : WIDE_ONLY + " broken");
        for (VariantColumns.Figure figure : chosen.figures(set().study(), types, own)) {
            addFigure(figure)
                    .setWidth(chosen == VariantColumns.CRITERIA ? "5.75rem" : "8.5rem")
                    .setPartNameGenerator(variant ->
                            chosen == VariantColumns.MARGINS && figure.value().applyAsDouble(variant) < 0
                                    ? "broken"
                                    : "");
        }
        addFigure(new VariantColumns.Figure("Score", "0…1", 4, variant -> place(variant, Ranking.Place::score)))
                .setWidth("5.25rem");
        grid.addColumn(variant -> variant.source() + (variant.outOfDate() ? ", out of date" : ""))
                .setHeader("Source")
                .setSortable(true)
                .setAutoWidth(true);
    }

    private Grid.Column<StudyVariant> addFigure(VariantColumns.Figure figure) {
        Div header = Widgets.div("figure-header", new Div(figure.name()), Layouts.hint(figure.unit()));
        return grid.addColumn(LitRenderer.<StudyVariant>of(FIGURE_CELL)
                        .withProperty("text", figure.text()::apply)
                        .withProperty(
                                "gain",
                                variant ->
                                        gain(figure, variant).map(Gain::inWords).orElse(""))
                        .withProperty(
                                "classes",
                                variant -> gain(figure, variant)
                                        .map(GainLabel::classes)
                                        .orElse("")))
                .setHeader(header)
                .setComparator(Comparator.comparingDouble(figure.value()))
                .setTextAlign(ColumnTextAlign.END);
    }

    private Optional<Gain> gain(VariantColumns.Figure figure, StudyVariant variant) {
        return figure.measure()
                .filter(unused -> !isBaseline(variant))
                .flatMap(measure -> set().baseline()
                        .map(baseline -> new Gain(
                                measure.criterion(),
                                figure.value().applyAsDouble(variant),
                                figure.value().applyAsDouble(baseline))));
    }

    private static String checks(StudyVariant variant) {
        return variant.feasible() ? "Passed" : variant.broken().size() + " broken";
    }

    /** On a phone this takes the place of two columns, so that criteria fit beside the name. */
    private String standing(StudyVariant variant) {
        return set().place(variant.id())
                        .map(place -> "#" + place.rank() + " · ")
                        .orElse("")
                + checks(variant);
    }

    private boolean isBaseline(StudyVariant variant) {
        return set().baseline()
                .filter(baseline -> baseline.id().equals(variant.id()))
                .isPresent();
    }

    private double place(StudyVariant variant, ToDoubleFunction<Ranking.Place> figure) {
        return set().place(variant.id()).map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
