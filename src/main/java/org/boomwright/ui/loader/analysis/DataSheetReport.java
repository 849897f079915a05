package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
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
import org.boomwright.ui.loader.controls.Shortfalls;
import org.boomwright.ui.widgets.SideBySide;

/** The data sheets of a few variants side by side, for the page and for reports. */
public final class DataSheetReport {
    static final String CAVEAT =
            "These are model values, not certified ones. Loads act at the bucket's centre of mass, on level"
                    + " ground and rigid tyres. The rated load is half the tipping load at the study's full steering lock."
                    + " The largest dump angle is set by the cylinder's end, the least transmission angle or the boom, not by a stop."
                    + " Fork ratings follow the shares that makers quote from those standards, with the study's fork carriage; no conformity is claimed.";

    private final Lineup lineup;
    private final List<Column> columns;

    private record Column(String name, int colour, DataSheet sheet, MeasureValues figures) {
        Column(Lineup.Entrant entrant) {
            this(
                    entrant.name(),
                    entrant.colour(),
                    new DataSheet(entrant.loader()),
                    new Scoring(entrant.loader(), Resolution.FULL)
                            .get(Stream.concat(Measure.FIGURES.stream(), Measure.CRITERIA.stream())
                                    .toList()));
        }

        Drawing workingRange() {
            return WorkingRangeDrawing.of(name, sheet);
        }
    }

    public DataSheetReport(Lineup lineup) {
        this.lineup = lineup;
        columns = lineup.entrants().stream().map(Column::new).toList();
    }

    /** Adds the table, the lift capacity and the working ranges, without a heading. The lineup must not be empty. */
    public void addTo(Report.Builder report) {
        addTables(report);
        report.note(CAVEAT).note(Coverage.of(lineup.study()).notChecked()).plots(liftCapacity());
        workingRanges().forEach(range -> addDrawing(report, range));
    }

    /** For a long short list: a table for each lineup, and the working range, which all share nearly, only once. */
    public static void addSideBySide(Report.Builder report, List<Lineup> lineups) {
        List<DataSheetReport> parts = lineups.stream().map(DataSheetReport::new).toList();
        DataSheetReport first = parts.get(0);
        parts.forEach(part -> part.addTables(report));
        report.note(CAVEAT).plots(first.liftCapacity());
        addDrawing(report, first.columns.get(0).workingRange());
    }

    private static void addDrawing(Report.Builder report, Drawing range) {
        report.drawing(range, range.title() + ", in millimetres");
    }

    /** For each limit that is exceeded without breaking a constraint: a sentence about each such variant, by its name. */
    Collection<Map<String, String>> cautions() {
        Map<String, Map<String, String>> byLimit = new LinkedHashMap<>();
        for (Column column : columns) {
            for (Caution caution : Caution.of(column.sheet.loader())) {
                byLimit.computeIfAbsent(caution.key(), unused -> new LinkedHashMap<>())
                        .put(column.name, column.name + ": " + caution.sentence());
            }
        }
        return byLimit.values();
    }

    private void addTables(Report.Builder report) {
        report.table(required()).note(Shortfalls.legend(lineup.study())).table(table());
        cautions().forEach(sentences -> sentences.values().forEach(report::note));
    }

    OutputTable required() {
        Map<String, BrochureSheet> byName = new LinkedHashMap<>();
        columns.forEach(column -> byName.put(column.name, BrochureSheet.of(column.sheet)));
        return RequiredFigures.table(byName);
    }

    List<OutputTable> tables() {
        List<OutputTable> tables = new ArrayList<>(List.of(table(), required()));
        for (Column column : columns) {
            tables.add(OutputTable.over("Lift " + column.name, column.sheet.liftCapacity())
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
        for (Column column : columns) {
            plot = plot.with(Series.line(
                            column.name + " hydraulic",
                            column.sheet.liftCapacity(),
                            height,
                            capacity -> capacity.hydraulic() / 1e3)
                    .coloured(column.colour));
        }
        List<LiftCapacity> first = columns.get(0).sheet.liftCapacity();
        double strongest =
                first.stream().mapToDouble(LiftCapacity::hydraulic).max().orElseThrow();
        // The tipping load grows without bound as the bucket comes back over the axle, and must not flatten the rest.
        double highest = 2 * Math.max(columns.get(0).sheet.straightTippingLoad().orElse(0), strongest);
        Series straight = Series.line(
                "Tipping, straight", first, height, capacity -> tonnes(capacity.straightTipping(), highest));
        Series articulated = Series.line(
                "Tipping, articulated", first, height, capacity -> tonnes(capacity.articulatedTipping(), highest));
        return plot.with(straight.dashed().coloured(Palette.MUTED))
                .with(articulated.dashed().coloured(1))
                .with(new Mark.Horizontal("Full bucket", lineup.study().payload() / 1e3));
    }

    private static double tonnes(OptionalDouble load, double highest) {
        return load.stream().filter(mass -> mass <= highest).findAny().orElse(Double.NaN) / 1e3;
    }

    List<Drawing> workingRanges() {
        return columns.stream().map(Column::workingRange).toList();
    }

    /** The names are those of the CSV file too, so programs rely on them. */
    OutputTable table() {
        KeyPoses key = lineup.study().keyPoses();
        Rows rows = new Rows(new SideBySide<>("Data sheet", "Figure", columns, Column::name));
        rows.table.row(
                "Linkage",
                "",
                column -> column.sheet.loader().design().linkage().type().plainName());
        rows.figures(Measure.HINGE_HEIGHT);
        rows.figure("Dump height", Measure.DUMP_CLEARANCE);
        rows.figure("Reach at dump height", Measure.REACH);
        rows.length("Longest dump reach", sheet -> sheet.reach(sheet.furthestDump()));
        rows.length(
                "Dig depth",
                sheet -> -sheet.loader().range().pose(key.lowest(), 0).ow().y());
        rows.figure("Rollback on the ground", Measure.ROLLBACK_AT_GROUND);
        rows.angle(
                "Rollback at carry height",
                sheet -> sheet.loader().range().rolledBack(key.carry()).floorAngle());
        rows.angle(
                "Rollback at the top",
                sheet -> sheet.loader().range().rolledBack(key.top()).floorAngle());
        rows.figures(Measure.SPILL, Measure.DUMP_ANGLE);
        rows.figure("Return to dig from the required dump angle", Measure.RETURN_TO_DIG);
        rows.angle("Floor angle on return to dig", sheet -> sheet.returnToDig().orElse(Double.NaN));
        rows.figures(Measure.BREAKOUT);
        rows.number("Breakout force", "kN", 1, column -> column.sheet.breakout().force() / 1e3);
        rows.figure("Lift capacity to full height", Measure.LIFT_CAPACITY);
        rows.figures(Measure.STRAIGHT_TIPPING);
        rows.figure("Tipping load, articulated", Measure.TURNED_TIPPING);
        rows.figures(Measure.RATED_LOAD);
        rows.number(
                "Payload of a full bucket", "kg", 0, column -> lineup.study().payload());
        rows.figures(Measure.OPERATING_MASS, Measure.DESIGN_MASS);
        rows.figure("Lift time, loaded", Measure.LIFT_TIME);
        rows.figures(Measure.DUMP_TIME, Measure.PARALLEL_LIFT, Measure.LEAST_TORQUE);
        rows.figures(Measure.FORKS_SAE, Measure.FORKS_ROUGH, Measure.FORKS_FIRM);
        for (Drive drive : Drive.values()) {
            String count = lineup.study().machine().cylinders(drive) + " × ";
            rows.table.row(
                    drive.plainName() + " cylinders, bore/rod",
                    "mm",
                    column -> count
                            + column.sheet.loader().design().cylinder(drive).label());
            rows.length(
                    drive.plainName() + " stroke",
                    sheet -> sheet.loader().range().travel(drive).stroke());
        }
        return rows.table.build();
    }

    private record Rows(SideBySide<Column> table) {
        void length(String name, ToDoubleFunction<DataSheet> metres) {
            number(name, "mm", 0, column -> metres.applyAsDouble(column.sheet) * 1e3);
        }

        void angle(String name, ToDoubleFunction<DataSheet> radians) {
            number(name, "°", 1, column -> Math.toDegrees(radians.applyAsDouble(column.sheet)));
        }

        void figures(Measure... measures) {
            List.of(measures).forEach(measure -> figure(measure.label(), measure));
        }

        void figure(String name, Measure measure) {
            number(name, measure.unit(), measure.decimals(), column -> column.figures.get(measure));
        }

        void number(String name, String unit, int decimals, ToDoubleFunction<Column> value) {
            table.row(name, unit, column -> {
                double number = value.applyAsDouble(column);
                return Double.isFinite(number) ? Cells.fixed(number, decimals) : null;
            });
        }
    }
}
