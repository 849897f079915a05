package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.TablePreview;
import org.boomwright.files.table.Unit;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.SimpleTable;

/** Asks which column of an uploaded file is which, and in what unit, beside a preview of its first rows. */
final class LogImport {
    private static final int PREVIEW_ROWS = 4;
    private static final double USUAL_RATE = 50;

    private final LogTable table;
    private final Map<Channel, Mapping> mappings = new EnumMap<>(Channel.class);
    private final DecimalField sampleRate = new DecimalField("Sample rate", "Hz", USUAL_RATE).positive();

    private record Mapping(Select<Heading> column, Select<Unit> unit, Span firstValue) {}

    LogImport(InputFile file) {
        table = new LogTable(file);
    }

    /** The receiver gets the log and what had to be assumed about the file. If it refuses them, the dialog stays open. */
    void open(String fileName, BiConsumer<FieldLog, List<String>> receiver) {
        TablePreview preview = table.preview();
        SimpleTable rows = new SimpleTable(
                "First rows of the file",
                preview.headings().stream().map(Heading::title).toList());
        preview.rows(PREVIEW_ROWS).forEach(rows::addRow);
        Div form = new Div();
        form.addClassName("log-mapping");
        for (Channel channel : Channel.values()) {
            Mapping mapping = mapping(channel);
            form.add(mapping.column, mapping.unit, mapping.firstValue);
        }
        Dialogs.form(
                        "Columns of " + fileName,
                        "Import",
                        () -> {
                            List<String> notes = new ArrayList<>();
                            receiver.accept(
                                    table.read(
                                            sources(),
                                            sampleRate.isVisible() ? sampleRate.number() : USUAL_RATE,
                                            notes::add),
                                    notes);
                        },
                        rows,
                        Layouts.hint(
                                "Both angles count from the horizontal: the boom's upwards, and the floor's when rolled back."),
                        form,
                        sampleRate)
                .setWidth("46rem");
    }

    private Mapping mapping(Channel channel) {
        Mapping mapping = new Mapping(new Select<>(), new Select<>(), new Span());
        mappings.put(channel, mapping);
        Select<Heading> column = mapping.column;
        column.setLabel(channel.plainName());
        column.setItems(table.preview().headings().stream()
                .filter(table.preview()::isNumeric)
                .toList());
        column.setItemLabelGenerator(heading -> heading == null ? "" : heading.title());
        column.setPlaceholder(channel == Channel.TIME || channel.isOptional() ? "Not logged" : "Choose a column");
        column.setEmptySelectionAllowed(channel == Channel.TIME || channel.isOptional());
        column.setEmptySelectionCaption("Not logged");
        mapping.unit.setAriaLabel("Unit of " + channel.plainName());
        mapping.unit.setPlaceholder("Unit");
        mapping.unit.setItems(LogTable.usualUnit(channel).alternatives());
        mapping.unit.setItemLabelGenerator(Unit::symbol);
        mapping.firstValue.addClassName("hint");
        column.addValueChangeListener(change -> {
            column.getOptionalValue()
                    .flatMap(heading -> LogTable.statedUnit(heading, channel))
                    .ifPresent(mapping.unit::setValue);
            describe(channel, mapping);
        });
        mapping.unit.addValueChangeListener(change -> describe(channel, mapping));
        table.propose(channel).ifPresent(column::setValue);
        describe(channel, mapping);
        return mapping;
    }

    /** Shows the first value in the usual unit, where a wrong column or unit stands out. */
    private void describe(Channel channel, Mapping mapping) {
        Unit usual = LogTable.usualUnit(channel);
        mapping.unit.setEnabled(!mapping.column.isEmpty());
        mapping.firstValue.setText(source(mapping)
                .flatMap(table::firstValue)
                .map(value -> "starts at " + Numbers.significant(value / usual.inSi(), 4)
                        + (usual == Unit.DEGREE ? "" : " ") + usual.symbol())
                .orElse(""));
        if (channel == Channel.TIME) {
            sampleRate.setVisible(mapping.column.isEmpty());
        }
    }

    private Map<Channel, LogTable.Source> sources() {
        Map<Channel, LogTable.Source> sources = new EnumMap<>(Channel.class);
        mappings.forEach((channel, mapping) -> {
            if (!mapping.column.isEmpty()) {
                sources.put(
                        channel,
                        source(mapping).orElseThrow(() -> new InputException(channel.plainName(), "needs a unit")));
            }
        });
        return sources;
    }

    private static Optional<LogTable.Source> source(Mapping mapping) {
        return mapping.column
                .getOptionalValue()
                .flatMap(heading -> mapping.unit.getOptionalValue().map(unit -> new LogTable.Source(heading, unit)));
    }
}
