package org.boomwright.loader.drawing;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Travel;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.forces.DesignLoads;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.shapes.CylinderShape;
import org.boomwright.loader.shapes.Envelope;
import org.boomwright.loader.shapes.KeyPose;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.loader.shapes.SideView;

/** What a CAD drawing holds beside the dimensioned pins: pin diameters, key poses, envelopes, cylinders and tables. */
final class CadSheet {
    /** Text keeps one size on the sheet, so tables are measured in this share of the side view's extent. */
    private static final double UNITS_ACROSS = 64;

    private static final double ROW = 1.5;
    private static final double PER_LETTER = 0.46;

    private final Loader loader;
    private final Pose drawn;
    private final LinkageShapes shapes;
    private final DesignLoads loads;
    private final DrawingBuilder sheet;
    private double unit;

    /** The top left corner of what comes next in the column beside the side view. */
    private Vec2 cursor = Vec2.ZERO;

    private CadSheet(Loader loader, Pose drawn, Drawing pins) {
        this.loader = loader;
        this.drawn = drawn;
        shapes = new LinkageShapes(loader, new Clearances(loader, Resolution.FULL));
        loads = DesignLoads.of(loader);
        sheet = Drawing.builder(pins.title()).add(pins);
    }

    /** The pins are those of a drawing in one pose. */
    static Drawing around(Drawing pins, Loader loader, Pose drawn) {
        CadSheet cad = new CadSheet(loader, drawn, pins);
        cad.sideViews();
        cad.column();
        return cad.sheet.build();
    }

    private void sideViews() {
        sheet.group(parts -> bores(parts, drawn)).layer("PIN_DIAMETERS", true);
        for (Envelope envelope : Envelope.all(shapes, drawn)) {
            if (!envelope.moves()) {
                sheet.shape(envelope.keepOut() ? Style.KEEP_OUT : Style.GHOST, envelope.shape())
                        .layer(envelope.keepOut() ? "KEEP_OUT" : "AXLE_AND_TYRE", true);
            }
        }
        for (KeyPose key : KeyPose.values()) {
            Pose pose = key.stance(loader.study()).of(loader);
            // The three low poses cover each other and the dimensions, so they start switched off.
            sheet.group(parts -> outlines(parts, pose))
                    .styled(Style.GHOST)
                    .layer(layer("POSE", key), key == KeyPose.DUMP);
            sheet.group(parts -> Envelope.all(shapes, pose).stream()
                            .filter(Envelope::moves)
                            .forEach(envelope -> parts.shape(Style.ZONE, envelope.shape())))
                    .layer(layer("ENVELOPES", key), false);
        }
    }

    private void outlines(DrawingBuilder drawing, Pose pose) {
        SideView side = new SideView(shapes);
        side.boom(drawing, pose.boomAngle());
        side.bucket(drawing, pose.o4(), pose.floorAngle(), 0);
        side.drives(drawing, pose);
        bores(drawing, pose);
        pose.type().points().forEach(joint -> drawing.pin(pose.pin(joint)));
    }

    private void bores(DrawingBuilder drawing, Pose pose) {
        loads.joints().forEach(load -> drawing.circle(Style.PIN, pose.pin(load.joint()), load.diameter() / 2));
    }

    private void column() {
        Box taken = Box.around(sheet.build().items().stream()
                .flatMap(item -> item.shape().points().stream())
                .toList());
        unit = Math.max(taken.width(), taken.height()) / UNITS_ACROSS;
        cursor = new Vec2(taken.maxX() + 9 * unit, taken.maxY());
        table(
                List.of("Pin", "Joint", "x mm", "y mm", "Pins", "Diameter mm", "Load kN", "Bearing MPa"),
                drawn.type().joints().stream().map(this::pinRow));
        note("Static design loads, with the floor from flat to rolled back; no impact, side load or fatigue.");
        note("* From the cylinder catalogue, not sized. The allowed bearing pressure is "
                + Numbers.fixed(DesignLoads.allowedInEyes(loader.study()) / 1e6, 0) + " MPa.");
        table(
                List.of("Cylinder", "Number", "Bore/rod mm", "Closed mm", "Open mm", "Stroke mm"),
                Stream.of(Drive.values()).map(this::cylinderRow));
        table(
                List.of("Layer", "Boom angle °", "Floor angle °", "Boom cylinder mm", "Bucket cylinder mm"),
                Stream.of(KeyPose.values()).map(this::poseRow));
        note("Each pose has a POSE and an ENVELOPES layer; most start frozen. "
                + (loader.study().packaging().isPresent()
                        ? "Lugs and the boom's taper are assumed."
                        : "Part sizes are assumed, and not checked."));
        Stream.of(Drive.values()).forEach(this::cylinder);
    }

    private List<String> pinRow(Joint joint) {
        Vec2 at = drawn.pin(joint);
        List<String> sized = loads.at(joint)
                .map(load -> List.of(
                        Integer.toString(load.pins()),
                        Numbers.significant(load.diameter() * 1e3, 4) + (load.fromCatalogue() ? " *" : ""),
                        Numbers.fixed(load.force() / 1e3, 0),
                        Numbers.fixed(load.bearingPressure() / 1e6, 0)))
                .orElse(Collections.nCopies(4, "-"));
        return Stream.concat(
                        Stream.of(joint.symbol(), joint.plainName(), millimetres(at.x()), millimetres(at.y())),
                        sized.stream())
                .toList();
    }

    private List<String> cylinderRow(Drive drive) {
        Travel travel = loader.range().travel(drive);
        return List.of(
                name(drive),
                Integer.toString(loader.study().machine().cylinders(drive)),
                loader.design().cylinder(drive).label(),
                millimetres(travel.shortest()),
                millimetres(travel.longest()),
                millimetres(travel.stroke()));
    }

    private List<String> poseRow(KeyPose key) {
        Pose pose = key.stance(loader.study()).of(loader);
        return List.of(
                layer("POSE", key),
                Numbers.fixed(Math.toDegrees(pose.boomAngle()), 2),
                Numbers.fixed(Math.toDegrees(pose.floorAngle()), 2),
                millimetres(pose.cylinderLength(Drive.BOOM)),
                millimetres(pose.cylinderLength(Drive.BUCKET)));
    }

    /** At full size, closed and open. */
    private void cylinder(Drive drive) {
        CylinderShape shape = shapes.cylinder(drive, drawn);
        Vec2 base = cursor.plus(new Vec2(2 * unit, -3 * unit));
        for (boolean open : List.of(false, true)) {
            Vec2 from = base.plus(new Vec2(open ? shape.shortest() + 6 * unit : 0, 0));
            Vec2 to = from.plus(new Vec2(open ? shape.longest() : shape.shortest(), 0));
            String text = name(drive) + (open ? ", open " : ", closed ") + millimetres(from.distanceTo(to));
            double pin = loader.design().cylinder(drive).pinDiameter() / 2;
            sheet.group(parts -> SideView.cylinder(parts, shape, from, to)
                            .circle(Style.PIN, from, pin)
                            .circle(Style.PIN, to, pin)
                            .dimension(from, to, 2 * unit, text))
                    .layer("CYLINDERS", true);
        }
        cursor = cursor.minus(new Vec2(0, 5.5 * unit));
    }

    private void table(List<String> headers, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(headers), body).toList();
        double bottom = cursor.y() - rows.size() * ROW * unit;
        sheet.group(parts -> grid(parts, rows, bottom)).layer("TABLES", true);
        cursor = new Vec2(cursor.x(), bottom - ROW * unit);
    }

    private void grid(DrawingBuilder drawing, List<List<String>> rows, double bottom) {
        double left = cursor.x();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int at = column;
            int letters =
                    rows.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow();
            double width = unit * (1.2 + PER_LETTER * letters);
            drawing.rectangle(Style.TEXT, new Vec2(left, cursor.y()), new Vec2(left + width, bottom));
            for (int row = 0; row < rows.size(); row++) {
                Vec2 middle = new Vec2(left + width / 2, cursor.y() - (row + 0.5) * ROW * unit);
                drawing.text(middle, rows.get(row).get(column));
            }
            left += width;
        }
        double rule = cursor.y() - ROW * unit;
        drawing.line(Style.TEXT, new Vec2(cursor.x(), rule), new Vec2(left, rule));
    }

    private void note(String text) {
        double width = 0.85 * PER_LETTER * unit * text.length();
        sheet.keepInView(cursor.plus(new Vec2(width, 0)))
                .text(cursor.plus(new Vec2(width / 2, 0.3 * ROW * unit)), text)
                .layer("TABLES", true);
        cursor = cursor.minus(new Vec2(0, ROW * unit));
    }

    private static String layer(String kind, KeyPose key) {
        return kind + "_" + key.name();
    }

    private static String name(Drive drive) {
        return drive.plainName() + " cylinder";
    }

    private static String millimetres(double metres) {
        return Numbers.fixed(metres * 1e3, 1);
    }
}
