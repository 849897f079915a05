package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.ForceHistoryTable;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Resistance;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.Recordings;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.viewer.LoaderFrame;
import org.boomwright.ui.viewer.LoaderMotion;
import org.boomwright.ui.viewer.LoaderViewer;
import org.boomwright.ui.viewer.Pile;
import org.boomwright.ui.viewer.Stage;

/** The V-shaped loading cycle in 3D, in step with a cursor on its plots. */
@Route(value = "studies/:study/analysis/cycle", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 33, label = "Work cycle", icon = VaadinIcon.REFRESH, minor = true)
public class WorkCycleView extends AnalysisPage {
    private static final int LARGEST_UPLOAD_MEGABYTES = 16;
    private static final int SAMPLES_PER_FRAME = 2;

    private enum Source {
        EQUATION,
        IMPORTED
    }

    private final Recordings recordings;

    WorkCycleView(Recordings recordings) {
        super(
                "Work cycle",
                "A simulated loading cycle: dig, reverse, drive up to the truck while lifting, and dump.",
                1);
        this.recordings = recordings;
    }

    @Override
    Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results) {
        Select<Digging> digging = fields.choice("digging", "Digging", Digging.values(), Digging::plainName);
        AddressedFields.Entry slowdown = fields.number("slowdown", "Slow down by", "times", 1, 0.5, 20);
        Select<Source> source = fields.choice(
                "resistance",
                "Resistance",
                Source.values(),
                option -> option == Source.EQUATION ? "Earthmoving equation" : "Imported history");
        source.setWidth("14rem");
        PileFields pile = new PileFields(fields, model.machine());
        Div upload = historyUpload();
        settings.add(digging, slowdown.field, source, pile, upload);

        Div headlines = new Div();
        LoaderViewer viewer = new LoaderViewer();
        Charts charts = Charts.stacked(chart -> {
            chart.setHeight("18rem");
            viewer.drive(chart);
        });
        Paragraph caveat = Layouts.hint("");
        results.add(headlines, Layouts.besideDrawing(new Panel("", charts), new Panel("", viewer, caveat)));

        return lineup -> {
            boolean imported = source.getValue() == Source.IMPORTED;
            pile.setVisible(!imported);
            upload.setVisible(imported);
            Resistance resistance = imported
                    ? recordings
                            .forceHistory(study())
                            .orElseThrow(() -> new InputException(
                                    "Resistance", "this study has no force history yet; upload one above"))
                    : pile.pile();
            WorkCycle cycle = new WorkCycle(first(lineup), digging.getValue(), resistance, slowdown.value());
            CycleFigures figures = new CycleFigures(cycle);
            String basis = "Digging: " + digging.getValue().plainName().toLowerCase(Locale.ROOT) + ". Resistance: "
                    + (imported ? "the imported force history." : pile.describe() + " These values are assumptions.")
                    + " " + CycleFigures.CAVEAT;
            figures.remarks().forEach(this::remark);
            headlines.removeAll();
            headlines.add(Headline.shown(figures.headlines()));
            charts.show(figures.plots());
            caveat.setText(basis);
            play(viewer, lineup.entrants().get(0).name(), cycle);
            offer(
                    lineup,
                    report -> report.facts(Headline.printed(figures.headlines()))
                            .note(basis)
                            .bullets(figures.remarks())
                            .plots(figures.plots()),
                    () -> List.of(figures.table()));
        };
    }

    private Div historyUpload() {
        Div upload = Layouts.stack(
                new FileUpload("Upload a force history", LARGEST_UPLOAD_MEGABYTES, (name, bytes) -> {
                    List<String> notes = new ArrayList<>();
                    recordings.replaceForceHistory(
                            study(), ForceHistoryTable.read(InputFile.of(name, bytes), notes::add));
                    refresh();
                    notes.forEach(this::remark);
                }),
                Layouts.hint(
                        "A table with the columns t_s, Wx_kN, Wy_kN and, if you have it, Mz_kNm: the load on the cutting edge, forward,"
                                + " upward and anticlockwise, without the payload's weight. Time 0 is the start of the cycle. An upload replaces the one before."));
        upload.addClassName("analysis-more");
        return upload;
    }

    private static void play(LoaderViewer viewer, String name, WorkCycle cycle) {
        LoaderStudy model = cycle.loader().study();
        List<CycleSample> samples = cycle.samples();
        List<LoaderFrame> frames = IntStream.range(0, samples.size())
                .filter(index -> index % SAMPLES_PER_FRAME == 0)
                .mapToObj(samples::get)
                .map(sample -> new LoaderFrame(
                        sample.time(),
                        sample.pose(),
                        sample.travel(),
                        sample.articulation(),
                        sample.payload() / model.payload(),
                        sample.resistance()))
                .toList();
        viewer.play(
                List.of(new LoaderMotion(name, cycle.loader(), frames)),
                cycle.stages().stream()
                        .map(stage -> new Stage(stage.name(), stage.time().min()))
                        .toList(),
                new Pile(
                        cycle.pileToe(),
                        cycle.pileSlope(),
                        0.8 * model.machine().boom().length()));
    }
}
