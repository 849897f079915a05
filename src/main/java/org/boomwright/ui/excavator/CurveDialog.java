package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Optional;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.LimitCurve;
import org.boomwright.excavator.figures.BearingDiagram;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.MakerCurve;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.Tone;

/** Takes a maker's limit curve, typed, pasted or from a file, and draws it as it is entered. */
final class CurveDialog {
    private static final String PLACE = "Limit curve";
    private static final int LARGEST_FILE_MB = 1;

    private final Bearing bearing;
    private final TextArea points = new TextArea("Points: force in kN, then moment in kN·m");
    private final Chart preview = new Chart();
    private final Notice problem = new Notice();

    private CurveDialog(Bearing bearing) {
        this.bearing = bearing;
        points.setValue(bearing.curve().assumed() ? "" : MakerCurve.lines(bearing.curve()));
        points.setPlaceholder("0 700\n1500 520\n2900 0");
        points.setHelperText("One point a line, read from the static limit curve in the maker's catalogue. Two columns"
                + " copied from a spreadsheet can be pasted. Leave it empty to go back to the assumed capacities.");
        points.setMinRows(5);
        points.setMaxRows(8);
        points.setMaxLength(2000);
        points.setValueChangeMode(ValueChangeMode.LAZY);
        points.addValueChangeListener(change -> draw());
        preview.setHeight("17rem");
        draw();
    }

    static void open(ExcavatorPage page, Bearing bearing, Runnable afterSave) {
        CurveDialog dialog = new CurveDialog(bearing);
        Runnable save = () -> {
            page.change(document -> dialog.write(document.at("/tables/" + Listings.BEARINGS.name() + "/rows")));
            afterSave.run();
        };
        FileUpload upload = FileUpload.withPreview(
                "Read a table of force_kN and moment_kNm",
                LARGEST_FILE_MB,
                MakerCurve::read,
                (name, curve) -> dialog.points.setValue(MakerCurve.lines(curve)));
        String title = "Maker's limit curve of " + bearing.id();
        Dialogs.form(title, "Save curve", save, dialog.points, dialog.problem, dialog.preview, upload)
                .setWidth("min(40rem, 100%)");
    }

    private Optional<LimitCurve> entered() {
        return points.getValue().isBlank() ? Optional.empty() : Optional.of(MakerCurve.parse(PLACE, points.getValue()));
    }

    private void draw() {
        XyPlot plot = BearingDiagram.axes("Limit curve").with(BearingDiagram.curve(bearing, Double.POSITIVE_INFINITY));
        try {
            List<Vec2> entered = entered().map(LimitCurve::points).orElse(List.of());
            if (!entered.isEmpty()) {
                Series line = Series.line("As entered", entered, point -> point.x() / 1e3, point -> point.y() / 1e3);
                plot = plot.with(line.styled(Series.Style.DOTTED_POINTS).coloured(0));
            }
            problem.clear();
        } catch (InputException e) {
            problem.show(Tone.NEUTRAL, Problems.describe(e));
        }
        preview.setPlot(plot);
    }

    private void write(JsonNode rows) {
        for (JsonNode row : rows) {
            if (row instanceof ObjectNode cells
                    && cells.path("id").asText().strip().equals(bearing.id())) {
                entered()
                        .ifPresentOrElse(
                                curve -> cells.put(MakerCurve.COLUMN, MakerCurve.cell(curve)),
                                () -> cells.remove(MakerCurve.COLUMN));
            }
        }
    }
}
