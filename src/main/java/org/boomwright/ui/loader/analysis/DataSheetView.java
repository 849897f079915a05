package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Map;
import java.util.function.Consumer;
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
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyStep;

/** Brochure figures of up to four variants side by side. */
@Route(value = "studies/:study/analysis/sheet", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 32, label = "Data sheet", icon = VaadinIcon.FILE_TABLE, minor = true)
public class DataSheetView extends AnalysisPage {
    DataSheetView() {
        super("Data sheet", "What a brochure would state, for up to four variants side by side.", Lineup.LARGEST);
    }

    @Override
    void addWithoutVariants(LoaderStudy model) {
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
            sheets.cautions().forEach(this::remark);
            Div figures = Layouts.stack(
                    new Panel(RequiredFigures.TITLE, Cells.shown(sheets.required())),
                    new Panel("", new Chart(sheets.liftCapacity())));
            for (int index = 0; index < lineup.entrants().size(); index++) {
                Drawing drawing = sheets.workingRange(index);
                figures.add(new Panel(drawing.title() + " (mm)", new DrawingView(drawing))
                        .withActions(new Download("DXF", drawing.title() + ".dxf", () -> Dxf.bytes(drawing))));
            }
            Div columns = Layouts.columns(
                    new Panel(
                            "Figures",
                            Cells.shown(sheets.table()),
                            Layouts.hint(DataSheetReport.CAVEAT),
                            Layouts.hint(Coverage.of(model).notChecked())),
                    figures);
            columns.addClassName("analysis-columns");
            results.removeAll();
            results.add(columns);
            offer(lineup, sheets::addTo, sheets::tables);
        };
    }
}
