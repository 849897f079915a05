package org.boomwright.ui.review;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Words;
import org.boomwright.panel.Stakeholder;
import org.boomwright.study.ShortList;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** The variants that stakeholders are shown, and how each has been received. */
final class ShortListCard extends Panel {
    private final ShortList shortList;
    private final String studyId;
    private final Paragraph origin = Layouts.hint("");
    private final Div table = new Div();
    private List<Ranking.Place> ranked = List.of();
    private List<Line> lines = List.of();

    private record Line(String id, String concept, int rank, List<String> fans, long comments) {}

    ShortListCard(ShortList shortList, String studyId) {
        super("Short list");
        this.shortList = shortList;
        this.studyId = studyId;
        ComboBox<String> more = new ComboBox<>();
        more.setAriaLabel("Add a variant");
        more.setPlaceholder("Add a variant");
        more.setItems(query -> {
            String typed = query.getFilter().orElse("").toLowerCase(Locale.ROOT);
            return ranked.stream()
                    .map(Ranking.Place::id)
                    .filter(id -> id.toLowerCase(Locale.ROOT).contains(typed))
                    .skip(query.getOffset())
                    .limit(query.getLimit());
        });
        more.addFocusListener(focus -> more.getLazyDataView().refreshAll());
        more.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                more.clear();
                edit(ids -> ids.add(change.getValue()));
            }
        });
        withActions(ViewOnly.locked(more));
        add(origin, table);
    }

    void show(Presentation presentation, List<Stakeholder> stakeholders) {
        ranked = presentation.outcome().decision().ranking().places();
        List<Line> fresh = presentation.shortList().stream()
                .map(place -> line(place, presentation.describe(place), stakeholders))
                .toList();
        List<String> starred = shortList.ids(studyId);
        List<String> unranked = starred.stream().filter(id -> !isRanked(id)).toList();
        origin.setText((unranked.size() < starred.size()
                        ? "Stakeholders see the winner and these variants, whatever their rank."
                        : "Until you change this list, stakeholders see the best variant of each concept, or the leaders if all are alike.")
                + (unranked.isEmpty() ? "" : " Starred, but not ranked now: " + Words.list(unranked) + "."));
        if (fresh.equals(lines)) {
            return;
        }
        lines = fresh;
        SimpleTable rows = new SimpleTable(
                        "Short list", List.of("Variant", "Concept", "Rank", "Favourite of", "Comments", ""))
                .ofText();
        for (Line line : lines) {
            rows.addRow(List.of(
                    line.id(),
                    line.concept(),
                    line.rank(),
                    describe(line.fans()),
                    line.comments(),
                    line.equals(lines.get(0))
                            ? new Badge(Tone.GOOD, "Winner")
                            : ViewOnly.locked(Buttons.icon(
                                    VaadinIcon.CLOSE_SMALL,
                                    "Take " + line.id() + " off the short list",
                                    () -> edit(ids -> ids.remove(line.id()))))));
        }
        Widgets.fill(table, rows);
    }

    /** Edits the list as it is stored, which may hold stars that are not shown here. */
    private void edit(Consumer<List<String>> change) {
        shortList.change(studyId, ids -> {
            if (ids.stream().noneMatch(this::isRanked)) {
                lines.forEach(line -> ids.add(line.id()));
            }
            change.accept(ids);
            if (ids.stream().noneMatch(this::isRanked)) {
                // Otherwise the concepts would stand in for the list, and might bring back what was just taken off.
                ids.add(ranked.get(0).id());
            }
            return ids;
        });
    }

    private boolean isRanked(String id) {
        return ranked.stream().anyMatch(place -> place.id().equals(id));
    }

    private static String describe(List<String> fans) {
        return switch (fans.size()) {
            case 0 -> "No one";
            case 1 -> fans.get(0);
            default -> fans.size() + " people: " + String.join(", ", fans);
        };
    }

    private static Line line(Ranking.Place place, String concept, List<Stakeholder> stakeholders) {
        return new Line(
                place.id(),
                concept,
                place.rank(),
                stakeholders.stream()
                        .filter(stakeholder -> place.id().equals(stakeholder.favourite()))
                        .map(stakeholder -> stakeholder.guest().name())
                        .toList(),
                stakeholders.stream()
                        .flatMap(stakeholder -> stakeholder.comments().stream())
                        .filter(comment -> comment.variant().equals(place.id()))
                        .count());
    }
}
