package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.jspecify.annotations.Nullable;

/** The sortable, filterable grid. Only the rows on screen travel to the browser. */
final class VariantsGrid extends Div {
    private static final int MOST_ROWS_WITHOUT_SCROLLING = 9;
    private static final String NAME_CELL = """
            <button class="star" aria-pressed=${item.starred} aria-label=${'Star ' + item.id} @click=${star}>
                ${item.starred ? '★' : '☆'}</button>
            <button class="variant-name" title=${item.id} @click=${choose}>${item.id}</button>""";

    private final Grid<StudyVariant> grid = new Grid<>();
    private final Select<VariantColumns> columns = new Select<>();
    private final VariantFilter filter = new VariantFilter(this::applyFilter, columns);
    private final Paragraph count = Layouts.hint("");
    private final Notice unranked = new Notice();
    private final List<Grid.Column<StudyVariant>> figures = new ArrayList<>();
    private Set<String> starred = Set.of();
    private String highlighted = "";

    // Downloads read these outside the page's lock.
    private volatile @Nullable VariantSet set;
    private volatile List<StudyVariant> passing = List.of();

    VariantsGrid(Consumer<StudyVariant> choose, Consumer<StudyVariant> star) {
        grid.addClassName("variants-grid");
        grid.getElement().setAttribute("aria-label", "Variants");
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setEmptyStateText("No variant passes these filters.");
        grid.addItemClickListener(click -> choose.accept(click.getItem()));
        grid.setPartNameGenerator(variant -> variant.id().equals(highlighted) ? "chosen" : "");
        grid.addColumn(LitRenderer.<StudyVariant>of(NAME_CELL)
                        .withProperty("id", StudyVariant::id)
                        .withProperty("starred", variant -> starred.contains(variant.id()))
                        .withFunction("star", star::accept)
                        .withFunction("choose", choose::accept))
                .setHeader("Variant")
                .setComparator(StudyVariant::id)
                .setFrozen(true)
                .setWidth("7.5rem");
        addFigure(new VariantColumns.Figure("Rank", "", 0, this::rank))
                .setWidth("4.75rem")
                .setFlexGrow(0);
        addFigure(new VariantColumns.Figure("Score", "0…1", 4, this::score))
                .setWidth("5.25rem")
                .setFlexGrow(0);
        grid.addColumn(variant -> variant.source() + (variant.outOfDate() ? ", out of date" : ""))
                .setHeader("Source")
                .setSortable(true)
                .setAutoWidth(true);
        grid.addColumn(VariantsGrid::verdict)
                .setHeader("Constraints")
                .setComparator(variant -> variant.broken().size())
                .setWidth("7.25rem")
                .setPartNameGenerator(variant -> variant.feasible() ? "" : "broken");

        columns.setLabel("Columns");
        columns.setItems(VariantColumns.values());
        columns.setItemLabelGenerator(VariantColumns::label);
        columns.addValueChangeListener(change -> showFigures(change.getValue()));
        columns.setValue(VariantColumns.CRITERIA);
        count.setId("variant-count");
        add(filter, unranked, grid, count);
    }

    void show(VariantSet variants, List<String> starredIds) {
        starred = Set.copyOf(starredIds);
        set = variants;
        unranked.show(
                Tone.WARNING,
                variants.rankingProblem()
                        .map(problem -> "There is no ranking. " + problem)
                        .orElse(""));
        filter.offerSources(variants.all());
        applyFilter();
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

    /** The rows that pass the filter, with every column. It imports again as a table of variants. */
    OutputTable table() {
        OutputTable.Builder<StudyVariant> table = VariantsTable.columns(passing, StudyVariant::variant);
        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            table.column(criterion.symbol(), VariantColumns.criterion(criterion).value()::applyAsDouble);
        }
        table.column("score", this::score).column("rank", this::rank).column("source", StudyVariant::source);
        for (Constraint constraint : Constraint.values()) {
            table.column(
                    constraint.key() + " margin (" + constraint.unit() + ")",
                    VariantColumns.margin(constraint).value()::applyAsDouble);
        }
        return table.build();
    }

    private void applyFilter() {
        List<StudyVariant> all = Objects.requireNonNull(set).all();
        List<StudyVariant> filtered =
                all.stream().filter(filter.predicate(starred)).toList();
        // New items would scroll the grid back to its top, which a click on a star must not do.
        if (filtered.equals(passing)) {
            grid.getDataProvider().refreshAll();
        } else {
            passing = filtered;
            grid.setItems(filtered);
            grid.setAllRowsVisible(filtered.size() <= MOST_ROWS_WITHOUT_SCROLLING);
        }
        count.setText(filtered.size() + " of " + all.size() + " variants; "
                + filtered.stream().filter(StudyVariant::feasible).count() + " of these meet every constraint.");
    }

    private void showFigures(VariantColumns chosen) {
        figures.forEach(grid::removeColumn);
        figures.clear();
        for (VariantColumns.Figure figure : chosen.figures()) {
            Grid.Column<StudyVariant> column =
                    addFigure(figure).setWidth(chosen == VariantColumns.CRITERIA ? "6rem" : "8.5rem");
            if (chosen == VariantColumns.MARGINS) {
                column.setPartNameGenerator(variant -> figure.value().applyAsDouble(variant) < 0 ? "broken" : "");
            }
            figures.add(column);
        }
    }

    private Grid.Column<StudyVariant> addFigure(VariantColumns.Figure figure) {
        Div header = new Div(new Div(figure.name()), Layouts.hint(figure.unit()));
        header.addClassName("figure-header");
        return grid.addColumn(figure.text()::apply)
                .setHeader(header)
                .setComparator(Comparator.comparingDouble(figure.value()))
                .setTextAlign(ColumnTextAlign.END);
    }

    private double rank(StudyVariant variant) {
        return Objects.requireNonNull(set)
                .place(variant.id())
                .map(place -> (double) place.rank())
                .orElse(Double.NaN);
    }

    private double score(StudyVariant variant) {
        return Objects.requireNonNull(set)
                .place(variant.id())
                .map(Ranking.Place::score)
                .orElse(Double.NaN);
    }

    private static String verdict(StudyVariant variant) {
        return variant.feasible() ? "All met" : variant.broken().size() + " broken";
    }
}
