package org.boomwright.ui.kit;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.columns.ColumnChoices.Choice;
import org.boomwright.files.columns.ColumnChoices.View;
import org.boomwright.files.columns.ColumnChoices.Wanted;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a reader makes of an uploaded file before anything is stored, and lets the user assign its columns and
 * units. The file is read again after each change, so what is shown is what will be imported.
 */
final class ImportDialog<T> {
    private static final int MOST_NOTES = 8;
    private static final int NO_COLUMN = -1;

    private final ColumnChoices choices = new ColumnChoices();
    private final InputFile file;
    private final BiFunction<InputFile, Consumer<String>, T> reader;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Assignment> assignments = new LinkedHashMap<>();
    private final Notice status = new Notice();
    private final UnorderedList remarks = new UnorderedList();
    private final Div grid = Widgets.div("column-choices");
    private final Details columns = new Details("Columns and units", grid);
    private final Select<Character> decimalMark = new Select<>();
    private @Nullable T value;
    private @Nullable InputException fault;

    ImportDialog(InputFile file, BiFunction<InputFile, Consumer<String>, T> reader) {
        this.file = file.with(choices);
        this.reader = reader;

        remarks.addClassNames("notice", Tone.WARNING.className(), "import-notes");
        decimalMark.setLabel("Decimal mark");
        decimalMark.setItems('.', ',');
        decimalMark.setItemLabelGenerator(mark ->
                mark == '.' ? "Point: 1.250 is 1¼, and 1,250 is 1250" : "Comma: 1,250 is 1¼, and 1.250 is 1250");
        decimalMark.addValueChangeListener(change -> {
            choices.chooseDecimalMark(change.getValue());
            read();
        });
    }

    /** A file that is no table and leaves nothing to say goes straight to the receiver, or is refused by an exception. */
    void open(List<DecimalField> settings, Consumer<T> receiver) {
        read();
        if (choices.view().isEmpty() && (fault != null || notes.isEmpty())) {
            receiver.accept(result());
            return;
        }
        Div body = Dialogs.body();
        choices.view().ifPresent(view -> body.add(firstRows(view)));
        body.add(status, remarks, decimalMark);
        settings.forEach(field -> body.add(field.onEdit(this::read)));
        body.add(columns);
        columns.setVisible(choices.view().isPresent());
        Dialog dialog = new Dialog("Import " + file.name());
        dialog.add(body);
        dialog.setWidth("56rem");
        dialog.setCloseOnOutsideClick(false);
        dialog.getFooter()
                .add(
                        Buttons.plain("Cancel", dialog::close),
                        Dialogs.submit(dialog, "Import", () -> receiver.accept(result()), refused -> {
                            show(refused);
                            status.scrollIntoView();
                        }));
        dialog.open();
    }

    private void show(InputException problem) {
        status.show(Tone.ERROR, withoutFileName(Problems.describe(problem)));
    }

    private T result() {
        if (value == null) {
            throw fault == null ? new InputException(file.name(), "could not be read") : fault;
        }
        return value;
    }

    private static SimpleTable firstRows(View view) {
        SimpleTable table = new SimpleTable("First rows of the file", view.titles());
        table.addClassName("first-rows");
        view.rows().forEach(table::addRow);
        return table;
    }

    private void read() {
        notes.clear();
        value = null;
        fault = null;
        try {
            value = reader.apply(file, notes::add);
        } catch (InputException e) {
            fault = e;
        }
        remarks.removeAll();
        remarks.setVisible(fault == null && !notes.isEmpty());
        if (fault != null) {
            show(fault);
            columns.setOpened(true);
        } else {
            status.show(Tone.GOOD, choices.view().map(this::summary).orElse(""));
            notes.stream().limit(MOST_NOTES).forEach(note -> remarks.add(new ListItem(withoutFileName(note))));
            if (notes.size() > MOST_NOTES) {
                remarks.add(new ListItem("And " + (notes.size() - MOST_NOTES) + " more notes."));
            }
        }
        decimalMark.setVisible(choices.isMarkInDoubt());
        choices.view()
                .ifPresent(view -> view.wanted()
                        .forEach(wanted -> assignments
                                .computeIfAbsent(wanted.name(), name -> new Assignment(wanted, view.titles()))
                                .show(wanted)));
    }

    private String summary(View view) {
        long taken = view.wanted().stream()
                .filter(wanted -> wanted.index() != NO_COLUMN)
                .count();
        return "Read " + Phrases.counted(choices.rowsRead(), "row") + " from " + taken + " of the file’s "
                + view.titles().size() + " columns.";
    }

    /** The dialog's title names the file already. */
    private String withoutFileName(String message) {
        if (!message.startsWith(file.name() + ", ") && !message.startsWith(file.name() + ": ")) {
            return message;
        }
        String rest = message.substring(file.name().length() + 2);
        boolean fragment = rest.matches("(?s)(is|has|holds|must|may) .*");
        return fragment ? "The file " + rest : Phrases.capitalised(rest);
    }

    /** The fields of one wanted column. */
    private final class Assignment {
        private final Select<Integer> column = new Select<>();
        private final Select<String> unit = new Select<>();
        private final Span firstValue = new Span();
        private Wanted wanted;

        Assignment(Wanted first, List<String> titles) {
            wanted = first;
            column.setLabel(wanted.label());
            column.setItems(IntStream.range(NO_COLUMN, titles.size()).boxed().toList());
            column.setItemLabelGenerator(index ->
                    index != NO_COLUMN ? titles.get(index) : first.optional() ? "Not in the file" : "Choose a column");
            Widgets.onEdit(column, this::takeColumn);
            unit.setAriaLabel("Unit of " + wanted.label());
            unit.setPlaceholder("Unit");
            unit.setItems(wanted.units());
            Widgets.onEdit(unit, this::takeUnit);
            firstValue.addClassName("hint");
            grid.add(new Div(column, unit, firstValue));
        }

        void show(Wanted now) {
            if (!now.units().equals(wanted.units())) {
                unit.setItems(now.units());
            }
            wanted = now;
            column.setValue(now.index());
            column.setInvalid(now.index() == NO_COLUMN && !now.optional());
            unit.setVisible(!now.units().isEmpty() && now.index() != NO_COLUMN);
            unit.setValue(now.unit().isEmpty() ? null : now.unit());
            unit.setInvalid(now.unit().isEmpty());
            firstValue.setText(now.firstValue());
        }

        /** Whoever had this column loses it. */
        private void takeColumn(int index) {
            assignments.values().stream()
                    .filter(other -> index != NO_COLUMN && other.wanted.index() == index)
                    .forEach(other -> choices.choose(other.wanted.name(), Choice.NONE));
            choices.choose(wanted.name(), index == NO_COLUMN ? Choice.NONE : Choice.at(index, ""));
            read();
        }

        /** Columns of the same quantity that lack a unit get it too, since a file mostly has one for all its lengths. */
        private void takeUnit(String symbol) {
            assignments.values().stream()
                    .map(other -> other.wanted)
                    .filter(other -> other.equals(wanted)
                            || (other.index() != NO_COLUMN
                                    && other.unit().isEmpty()
                                    && other.units().contains(symbol)))
                    .forEach(other -> choices.choose(other.name(), Choice.at(other.index(), symbol)));
            read();
        }
    }
}
