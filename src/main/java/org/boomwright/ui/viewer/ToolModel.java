package org.boomwright.ui.viewer;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.shapes.ToolShapes;

/**
 * The bucket or the forks of a loader, each with its load.
 *
 * @param body makes an empty body on the hinge, whose x axis runs through the cutting edge
 */
record ToolModel(ToolShapes shapes, Machine.Bucket size, Lanes lanes, Supplier<Body> body) {

    List<Body> bucket() {
        Scoop scoop = new Scoop(turned(shapes.shell()), turned(shapes.bucket()), size.width());
        Body bucket = scoop.addTo(body.get().named(Clearance.BUCKET).halfCovering());
        return List.of(
                withLugs(bucket, shapes::bucketLug),
                scoop.addPayloadTo(body.get()).covering());
    }

    List<Body> forks() {
        double thick = shapes.tineThickness();
        double half = Math.max(0.3 * size.width(), lanes.arm() + 4 * lanes.plate());
        List<Vec2> post = turned(shapes.carriage());
        Body forks = body.get()
                .halfCovering()
                .plates(Paint.WORN_STEEL, turned(shapes.tine()), 0.55 * half, 2.5 * thick)
                .beams(Paint.STEEL, post.get(0), post.get(1), thick, half - thick, 2 * thick);
        for (double share : new double[] {0.02, 0.78}) {
            Vec2 foot = Contours.between(post.get(0), post.get(1), share);
            Vec2 head = Contours.between(post.get(0), post.get(1), share + 0.2);
            forks.beam(Paint.STEEL, foot, head, 0.9 * thick, 0, 2 * half - thick);
        }
        List<Vec2> crate = turned(shapes.palletLoad());
        Body load = body.get().covering().payload(crate.get(0)).plate(Paint.SOIL, crate, 0, 1.45 * half);
        return List.of(withLugs(forks, shapes::carriageLug), load);
    }

    /** From the coordinates of the floor to those of the body. */
    List<Vec2> turned(List<Vec2> outline) {
        return Contours.placed(outline, Vec2.ZERO, size.floorAngle());
    }

    private Body withLugs(Body tool, Function<Vec2, List<Vec2>> lug) {
        double plate = lanes.plate();
        List<Bar> bars = lanes.type().bars();
        double z = lanes.lugs(bars.get(bars.size() - 1));
        Vec2 pin = shapes.drivenPin();
        List<Vec2> atHinge = turned(lug.apply(Vec2.ZERO));
        return tool.plates(Paint.STEEL, turned(lug.apply(pin)), z, 0.8 * plate)
                .pin(Paint.WORN_STEEL, pin.rotated(size.floorAngle()), 0.8 * plate, 0, 2 * z + 1.5 * plate)
                .plates(Paint.STEEL, atHinge, lanes.arm() - 1.5 * plate, 0.8 * plate)
                .plates(Paint.STEEL, atHinge, lanes.arm() + 1.5 * plate, 0.8 * plate)
                .pins(Paint.WORN_STEEL, Vec2.ZERO, 0.9 * plate, lanes.arm(), 4.6 * plate);
    }
}
