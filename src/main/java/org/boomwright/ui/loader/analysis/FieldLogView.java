package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.table.Csv;
import org.boomwright.geometry.Interval;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.log.DirectionLimits;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.loader.analysis.log.LogAnalysis;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.plot.Plot;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.Recordings;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** Drive moments and digging force from a log of angles and pressures, beside the simulation. */
@Route(value = "studies/:study/analysis/log", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 36, label = "Field logs", icon = VaadinIcon.RECORDS, minor = true)
public class FieldLogView extends AnalysisPage {
    private static final String LOG = "log";
    private static final int LARGEST_UPLOAD_MEGABYTES = 64;

    private static final double USUAL_SPAN = 60;
    private static final double LATEST = 1e6;

    private final Recordings recordings;

    FieldLogView(Recordings recordings) {
        super(
                "Field logs",
                "Turn logged angles and pressures into drive moments and digging force. Choose the variant that was measured.",
                1);
        this.recordings = recordings;
    }

    @Override
    Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results) {
        List<String> names = recordings.logNames(study());
        FileUpload upload = new FileUpload(
                "Upload a log", LARGEST_UPLOAD_MEGABYTES, (name, bytes) -> preview(InputFile.of(name, bytes)));
        if (names.isEmpty()) {
            return lineup -> invite(results, upload, first(lineup));
        }
        String name = query(LOG).filter(names::contains).orElse(names.get(0));
        Select<String> logs = Widgets.select("Log", names, each -> each, name);
        logs.addValueChangeListener(change -> open(change.getValue()));
        logs.setWidth("14rem");
        AddressedFields.Entry leastForce =
                fields.number("least", "Least digging force", "kN", LogAnalysis.usualLeastForce(model) / 1e3, 0, 1e5);
        Select<Digging> digging = fields.choice("digging", "Simulated digging", Digging.values(), Digging::plainName);
        AddressedFields.Entry from = fields.number("from", "Plot from", "s", 0, 0, LATEST);
        AddressedFields.Entry span = fields.number("span", "Plot for", "s", USUAL_SPAN, 1, LATEST);
        AddressedFields.Entry delay = fields.number("delay", "Simulation delay", "s", 0, -LATEST, LATEST);
        Div window = settings(from.field, span.field, digging, delay.field);
        Div manage = Widgets.div(
                "row analysis-more",
                upload,
                ViewOnly.locked(Buttons.plain(VaadinIcon.TRASH, "Delete this log", () -> confirmDeleting(name))));

        settings.add(logs, leastForce.field, manage);

        Div headlines = new Div();
        Div limits = Layouts.stack();
        Chart histogram = new Chart();
        Charts charts = new Charts();
        results.add(
                headlines,
                new Panel("Over time", window, charts, Layouts.hint(LogFigures.CAVEAT)),
                new Panel("Directions in the whole log", histogram, limits));

        return lineup -> {
            FieldLog log = recordings
                    .log(study(), name)
                    .orElseThrow(() -> new InputException(name, "has been deleted; reload the page"));
            LogFigures figures =
                    new LogFigures(log, simulate(first(lineup), digging.getValue()), leastForce.value() * 1e3);
            List<Plot> plots = figures.plots(
                    new Interval(from.value(), from.value() + span.value()), from.value() + delay.value());
            figures.remarks().forEach(this::remark);
            Widgets.fill(headlines, Headline.shown(figures.headlines()));
            charts.show(plots);
            histogram.setPlot(figures.histogram());
            showLimits(limits, model.criteria().force(), figures.directions());
            offer(
                    lineup,
                    report -> report.paragraph("Log: " + name)
                            .facts(Headline.printed(figures.headlines()))
                            .note(LogFigures.CAVEAT)
                            .bullets(figures.remarks())
                            .plots(plots)
                            .plots(figures.histogram()),
                    () -> List.of(figures.table()));
        };
    }

    private void invite(Div results, FileUpload upload, Loader loader) {
        Supplier<FieldLog> simulated = () -> FieldLog.simulated(simulate(loader, Digging.STEPPED));
        Widgets.fill(
                results,
                new EmptyState(
                        VaadinIcon.RECORDS,
                        "No logs yet",
                        "Upload a table, or a LabVIEW or catman file, with the four chamber pressures and the angles of the boom and the bucket's floor, both upwards from the horizontal."
                                + " You choose its columns and units next. No measured log is published, but you can try a simulated one.",
                        upload,
                        ViewOnly.locked(Buttons.plain(
                                "Try a simulated log", () -> keep("Simulated stepped dig", simulated.get()))),
                        new Download(
                                "Sample file", "simulated-log.csv", () -> Csv.bytes(LogTable.table(simulated.get())))));
    }

    private void showLimits(Div limits, CriteriaSettings.Force inUse, double[] directions) {
        List<String> current = inUse.directionLimits().stream()
                .map(limit -> Numbers.plain(Math.toDegrees(limit)))
                .toList();
        Optional<List<Integer>> proposal = DirectionLimits.from(directions, inUse.directionFloor());
        Widgets.fill(
                limits,
                new Paragraph("The digging force K2 now has the direction limits " + degrees(current)
                        + "; between the last two it counts fully."));
        if (proposal.isEmpty()) {
            limits.add(new Paragraph("To propose limits, the log needs at least " + DirectionLimits.FEWEST_SAMPLES
                    + " digging samples."));
        } else if (degrees(proposal.get()).equals(degrees(current))) {
            limits.add(new Notice(Tone.GOOD, "These are the limits that this log proposes."));
        } else {
            limits.add(
                    new Paragraph(
                            "This log proposes " + degrees(proposal.get()) + ", where the last two enclose "
                                    + DirectionLimits.COVERED_PERCENT
                                    + " % of its digging samples. Setting them scores every variant again and marks earlier runs as out of date."),
                    Layouts.row(ViewOnly.locked(Buttons.primary("Set K2's direction limits", () -> {
                        save(Json.pretty(
                                StudyFile.withDirectionLimits(Json.parse(study().document()), proposal.get())));
                        rebuild();
                        Problems.done("Direction limits set. They were " + degrees(current) + ".");
                    }))));
        }
    }

    /** The sample rate is asked for only while no column is taken for the time. */
    private void preview(InputFile upload) {
        DecimalField rate = new DecimalField("Sample rate", "Hz").positive();
        DoubleSupplier askedRate = () -> {
            rate.setVisible(true);
            return rate.number();
        };
        BiFunction<InputFile, Consumer<String>, FieldLog> reader = (file, notes) -> {
            rate.setVisible(false);
            return LogTable.read(file, askedRate, notes);
        };
        FileUpload.preview(upload, reader, log -> keep(upload.name(), log), rate);
    }

    private void keep(String name, FieldLog log) {
        open(recordings.addLog(study(), name, log));
    }

    private void confirmDeleting(String name) {
        Dialogs.confirm(
                "Delete " + name + "?",
                "The log is removed from this study. Your own file stays as it is.",
                "Delete",
                () -> {
                    recordings.deleteLog(study(), name);
                    open("");
                });
    }

    private void open(String name) {
        remember(LOG, name);
        rebuild();
    }

    private static WorkCycle simulate(Loader loader, Digging digging) {
        return new WorkCycle(loader, digging, Pile.gravel(loader.study().machine()), 1);
    }

    private static String degrees(List<?> angles) {
        return angles.stream().map(angle -> angle + "°").collect(Collectors.joining(", "));
    }
}
