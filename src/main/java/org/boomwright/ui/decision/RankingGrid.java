package org.boomwright.ui.decision;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.table.Column;
import org.boomwright.input.Numbers;
import org.boomwright.ui.widgets.Widgets;

/** Every variant with its ranks and values. Rows are sent as they scroll into view. */
final class RankingGrid extends Grid<Ranking.Place> {
    static final String BROKEN_MARK = "†";

    private static final int MOST_SHOWN_WHOLE = 12;

    private final Map<RankingMethod, List<Ranking.Place>> byMethod = new EnumMap<>(RankingMethod.class);
    private final Map<RankingMethod, Column<Ranking.Place>> methodColumns = new EnumMap<>(RankingMethod.class);
    private final int[] decimals;
    private final Column<Ranking.Place> typeColumn;
    private Map<String, String> broken = Map.of();
    private Background background = Background.NONE;
    private List<DecisionMatrix.Row> rows = List.of();

    RankingGrid(List<Criterion> criteria) {
        decimals = new int[criteria.size()];
        addClassName("ranking-grid");
        addThemeVariants(GridVariant.LUMO_COMPACT);
        setAriaLabel("Ranked variants");
        setSelectionMode(SelectionMode.MULTI);
        GridMultiSelectionModel<Ranking.Place> selection = (GridMultiSelectionModel<Ranking.Place>) getSelectionModel();
        selection.setSelectAllCheckboxVisibility(GridMultiSelectionModel.SelectAllCheckboxVisibility.HIDDEN);
        selection.setSelectionColumnFrozen(true);
        addColumn(place -> place.id() + (broken.containsKey(place.id()) ? " " + BROKEN_MARK : ""))
                .setHeader("Variant")
                .setSortable(true)
                .setFrozen(true)
                .setAutoWidth(true);
        typeColumn = addColumn(place -> background.typeOf(place.id()))
                .setHeader("Type")
                .setSortable(true)
                .setAutoWidth(true);
        for (RankingMethod method : RankingMethod.values()) {
            Function<Ranking.Place, String> text =
                    place -> Words.score(by(method, place).score()) + " ("
                            + Words.count(by(method, place).rank()) + ")";
            Comparator<Ranking.Place> order =
                    Comparator.comparingInt(place -> by(method, place).rank());
            methodColumns.put(method, addFigure(method.title(), "score (rank)", text, order));
        }
        for (int j = 0; j < criteria.size(); j++) {
            int index = j;
            Criterion criterion = criteria.get(j);
            addFigure(
                    criterion.name(),
                    criterion.label().equals(criterion.name())
                            ? criterion.unit()
                            : criterion.id() + Words.bracketedUnit(criterion),
                    place -> Numbers.fixed(rows.get(place.row()).values()[index], decimals[index]),
                    Comparator.comparingDouble(place -> rows.get(place.row()).values()[index]));
        }
    }

    void show(Decision decision, List<Ranking.Place> places) {
        rows = decision.matrix().rows();
        broken = decision.inputs().brokenRequirements();
        Arrays.setAll(decimals, j -> Words.decimalsFor(decision.matrix().column(j)));
        background = decision.inputs().background().orElse(Background.NONE);
        typeColumn.setVisible(!background.types().isEmpty());
        byMethod.clear();
        decision.rankings().forEach(ranking -> byMethod.put(ranking.method(), ranking.byRow()));
        methodColumns.forEach((method, column) -> column.setVisible(byMethod.containsKey(method)));
        setAllRowsVisible(places.size() <= MOST_SHOWN_WHOLE);
        setItems(places);
    }

    /** A method that is left out has a hidden column, which may still be the one sorted by. */
    private Ranking.Place by(RankingMethod method, Ranking.Place place) {
        List<Ranking.Place> places = byMethod.get(method);
        return places == null ? place : places.get(place.row());
    }

    private Column<Ranking.Place> addFigure(
            String name, String unit, Function<Ranking.Place, String> text, Comparator<Ranking.Place> order) {
        Div header = Widgets.div("ranking-header", new Div(name), new Span(unit));
        return addColumn(text::apply)
                .setHeader(header)
                .setComparator(order)
                .setTextAlign(ColumnTextAlign.END)
                .setAutoWidth(true);
    }
}
