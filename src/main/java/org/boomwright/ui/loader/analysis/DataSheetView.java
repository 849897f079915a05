package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boomwright.decision.verdict.Words;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.drawing.Dxf;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.loader.controls.Shortfalls;
import org.boomwright.ui.widgets.Widgets;

/** Brochure figures of up to four variants side by side. */
@Route(value = "studies/:study/analysis/sheet", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 32, label = "Data sheet", icon = VaadinIcon.FILE_TABLE, minor = true)
public class DataSheetView extends AnalysisPage {
    DataSheetView() {
        super("Data sheet", "What a brochure would state, for up to four variants side by side.", Lineup.LARGEST);
    }

    @Override
    protected void addWithoutVariants(LoaderStudy model) {
        add(
                new Panel(
                        RequiredFigures.TITLE,
                        Cells.shown(RequiredFigures.table(Map.of("The machine", BrochureSheet.ofMachine(model)))),
                        Layouts.hint(
                                "Mass and tipping loads assume a usual linkage. Breakout force and raise time need a variant.")));
    }

    @Override
    Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results) {
        return lineup -> {
            DataSheetReport sheets = new DataSheetReport(lineup);
            sheets.cautions().forEach(this::caution);
            Div figures = Layouts.stack(
                    new Panel(
                            RequiredFigures.TITLE,
                            Cells.shown(sheets.required()),
                            Layouts.hint(Shortfalls.legend(model))),
                    new Panel("", new Chart(sheets.liftCapacity())));
            for (Drawing drawing : sheets.workingRanges()) {
                figures.add(new Panel(drawing.title() + " (mm)", new DrawingView(drawing))
                        .withActions(new Download("DXF", drawing.title() + ".dxf", () -> Dxf.bytes(drawing))));
            }
            Panel table = new Panel(
                    "Figures",
                    Cells.shown(sheets.table()),
                    Layouts.hint(DataSheetReport.CAVEAT),
                    Layouts.hint(Coverage.of(model).notChecked()));
            // Half the page is too narrow for more than two variants.
            String layout = lineup.entrants().size() > 2 ? "stack" : "columns analysis-columns";
            Widgets.fill(results, Widgets.div(layout, table, figures));
            offer(lineup, sheets::addTo, sheets::tables);
        };
    }

    /** The sentences about one limit read alike, so all but the first are folded away. */
    private void caution(Map<String, String> byVariant) {
        List<String> names = List.copyOf(byVariant.keySet());
        Notice notice = remark(byVariant.values().iterator().next());
        if (names.size() > 1) {
            notice.add(new Details(
                    "The same goes for " + Words.list(names.subList(1, names.size())),
                    byVariant.values().stream().skip(1).map(Paragraph::new).toArray(Paragraph[]::new)));
        }
    }
}
