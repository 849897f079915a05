package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Xlsx;
import org.boomwright.input.InputException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.VariantPicker;
import org.boomwright.ui.loader.controls.LineupPage;
import org.boomwright.ui.widgets.Widgets;

/** What the analysis pages share: settings kept in the address, warnings and exports. */
@StyleSheet("context://styles/analysis.css")
abstract class AnalysisPage extends LineupPage {
    private final String title;
    private final String purpose;
    private final int mostVariants;
    private final Div exports = Layouts.row();
    private final Div remarks = Layouts.stack();

    private Runnable refresh = () -> {};

    AnalysisPage(String title, String purpose, int mostVariants) {
        this.title = title;
        this.purpose = purpose;
        this.mostVariants = mostVariants;
    }

    /**
     * Adds the page's controls and the places for its results.
     *
     * @param settings the row that already holds the choice of variant
     * @return what fills those places for a lineup that is not empty, after every change of a field
     */
    abstract Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results);

    /** Computes and shows the results again. */
    final void refresh() {
        refresh.run();
    }

    final Notice remark(String text) {
        Notice notice = new Notice(Tone.WARNING, text);
        remarks.add(notice);
        remarks.setVisible(true);
        return notice;
    }

    /** Offers the results as files; the suppliers run outside the page's lock. The CSV file holds the first table only. */
    final void offer(Lineup lineup, Consumer<Report.Builder> report, Supplier<List<OutputTable>> tables) {
        String names = lineup.entrants().stream().map(Lineup.Entrant::name).collect(Collectors.joining(", "));
        String fileName = title + " " + names;
        String subtitle = study().name() + " · " + names;
        Widgets.fill(
                exports,
                new Download("PDF", fileName + ".pdf", () -> {
                    Report.Builder builder = Report.titled(title, subtitle).section(report);
                    lineup.remarks().forEach(builder::note);
                    return Pdf.bytes(builder.build());
                }),
                new Download("XLSX", fileName + ".xlsx", () -> Xlsx.bytes(tables.get())),
                new Download(
                        "CSV", fileName + ".csv", () -> Csv.bytes(tables.get().get(0))));
    }

    /** A row of fields. */
    static Div settings(Component... fields) {
        return Widgets.div("row analysis-settings", fields);
    }

    static Loader first(Lineup lineup) {
        return lineup.entrants().get(0).loader();
    }

    @Override
    protected final void show(Study study) {
        reset(title, purpose);
        pickVariants(mostVariants);
    }

    @Override
    protected final Consumer<Lineup> arrange(LoaderStudy model, VariantPicker picker) {
        Div settings = settings(picker);
        Div results = Layouts.stack();
        Consumer<Lineup> fill =
                build(model, new AddressedFields(this::query, this::remember, this::refresh), settings, results);
        addActions(exports);
        add(new Panel("", settings), remarks, results);
        return lineup -> {
            refresh = () -> update(lineup, fill, results);
            refresh();
        };
    }

    private void update(Lineup lineup, Consumer<Lineup> fill, Div results) {
        exports.removeAll();
        remarks.removeAll();
        remarks.setVisible(false);
        lineup.remarks().forEach(this::remark);
        results.setVisible(!lineup.entrants().isEmpty());
        try {
            if (results.isVisible()) {
                fill.accept(lineup);
            }
        } catch (InputException impossible) {
            results.setVisible(false);
            remark(Problems.describe(impossible));
        }
    }
}
