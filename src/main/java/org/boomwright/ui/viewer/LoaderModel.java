package org.boomwright.ui.viewer;

import static org.boomwright.ui.viewer.LoaderChassis.FRONT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Travel;
import org.boomwright.plot.Palette;

/** A wheel loader: its chassis, and the boom, rocker, link, bucket and cylinders of one variant. */
final class LoaderModel {
    /** The struck volume over the heaped one, divided by the share of its bounding box that the profile fills. */
    private static final double BOX_OVER_HEAPED = 1.3;

    private final Loader loader;
    private final Machine machine;
    private final Pose pose;
    /** A hundredth of the boom, in which plates and bosses are measured. */
    private final double u;

    private final double armZ;
    private final double rockerZ;

    private LoaderModel(Loader loader) {
        this.loader = loader;
        machine = loader.study().machine();
        pose = loader.range().carriedLift().get(0);
        u = machine.boom().length() / 100;
        armZ = 0.74 * LoaderChassis.innerHalfWidth(machine);
        rockerZ = machine.bucketCylinders() * ram(Drive.BUCKET).outerRadius() + u;
    }

    /** The rocker and link take a colour of the palette, by which the variant is known in the plots. */
    static Model of(String name, Loader loader, int colour, List<Body> scenery) {
        LoaderModel model = new LoaderModel(loader);
        List<Body> bodies = new ArrayList<>(new LoaderChassis(model.machine).bodies(model.pose, model.armZ));
        bodies.addAll(model.linkage(Paint.glossy(Palette.rgb(colour))));
        bodies.addAll(scenery);
        double chassis =
                model.machine.frontFrame().mass() + model.machine.rearFrame().mass();
        double forceScale = model.machine.boom().length() / (chassis * Gravity.G) / 2;
        return new Model(name, Palette.css(colour), bodies, new Model.Tip(FRONT, Pin.OW.ordinal()), forceScale);
    }

    static List<Vec2> pins(Pose pose) {
        return Stream.of(Pin.values()).map(pose::pin).toList();
    }

    private List<Body> linkage(Paint accent) {
        Scoop scoop = scoop();
        List<Body> bodies = new ArrayList<>(List.of(
                boom(),
                rocker(accent),
                link(accent),
                bucket(scoop),
                scoop.addPayloadTo(body(Pin.O4, Pin.OW)).covering()));
        double bucketCylinderZ = rockerZ - u - ram(Drive.BUCKET).outerRadius();
        bodies.addAll(ram(Drive.BOOM).bodies(FRONT, Pin.O23.ordinal(), Pin.O33.ordinal(), armZ, Paint.BLACK));
        bodies.addAll(
                ram(Drive.BUCKET).bodies(FRONT, Pin.O24.ordinal(), Pin.O54.ordinal(), bucketCylinderZ, Paint.BLACK));
        return bodies;
    }

    private Ram ram(Drive drive) {
        Cylinder size = loader.design().cylinder(drive);
        Travel travel = loader.range().travel(drive);
        return new Ram(size.bore(), size.rod(), travel.shortest(), travel.longest(), machine.cylinders(drive));
    }

    private Body boom() {
        Vec2 hinge = local(Pin.O3, Pin.O4, Pin.O4);
        Vec2 eye = local(Pin.O3, Pin.O4, Pin.O33);
        Vec2 pivot = local(Pin.O3, Pin.O4, Pin.O5);
        // The arms arch over the boom cylinders and the front axle.
        Vec2 knee = new Vec2(Math.max(35 * u, Math.min(65 * u, eye.x())), Math.max(9 * u, eye.y() + 13 * u));
        Vec2 tube = new Vec2(knee.x(), 0.8 * knee.y());
        double fork = ram(Drive.BOOM).bore() / 2 + 0.6 * u;
        List<Vec2> lug = Contours.around(new Boss(eye, 3.4 * u), new Boss(tube, 6 * u));
        Body boom = body(Pin.O3, Pin.O4)
                .halfCovering()
                .plates(
                        Paint.YELLOW,
                        Contours.limb(new Boss(Vec2.ZERO, 4.6 * u), new Boss(knee, 8.2 * u), new Boss(hinge, 4 * u)),
                        armZ,
                        3 * u)
                .pin(Paint.YELLOW, tube, 5.2 * u, 0, 2 * (armZ + fork))
                .plates(
                        Paint.YELLOW,
                        Contours.around(new Boss(pivot, 4 * u), new Boss(tube, 6.4 * u)),
                        rockerZ + 2.2 * u,
                        1.8 * u)
                .pin(Paint.WORN_STEEL, pivot, 2 * u, 0, 2 * rockerZ + 8 * u);
        for (double z : ram(Drive.BOOM).places(armZ)) {
            boom.plate(Paint.YELLOW, lug, z - fork, 1.2 * u)
                    .plate(Paint.YELLOW, lug, z + fork, 1.2 * u)
                    .pin(Paint.WORN_STEEL, eye, 1.7 * u, z, 2 * fork + 3 * u);
        }
        return boom;
    }

    private Body rocker(Paint paint) {
        Vec2 top = local(Pin.O5, Pin.O56, Pin.O54);
        Vec2 bottom = local(Pin.O5, Pin.O56, Pin.O56);
        Boss hub = new Boss(Vec2.ZERO, 5.6 * u);
        double across = 2 * rockerZ + 3.5 * u;
        return body(Pin.O5, Pin.O56)
                .plates(paint, Contours.around(hub, new Boss(top, 3.1 * u)), rockerZ, 1.9 * u)
                .plates(paint, Contours.around(hub, new Boss(bottom, 3.1 * u)), rockerZ, 1.9 * u)
                .pin(paint, Vec2.ZERO, 4 * u, 0, 2 * rockerZ)
                .pin(Paint.WORN_STEEL, top, 1.6 * u, 0, across)
                .pin(Paint.WORN_STEEL, bottom, 1.6 * u, 0, across);
    }

    private Body link(Paint paint) {
        Vec2 end = local(Pin.O56, Pin.O46, Pin.O46);
        return body(Pin.O56, Pin.O46)
                .beam(paint, Vec2.ZERO, end, 4 * u, 0, 3.2 * u)
                .pin(paint, Vec2.ZERO, 3 * u, 0, 4.6 * u)
                .pin(paint, end, 3 * u, 0, 4.6 * u);
    }

    private Body bucket(Scoop scoop) {
        Vec2 eye = local(Pin.O4, Pin.OW, Pin.O46);
        List<Vec2> profile = scoop.profile();
        List<Vec2> hinge = List.of(Vec2.ZERO, eye);
        Body bucket = scoop.addTo(body(Pin.O4, Pin.OW).halfCovering());
        for (Vec2 pin : hinge) {
            Vec2 seat = nearest(profile, pin);
            Vec2 along = Vec2.unit(Math.PI / 2 + machine.bucket().floorAngle()).times(4 * u);
            List<Vec2> lug = Contours.around(
                    new Boss(pin, 3.6 * u), new Boss(seat.plus(along), u / 2), new Boss(seat.minus(along), u / 2));
            for (double z : pin.equals(eye) ? new double[] {0} : new double[] {-armZ, armZ}) {
                bucket.plate(Paint.STEEL, lug, z - 3.1 * u, 1.4 * u)
                        .plate(Paint.STEEL, lug, z + 3.1 * u, 1.4 * u)
                        .pin(Paint.WORN_STEEL, pin, 1.7 * u, z, 9.4 * u);
            }
        }
        return bucket;
    }

    private static Vec2 nearest(List<Vec2> points, Vec2 to) {
        return points.stream().min(Comparator.comparingDouble(to::distanceTo)).orElseThrow();
    }

    /** The floor runs back from the cutting edge at the floor angle, and the back is as high as the volume needs. */
    private Scoop scoop() {
        Machine.Bucket bucket = machine.bucket();
        Vec2 edge = Vec2.polar(bucket.length(), -bucket.floorAngle());
        double back = Math.min(4.5 * u, edge.x() / 4);
        double length = edge.x() - back;
        double wanted = BOX_OVER_HEAPED * bucket.volume() / bucket.width() / length;
        double height = Math.max(0.6 * length, Math.min(1.5 * length, wanted));
        List<Vec2> profile = Contours.smoothed(
                0.45,
                new Vec2(back + 0.42 * length, edge.y() + height),
                new Vec2(back, edge.y() + 0.72 * height),
                new Vec2(back, edge.y()),
                new Vec2(back + 0.7 * length, edge.y()),
                edge);
        return new Scoop(
                profile.stream()
                        .map(point -> point.rotated(bucket.floorAngle()))
                        .toList(),
                bucket.width());
    }

    private static Body body(Pin origin, Pin toward) {
        return Body.link(FRONT, origin.ordinal(), toward.ordinal());
    }

    private Vec2 local(Pin origin, Pin toward, Pin pin) {
        return Contours.seenFrom(pose.pin(origin), pose.pin(toward), pose.pin(pin));
    }
}
