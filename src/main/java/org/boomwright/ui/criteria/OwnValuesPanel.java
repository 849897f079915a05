package org.boomwright.ui.criteria;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.own.CriteriaChoice;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.criteria.OwnValuesTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.boomwright.study.criteria.StudyCriteria;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;

/** A field for each own criterion and each variant of the short list. A value is stored as it is entered. */
final class OwnValuesPanel extends Panel {
    private static final int MOST_ROWS = 40;
    private static final int LARGEST_FILE_MEGABYTES = 5;

    private final Study study;
    private final StudyCriteria criteria;
    private final StudyKind kind;
    private final Supplier<List<String>> favourites;
    private final Notice state = new Notice();
    private final Div holder = new Div();
    private final ComboBox<String> another = new ComboBox<>("Add a variant");

    /** A row stays while the page is open, even when its last value is taken away. */
    private final Set<String> listed = new LinkedHashSet<>();

    private final List<Runnable> followers = new ArrayList<>();
    private List<String> candidates = List.of();
    private final LastShown layout = new LastShown();

    // Downloads read these outside the page's lock.
    private volatile CriteriaChoice choice = CriteriaChoice.NONE;
    private volatile List<String> rows = List.of();

    OwnValuesPanel(Study study, StudyCriteria criteria, StudyKind kind, Supplier<List<String>> favourites) {
        super("Values of your own criteria");
        this.study = study;
        this.criteria = criteria;
        this.kind = kind;
        this.favourites = favourites;
        another.addValueChangeListener(change -> another.getOptionalValue().ifPresent(id -> {
            another.clear();
            listed.add(id);
            refresh();
        }));
        add(
                state,
                holder,
                another,
                new TableDownloads(study.name() + " values", () -> OwnValuesTable.of(choice.used(), rows)),
                ViewOnly.locked(FileUpload.withPreview(
                        "Import values",
                        LARGEST_FILE_MEGABYTES,
                        (file, notes) -> OwnValuesTable.read(file, choice.used(), Set.copyOf(candidates), notes),
                        (name, read) -> take(read))),
                Layouts.hint("To import, fill in the CSV or XLSX file. An empty cell leaves a value as it is."));
    }

    void refresh() {
        choice = criteria.of(study);
        setVisible(!choice.used().isEmpty());
        if (!isVisible()) {
            return;
        }
        List<String> now =
                kind.computed(study).rows().stream().map(DecisionMatrix.Row::id).toList();
        if (!now.equals(candidates)) {
            candidates = now;
            another.setItems(now);
        }
        listed.addAll(favourites.get());
        choice.used().stream()
                .flatMap(own -> own.values().keySet().stream())
                .sorted()
                .forEach(listed::add);
        listed.retainAll(Set.copyOf(now));
        rows = List.copyOf(listed);
        layOut();
        followers.forEach(Runnable::run);
        showState();
    }

    private void showState() {
        long ranked = rows.stream().filter(choice::isValued).count();
        if (candidates.isEmpty()) {
            state.show(Tone.INFO, "The study has no variants to give values to yet.");
        } else if (ranked == 0) {
            state.show(
                    Tone.WARNING,
                    "Nothing is ranked until a variant has every value."
                            + (rows.isEmpty() ? " Star the candidates, add them below, or import their values." : ""));
        } else {
            state.show(
                    ranked < rows.size() ? Tone.WARNING : Tone.INFO,
                    "Ranked: " + ranked + " of " + Words.count(candidates.size())
                            + " variants. One that lacks a value is left out, never guessed."
                            + (rows.size() > MOST_ROWS
                                    ? " The last " + MOST_ROWS + " rows are shown; the files have all."
                                    : ""));
        }
    }

    /** New fields would take the focus from the one being typed in, so they are made only if the table differs. */
    private void layOut() {
        List<String> headers = new ArrayList<>(List.of("Variant"));
        choice.used().forEach(own -> headers.add(own.name() + Words.bracketedUnit(own.criterion())));
        headers.add("Ranking");
        if (!layout.changesTo(
                rows, headers, choice.used().stream().map(OwnCriterion::id).toList())) {
            return;
        }
        followers.clear();
        SimpleTable table = new SimpleTable("Values of your own criteria", headers).ofText();
        table.addClassName("own-values");
        for (String id : rows.subList(Math.max(0, rows.size() - MOST_ROWS), rows.size())) {
            List<Object> cells = new ArrayList<>(List.of(id));
            choice.used().forEach(own -> cells.add(ViewOnly.locked(field(own, id))));
            Div standing = new Div();
            followers.add(() -> Widgets.fill(
                    standing,
                    choice.isValued(id) ? new Badge(Tone.GOOD, "Ranked") : new Badge(Tone.WARNING, "Left out")));
            cells.add(standing);
            table.addRow(cells);
        }
        Widgets.fill(holder, table);
        holder.setVisible(!rows.isEmpty());
    }

    private DecimalField field(OwnCriterion own, String variantId) {
        DecimalField field = new DecimalField("", "").between(-OwnCriterion.LARGEST_VALUE, OwnCriterion.LARGEST_VALUE);
        field.setAriaLabel(own.name() + " of " + variantId);
        followers.add(() -> {
            if (!field.isInvalid()) {
                choice.used().stream()
                        .filter(now -> now.id().equals(own.id()))
                        .map(now -> now.values().get(variantId))
                        .forEach(value -> field.setValue(value == null ? "" : Numbers.plain(value)));
            }
        });
        return field.onEdit(() -> {
            try {
                OptionalDouble value = field.optionalNumber();
                criteria.changeOwn(study, stored -> stored.changing(own.id(), now -> now.with(variantId, value)));
                refresh();
            } catch (InputException refused) {
                field.showProblem(refused.problem());
            }
        });
    }

    private void take(List<OwnCriterion> read) {
        criteria.changeOwn(study, stored -> {
            CriteriaChoice changed = stored;
            for (OwnCriterion imported : read) {
                changed = changed.changing(imported.id(), now -> {
                    Map<String, Double> values = new HashMap<>(now.values());
                    values.putAll(imported.values());
                    return now.withValues(values);
                });
            }
            return changed;
        });
        int count = read.stream().mapToInt(own -> own.values().size()).sum();
        Problems.done("Imported " + Phrases.counted(count, "value") + ".");
        refresh();
    }
}
