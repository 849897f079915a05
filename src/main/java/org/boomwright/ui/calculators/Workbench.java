package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Preset;
import org.boomwright.calculators.ResultTable;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Values;
import org.boomwright.files.calculators.ResultTables;
import org.boomwright.files.calculators.ResultsJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.Xlsx;
import org.boomwright.input.InputException;
import org.boomwright.ui.chart.ChartGroup;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.widgets.Widgets;

/** A calculator's form beside its results, which follow every change. */
final class Workbench extends Div {
    private final Calculator calculator;
    private final InputForm form;
    private final Notice refusal = new Notice();
    private final Summary summary = new Summary();
    private final FigureList figures = new FigureList();
    private final ChartGroup plots = new ChartGroup("calculator-plots", chart -> {});
    private final Panel plotPanel = new Panel("Plots", plots);

    private final Map<String, TablePanel> tablePanels = new HashMap<>();
    private final Div details = Layouts.stack(plotPanel, figures);
    private final Div downloads = Layouts.row();
    private final Address address;

    Workbench(Calculator calculator, Values values) {
        this.calculator = calculator;
        address = new Address(calculator);
        form = new InputForm(calculator, this::readForm);
        addClassName("calculator");
        Panel inputs = new Panel("Inputs", examples(), form);
        inputs.addClassName("calculator-inputs");
        refusal.getElement().setAttribute("role", "alert");
        add(Layouts.stack(refusal, summary), inputs, Layouts.stack(details, about(calculator.description())));
        form.show(values);
        summary.setVisible(false);
        details.setVisible(false);
        calculate(values);
    }

    Component downloads() {
        return downloads;
    }

    private Component examples() {
        Div buttons = Layouts.row();
        buttons.addClassName("calculator-presets");
        for (Preset preset : Stream.concat(
                        Stream.of(new Preset("Worked example", values -> values)), calculator.presets().stream())
                .toList()) {
            Button button = Buttons.plain(preset.title(), () -> {
                Values values = preset.change().apply(Values.example(calculator));
                // A case replaces all that was typed, so the browser's Back button must bring that back.
                address.push(values);
                form.show(values);
                calculate(values);
            });
            button.addThemeVariants(ButtonVariant.LUMO_SMALL);
            buttons.add(button);
        }
        return buttons;
    }

    private void readForm() {
        try {
            Values values = form.read();
            address.replace(values);
            calculate(values);
        } catch (InputException fault) {
            refuse(fault);
        }
    }

    private void calculate(Values values) {
        // Until the new results are all in place, the old ones must not pass for them.
        setStale(true);
        try {
            show(values, calculator.calculate(values));
            refusal.clear();
            setStale(false);
        } catch (InputException fault) {
            refuse(fault);
        }
    }

    private void refuse(InputException fault) {
        refusal.show(form.mark(fault));
        setStale(true);
    }

    private void setStale(boolean stale) {
        for (Component part : List.of(summary, details, downloads)) {
            part.getElement().setAttribute("inert", stale);
            part.getElement().getClassList().set("calculator-stale", stale);
        }
    }

    private void show(Values values, Results results) {
        summary.show(results);
        figures.show(results.figures());
        plots.show(results.plots());
        plotPanel.setVisible(plots.getComponentCount() > 0);
        showTables(results);
        summary.setVisible(true);
        details.setVisible(true);
        String name = calculator.description().name();
        Widgets.fill(
                downloads,
                new Download(
                        "Workbook",
                        name + ".xlsx",
                        () -> Xlsx.bytes(ResultTables.workbook(calculator, values, results))),
                new Download(
                        "JSON",
                        name + ".json",
                        () -> Json.pretty(ResultsJson.of(calculator, values, results))
                                .getBytes(StandardCharsets.UTF_8)));
    }

    /** A table that stays keeps its panel, and so its order and its scroll position. */
    private void showTables(Results results) {
        tablePanels.values().forEach(panel -> panel.setVisible(false));
        for (ResultTable table : results.tables()) {
            TablePanel panel = tablePanels.computeIfAbsent(table.key(), key -> {
                TablePanel added = new TablePanel(calculator.description().name(), this::choose);
                // A table to choose from stands right below the sketch that it changes.
                details.addComponentAtIndex(table.chooses().isPresent() ? 0 : details.indexOf(figures), added);
                return added;
            });
            panel.show(table, results.figures());
            panel.setVisible(true);
        }
    }

    private void choose(ChoiceInput input, String option) {
        form.show(form.read().with(input, option));
        readForm();
    }

    private static Component about(Description about) {
        UnorderedList caveats = new UnorderedList();
        about.caveats().forEach(caveat -> caveats.add(new ListItem(caveat)));
        Panel panel = new Panel(
                "Source and assumptions",
                new Paragraph(about.source()),
                new H3("The worked example"),
                new Paragraph(about.exampleOrigin()),
                new H3("Assumed, unconfirmed or left out"),
                caveats,
                Layouts.hint("The results come from a model and certify nothing. On the command line: calc "
                        + about.name() + " --help"));
        panel.addClassName("calculator-about");
        return panel;
    }
}
