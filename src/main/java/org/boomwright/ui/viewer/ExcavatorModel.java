package org.boomwright.ui.viewer;

import static org.boomwright.ui.viewer.ExcavatorBase.PLATFORM;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Tool;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.plot.Palette;
import org.jspecify.annotations.Nullable;

/** An excavator: its base, and the boom, stick, bucket and cylinders. Pins go by the symbols of {@link Pose#pins()}. */
final class ExcavatorModel {
    private final Excavator machine;
    private final Map<String, Vec2> pins;
    private final List<String> order;
    /** A length that grows with the machine, in which plates and bosses are measured. */
    private final double u;

    private final double boomWidth;
    private final double stickWidth;
    private final List<Body> bodies = new ArrayList<>();

    private ExcavatorModel(Pose pose) {
        machine = pose.machine();
        pins = pose.pins();
        order = List.copyOf(pins.keySet());
        u = Math.cbrt(machine.mass()) / 230;
        boomWidth = 4.6 * u;
        stickWidth = 3.2 * u;
    }

    /** Any pose will do: it only tells where the pins sit on each member. */
    static Model of(String name, int colour, Pose pose, @Nullable Pile pile) {
        ExcavatorModel model = new ExcavatorModel(pose);
        Excavator machine = pose.machine();
        model.bodies.addAll(new ExcavatorBase(machine).bodies(model.at("O3"), model.at("B3"), model.boomWidth));
        model.addBoom();
        model.addStick();
        if (machine.tool() instanceof Tool.Jaw jaw) {
            model.addShovel(jaw);
        } else {
            model.addBackhoe();
        }
        if (pile != null) {
            model.bodies.add(pile.body(ExcavatorBase.GROUND, machine.bucketWidth()));
        }
        double forceScale = machine.undercarriage().length() / (machine.mass() * Gravity.G);
        return new Model(
                name, Palette.css(colour), model.bodies, new Model.Tip(PLATFORM, model.order.indexOf("T")), forceScale);
    }

    private void addBoom() {
        Vec2 head = local("O3", "O4", "O4");
        Vec2 eye = local("O3", "O4", "A3");
        Vec2 knee = machine.isShovel()
                ? new Vec2(head.x() / 2, 0.08 * head.x())
                : new Vec2(Math.max(0.25 * head.x(), Math.min(0.7 * head.x(), eye.x())), 1.12 * eye.y());
        Body boom = link("O3", "O4")
                .plate(
                        Paint.YELLOW,
                        Contours.limb(new Boss(Vec2.ZERO, 1.5 * u), new Boss(knee, 3.1 * u), new Boss(head, 1.4 * u)),
                        0,
                        boomWidth)
                .pin(Paint.WORN_STEEL, head, 0.55 * u, 0, boomWidth + u);
        List<Vec2> spine = List.of(Vec2.ZERO, knee, head);
        double outside = outside(Member.BOOM, boomWidth);
        addLugs(boom, spine, eye, boomWidth / 2 - 0.3 * u, outside + u);
        addRam(Member.BOOM, "B3", "A3", outside);
        addLugs(boom, spine, local("O3", "O4", "B4"), forkOf(Member.STICK), 0);
        addRam(Member.STICK, "B4", "A4", forkOf(Member.STICK) - radius(Member.STICK));
        if (machine.isShovel()) {
            double beside = outside(Member.BUCKET, boomWidth + 4 * radius(Member.BOOM));
            addLugs(boom, spine, local("O3", "O4", "B5"), boomWidth / 2 - 0.3 * u, beside + u);
            addRam(Member.BUCKET, "B5", "A5", beside);
        }
        bodies.add(boom);
    }

    private void addStick() {
        Vec2 end = local("O4", "O5", "O5");
        Vec2 eye = local("O4", "O5", "A4");
        Vec2 belly = new Vec2(0.15 * end.x(), 0.9 * u);
        Body stick = link("O4", "O5")
                .plate(
                        Paint.YELLOW,
                        Contours.around(new Boss(Vec2.ZERO, 1.3 * u), new Boss(belly, 2.2 * u), new Boss(end, 1.1 * u)),
                        0,
                        stickWidth);
        List<Vec2> spine = List.of(Vec2.ZERO, belly, end);
        addLugs(stick, spine, eye, forkOf(Member.STICK), 0);
        if (!machine.isShovel()) {
            addLugs(stick, spine, local("O4", "O5", "B5"), forkOf(Member.BUCKET), 0);
            addRam(Member.BUCKET, "B5", "A5", forkOf(Member.BUCKET) - radius(Member.BUCKET));
        }
        bodies.add(stick);
    }

    private void addBackhoe() {
        double length = at("T").distanceTo(at("O5"));
        double side = local("O5", "T", "K").y() < 0 ? -1 : 1;
        double depth = side * depth(length);
        List<Vec2> profile = Contours.smoothed(
                0.48,
                new Vec2(1.4 * u, 0),
                new Vec2(1.4 * u + 0.04 * length, depth),
                new Vec2(0.58 * length, 1.1 * depth),
                new Vec2(0.85 * length, 0.39 * depth),
                new Vec2(length, 0));
        Scoop scoop = new Scoop(profile, machine.bucketWidth());
        Vec2 eye = local("O5", "T", "K");
        List<Vec2> ear = Contours.around(
                new Boss(Vec2.ZERO, u),
                new Boss(eye, u),
                new Boss(new Vec2(1.6 * u, 0), 0.2 * u),
                new Boss(new Vec2(2.2 * u, 0.7 * depth), 0.2 * u));
        double z = stickWidth / 2 + 0.3 * u;
        bodies.add(scoop.addTo(link("O5", "T"))
                .plates(Paint.STEEL, ear, z, 0.45 * u)
                .pin(Paint.WORN_STEEL, Vec2.ZERO, 0.45 * u, 0, 2 * z + u)
                .pin(Paint.WORN_STEEL, eye, 0.45 * u, 0, 2 * z + u));
        bodies.add(scoop.addPayloadTo(link("O5", "T")));
        addBars("P", "A5", z);
        addBars("A5", "K", z - 0.6 * u);
    }

    /** The jaw is the floor and sides; the back plate closes it from behind. */
    private void addShovel(Tool.Jaw jaw) {
        double length = at("T").distanceTo(at("O6"));
        double depth = -depth(length);
        Vec2 heel = new Vec2(-0.05 * length, depth);
        List<Vec2> floor = Contours.smoothed(
                0.4,
                Vec2.ZERO,
                heel,
                new Vec2(0.6 * length, 1.05 * depth),
                new Vec2(0.85 * length, 0.4 * depth),
                new Vec2(length, 0));
        Scoop scoop = new Scoop(floor, machine.bucketWidth());
        double inside = 0.9 * machine.bucketWidth();
        double ramZ = 0.36 * machine.bucketWidth();
        Vec2 lever = local("O6", "T", "A6");
        bodies.add(scoop.addTo(link("O6", "T"))
                .plates(
                        Paint.STEEL,
                        Contours.around(new Boss(Vec2.ZERO, u), new Boss(lever, 0.6 * u)),
                        ramZ + u,
                        0.4 * u));
        Vec2 hinge = local("O5", "O6", "O6");
        double closed = jaw.closedAngle()
                + jaw.link().next().angle()
                - machine.bucket().next().angle();
        List<Vec2> shut =
                floor.stream().map(point -> hinge.plus(point.rotated(closed))).toList();
        Vec2 sill = hinge.plus(heel.times(0.85).rotated(closed));
        Vec2 eye = local("O5", "O6", "A5");
        List<Vec2> ribs = Contours.around(
                new Boss(Vec2.ZERO, u), new Boss(eye, 0.8 * u), new Boss(hinge, 0.5 * u), new Boss(sill, 0.3 * u));
        bodies.add(link("O5", "O6")
                .beam(Paint.YELLOW, hinge, sill, 0.8 * u, 0, inside)
                .plates(Paint.YELLOW, ribs, stickWidth / 2 + 0.4 * u, 0.6 * u)
                .pin(Paint.WORN_STEEL, Vec2.ZERO, 0.5 * u, 0, stickWidth + 2.2 * u)
                .pin(Paint.WORN_STEEL, eye, 0.4 * u, 0, inside)
                .pin(Paint.WORN_STEEL, local("O5", "O6", "B6"), 0.3 * u, 0, inside)
                .pin(Paint.WORN_STEEL, hinge, 0.45 * u, 0, 1.03 * machine.bucketWidth()));
        bodies.add(new Scoop(shut, machine.bucketWidth()).addPayloadTo(link("O5", "O6")));
        addRam(Member.JAW, "B6", "A6", ramZ);
    }

    /** How deep a bucket with an opening of some length must be to hold its volume. */
    private double depth(double opening) {
        double wanted = 1.15 * machine.bucketVolume() / machine.bucketWidth() / opening;
        return Math.max(0.35 * opening, Math.min(0.9 * opening, wanted));
    }

    private void addBars(String from, String to, double z) {
        Vec2 end = local(from, to, to);
        bodies.add(link(from, to)
                .plates(Paint.FRAME, Contours.around(new Boss(Vec2.ZERO, 0.7 * u), new Boss(end, 0.7 * u)), z, 0.45 * u)
                .pin(Paint.WORN_STEEL, Vec2.ZERO, 0.38 * u, 0, 2 * z + u));
    }

    /** Joins a pin to the nearest place on a member's spine. */
    private void addLugs(Body body, List<Vec2> spine, Vec2 pin, double z, double pinReach) {
        Vec2 seat = spine.get(0);
        for (Vec2 point : Contours.spine(spine.get(0), spine.get(1), spine.get(2))) {
            seat = point.distanceTo(pin) < seat.distanceTo(pin) ? point : seat;
        }
        body.plates(
                        Paint.YELLOW,
                        Contours.around(new Boss(pin, 0.9 * u), new Boss(seat, 1.7 * u)),
                        z + 0.2 * u,
                        0.45 * u)
                .pin(Paint.WORN_STEEL, pin, 0.42 * u, 0, 2 * Math.max(z + 0.7 * u, pinReach));
    }

    private double forkOf(Member driven) {
        return ram(driven).count() * radius(driven) * 1.15;
    }

    private double outside(Member driven, double width) {
        return width / 2 + 1.3 * radius(driven) + 0.3 * u;
    }

    private void addRam(Member driven, String base, String rod, double z) {
        bodies.addAll(ram(driven).bodies(PLATFORM, order.indexOf(base), order.indexOf(rod), z, Paint.BLACK));
    }

    private double radius(Member driven) {
        return ram(driven).shape().radius();
    }

    private Ram ram(Member driven) {
        Actuator size = machine.cylinder(driven);
        return new Ram(size.bore(), size.rod(), size.minLength(), size.maxLength(), size.count());
    }

    private Body link(String origin, String toward) {
        return Body.link(PLATFORM, order.indexOf(origin), order.indexOf(toward));
    }

    private Vec2 local(String origin, String toward, String pin) {
        return Contours.seenFrom(at(origin), at(toward), at(pin));
    }

    private Vec2 at(String pin) {
        return Objects.requireNonNull(pins.get(pin), pin);
    }
}
