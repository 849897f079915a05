package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.Drive;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.analysis.LiftCapacity;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;

/** The data sheets of a few variants side by side, for the page and for reports. */
public final class DataSheetReport {
    static final String CAVEAT =
            "These are model values, not certified ones. Loads act at the bucket's centre of mass, on level"
                    + " ground and rigid tyres. The rated load is half the tipping load at the study's full steering lock."
                    + " The largest dump angle ends where the cylinder ends or the transmission angle reaches its allowed least."
                    + " Fork ratings follow the shares that makers quote from those standards, with the study's fork carriage; no conformity is claimed.";

    private final Lineup lineup;
    private final List<DataSheet> sheets;
    private final List<MeasureValues> figures;

    private record Row(String name, String unit, List<?> values) {}

    public DataSheetReport(Lineup lineup) {
        this.lineup = lineup;
        sheets = lineup.entrants().stream()
                .map(entrant -> new DataSheet(entrant.loader()))
                .toList();
        figures = sheets.stream()
                .map(sheet -> new Scoring(sheet.loader(), Resolution.FULL)
                        .get(Stream.concat(Measure.FIGURES.stream(), Measure.CRITERIA.stream())
                                .toList()))
                .toList();
    }

    /** Adds the table, the lift capacity and the working ranges, without a heading. The lineup must not be empty. */
    public void addTo(Report.Builder report) {
        report.table(required()).table(table()).note(CAVEAT);
        cautions().forEach(report::note);
        report.note(Coverage.of(lineup.study()).notChecked()).plots(liftCapacity());
        for (int index = 0; index < sheets.size(); index++) {
            report.drawing(workingRange(index), "Working range of " + name(index) + ", in millimetres");
        }
    }

    /** For a long short list: a table for each lineup, and the working range, which all share nearly, only once. */
    public static void addSideBySide(Report.Builder report, List<Lineup> lineups) {
        List<DataSheetReport> parts = lineups.stream().map(DataSheetReport::new).toList();
        DataSheetReport first = parts.get(0);
        for (DataSheetReport part : parts) {
            report.table(part.required()).table(part.table());
            part.cautions().forEach(report::note);
        }
        report.note(CAVEAT)
                .plots(first.liftCapacity())
                .drawing(first.workingRange(0), "Working range of " + first.name(0) + ", in millimetres");
    }

    /** A sentence for each limit that a variant exceeds without breaking a constraint. */
    List<String> cautions() {
        return IntStream.range(0, sheets.size())
                .boxed()
                .flatMap(index -> Caution.of(sheets.get(index).loader()).stream()
                        .map(caution -> name(index) + ": " + caution.sentence()))
                .toList();
    }

    OutputTable required() {
        Map<String, BrochureSheet> byName = new LinkedHashMap<>();
        IntStream.range(0, sheets.size())
                .forEach(index -> byName.put(name(index), BrochureSheet.of(sheets.get(index))));
        return RequiredFigures.table(byName);
    }

    OutputTable table() {
        List<String> headers = new ArrayList<>(List.of("Figure"));
        lineup.entrants().forEach(entrant -> headers.add(entrant.name()));
        return OutputTable.of(
                "Data sheet",
                headers,
                rows().stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.unit.isEmpty() ? row.name : row.name + " (" + row.unit + ")"),
                                        row.values.stream())
                                .toList())
                        .toList());
    }

    List<OutputTable> tables() {
        List<OutputTable> tables = new ArrayList<>(List.of(table(), required()));
        for (int index = 0; index < sheets.size(); index++) {
            tables.add(OutputTable.over("Lift " + name(index), sheets.get(index).liftCapacity())
                    .column("hinge_height_m", capacity -> capacity.pose().o4().y())
                    .column("hydraulic_kg", LiftCapacity::hydraulic)
                    .column(
                            "straight_tipping_kg",
                            capacity -> capacity.straightTipping().orElse(Double.NaN))
                    .column(
                            "articulated_tipping_kg",
                            capacity -> capacity.articulatedTipping().orElse(Double.NaN))
                    .build());
        }
        return tables;
    }

    /** The tipping loads depend on little but the machine, so only the first variant's are drawn. */
    Plot liftCapacity() {
        ToDoubleFunction<LiftCapacity> height = capacity -> capacity.pose().o4().y();
        XyPlot plot = Plot.xy(
                "Lift capacity",
                Axis.of("Height of the bucket hinge", "m"),
                Axis.of("Load", "t").from(0));
        for (int index = 0; index < sheets.size(); index++) {
            plot = plot.with(Series.line(
                            name(index) + " hydraulic",
                            sheets.get(index).liftCapacity(),
                            height,
                            capacity -> capacity.hydraulic() / 1e3)
                    .coloured(lineup.entrants().get(index).colour()));
        }
        List<LiftCapacity> first = sheets.get(0).liftCapacity();
        // The tipping load grows without bound as the bucket comes back over the axle, and must not flatten the rest.
        double highest = 2
                * Math.max(
                        sheets.get(0).straightTippingLoad().orElse(0),
                        first.stream()
                                .mapToDouble(LiftCapacity::hydraulic)
                                .max()
                                .orElseThrow());
        ToDoubleFunction<OptionalDouble> tonnes =
                load -> load.stream().filter(mass -> mass <= highest).findAny().orElse(Double.NaN) / 1e3;
        return plot.with(Series.line(
                                "Tipping, straight",
                                first,
                                height,
                                capacity -> tonnes.applyAsDouble(capacity.straightTipping()))
                        .dashed()
                        .coloured(Palette.MUTED))
                .with(Series.line(
                                "Tipping, articulated",
                                first,
                                height,
                                capacity -> tonnes.applyAsDouble(capacity.articulatedTipping()))
                        .dashed()
                        .coloured(1))
                .with(new Mark.Horizontal("Full bucket", lineup.study().payload() / 1e3));
    }

    Drawing workingRange(int index) {
        return WorkingRangeDrawing.of(name(index), sheets.get(index));
    }

    private String name(int index) {
        return lineup.entrants().get(index).name();
    }

    /** The names are those of the CSV file too, so programs rely on them. */
    private List<Row> rows() {
        KeyPoses key = lineup.study().keyPoses();
        return List.of(
                new Row(
                        "Linkage",
                        "",
                        sheets.stream()
                                .map(sheet ->
                                        sheet.loader().design().linkage().type().plainName())
                                .toList()),
                figure(Measure.HINGE_HEIGHT),
                figure("Dump height", Measure.DUMP_CLEARANCE),
                figure("Reach at dump height", Measure.REACH),
                length("Longest dump reach", sheet -> sheet.reach(sheet.furthestDump())),
                length(
                        "Dig depth",
                        sheet -> -sheet.loader()
                                .range()
                                .pose(key.lowest(), 0)
                                .ow()
                                .y()),
                figure("Rollback on the ground", Measure.ROLLBACK_AT_GROUND),
                angle(
                        "Rollback at carry height",
                        sheet -> sheet.loader().range().rolledBack(key.carry()).floorAngle()),
                angle(
                        "Rollback at the top",
                        sheet -> sheet.loader().range().rolledBack(key.top()).floorAngle()),
                figure(Measure.SPILL),
                figure(Measure.DUMP_ANGLE),
                figure("Return to dig from the required dump angle", Measure.RETURN_TO_DIG),
                angle(
                        "Floor angle on return to dig",
                        sheet -> sheet.returnToDig().orElse(Double.NaN)),
                figure(Measure.BREAKOUT),
                number("Breakout force", "kN", 1, sheet -> sheet.breakout().force() / 1e3),
                figure("Lift capacity to full height", Measure.LIFT_CAPACITY),
                figure(Measure.STRAIGHT_TIPPING),
                figure("Tipping load, articulated", Measure.TURNED_TIPPING),
                figure(Measure.RATED_LOAD),
                number(
                        "Payload of a full bucket",
                        "kg",
                        0,
                        sheet -> lineup.study().payload()),
                figure(Measure.OPERATING_MASS),
                figure(Measure.DESIGN_MASS),
                figure("Lift time, loaded", Measure.LIFT_TIME),
                figure(Measure.DUMP_TIME),
                figure(Measure.PARALLEL_LIFT),
                figure(Measure.LEAST_TORQUE),
                figure(Measure.FORKS_SAE),
                figure(Measure.FORKS_ROUGH),
                figure(Measure.FORKS_FIRM),
                cylinders(Drive.BOOM),
                length(
                        "Boom stroke",
                        sheet -> sheet.loader().range().travel(Drive.BOOM).stroke()),
                cylinders(Drive.BUCKET),
                length(
                        "Bucket stroke",
                        sheet -> sheet.loader().range().travel(Drive.BUCKET).stroke()));
    }

    private Row length(String name, ToDoubleFunction<DataSheet> metres) {
        return number(name, "mm", 0, sheet -> metres.applyAsDouble(sheet) * 1e3);
    }

    private Row angle(String name, ToDoubleFunction<DataSheet> radians) {
        return number(name, "°", 1, sheet -> Math.toDegrees(radians.applyAsDouble(sheet)));
    }

    private Row figure(Measure measure) {
        return figure(measure.label(), measure);
    }

    private Row figure(String name, Measure measure) {
        return number(
                name,
                measure.unit(),
                measure.decimals(),
                sheet -> figures.get(sheets.indexOf(sheet)).get(measure));
    }

    private Row number(String name, String unit, int decimals, ToDoubleFunction<DataSheet> value) {
        return new Row(
                name,
                unit,
                sheets.stream()
                        .mapToDouble(value)
                        .mapToObj(number -> Double.isFinite(number) ? Cells.fixed(number, decimals) : null)
                        .toList());
    }

    private Row cylinders(Drive drive) {
        return new Row(
                drive.plainName() + " cylinders, bore/rod",
                "mm",
                sheets.stream()
                        .map(DataSheet::loader)
                        .map(loader -> lineup.study().machine().cylinders(drive) + " × "
                                + loader.design().cylinder(drive).label())
                        .toList());
    }
}
