package org.boomwright.ui.loader.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.loader.Drive;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Operation;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.analysis.LiftCapacity;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.plots.Lineup;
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
                    + " ground and rigid tyres. The articulated tipping load assumes 40° of steering, and the rated load is half of it."
                    + " The largest dump angle ends where the cylinder closes or the transmission angle reaches its allowed least.";

    private final Lineup lineup;
    private final List<DataSheet> sheets;

    private record Row(String name, String unit, List<?> values) {}

    public DataSheetReport(Lineup lineup) {
        this.lineup = lineup;
        sheets = lineup.entrants().stream()
                .map(entrant -> new DataSheet(entrant.loader()))
                .toList();
    }

    /** Adds the table, the lift capacity and the working ranges, without a heading. The lineup must not be empty. */
    public void addTo(Report.Builder report) {
        report.table(table()).note(CAVEAT).plots(liftCapacity());
        for (int index = 0; index < sheets.size(); index++) {
            report.drawing(workingRange(index), "Working range of " + name(index) + ", in millimetres");
        }
    }

    OutputTable table() {
        List<String> headers = new ArrayList<>(List.of("Figure"));
        lineup.entrants().forEach(entrant -> headers.add(entrant.name()));
        return OutputTable.of(
                "Data sheet",
                headers,
                rows().stream()
                        .map(row -> Stream.concat(Stream.of(row.name + " (" + row.unit + ")"), row.values.stream())
                                .toList())
                        .toList());
    }

    List<OutputTable> tables() {
        List<OutputTable> tables = new ArrayList<>(List.of(table()));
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

    private List<Row> rows() {
        KeyPoses key = lineup.study().keyPoses();
        return List.of(
                length("Hinge height", sheet -> sheet.dumping(key.top()).o4().y()),
                length("Dump height", sheet -> sheet.dumping(key.top()).ow().y()),
                length("Reach at dump height", sheet -> sheet.reach(sheet.dumping(key.top()))),
                length("Longest dump reach", sheet -> sheet.reach(sheet.furthestDump())),
                length(
                        "Dig depth",
                        sheet -> -sheet.loader()
                                .range()
                                .pose(key.lowest(), 0)
                                .ow()
                                .y()),
                angle(
                        "Rollback on the ground",
                        sheet -> sheet.loader().range().rolledBack(key.ground()).floorAngle()),
                angle(
                        "Rollback at carry height",
                        sheet -> sheet.loader().range().rolledBack(key.carry()).floorAngle()),
                angle(
                        "Rollback at the top",
                        sheet -> sheet.loader().range().rolledBack(key.top()).floorAngle()),
                angle("Largest dump angle", sheet -> -sheet.fullDump().floorAngle()),
                angle(
                        "Floor angle on return to dig",
                        sheet -> sheet.returnToDig().orElse(Double.NaN)),
                number("Breakout force", "kN", 1, sheet -> sheet.breakout().force() / 1e3),
                number("Lift capacity to full height", "kg", 0, DataSheet::hydraulicCapacity),
                number(
                        "Tipping load, straight",
                        "kg",
                        0,
                        sheet -> sheet.straightTippingLoad().orElse(Double.NaN)),
                number(
                        "Tipping load, articulated",
                        "kg",
                        0,
                        sheet -> sheet.articulatedTippingLoad().orElse(Double.NaN)),
                number("Rated load", "kg", 0, sheet -> sheet.ratedLoad().orElse(Double.NaN)),
                number(
                        "Payload of a full bucket",
                        "kg",
                        0,
                        sheet -> lineup.study().payload()),
                number("Operating mass", "kg", 0, DataSheet::operatingMass),
                time("Lift time, loaded", Operation.LIFT),
                time("Dump time", Operation.DUMP),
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

    private Row time(String name, Operation operation) {
        return number(name, "s", 1, sheet -> new CycleLoads(sheet.loader()).time(operation));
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
