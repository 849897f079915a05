package org.boomwright.loader.shapes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.drawing.contours.CabOutline;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.Geometry;

/** Frames and bodywork in the machine's coordinates. All are assumed, in proportion to the wheels and axles. */
public record ChassisShapes(Machine machine) {
    private static final double EXAMPLE_WHEEL_RADIUS = 0.74;

    public Vec2 frontAxle() {
        return new Vec2(machine.frontAxleX(), r());
    }

    public Vec2 rearAxle() {
        return new Vec2(machine.rearAxleX(), r());
    }

    public double rearEnd() {
        return behind(2.62, 0).x();
    }

    /** The height of the cab's floor. */
    public double deck() {
        return 2.22 * r();
    }

    /** A driver does not grow with the machine, so the cab grows more slowly. */
    public CabOutline cab() {
        double size = Math.pow(r() / EXAMPLE_WHEEL_RADIUS, 0.75);
        double front = Math.min(0.27 * r(), machine.boomPivot().x() - 0.74 * r());
        return new CabOutline(new Vec2(front - CabOutline.LENGTH * size, deck()), size);
    }

    public List<Vec2> rearFrame() {
        return List.of(
                behind(2, 0.8), new Vec2(-0.3 * r(), 0.8 * r()), new Vec2(-0.3 * r(), deck()), behind(2, deck() / r()));
    }

    /** The tongue by which the rear frame holds the articulation joint. */
    public List<Vec2> hitch() {
        return Stream.of(new Vec2(-0.5, 0.97), new Vec2(0.15, 0.97), new Vec2(0.15, 1.48), new Vec2(-0.5, 1.48))
                .map(corner -> corner.times(r()))
                .toList();
    }

    public List<Vec2> hood() {
        double front = Math.max(cab().corner().x() - 0.03 * r(), machine.rearAxleX() - r());
        return Contours.smoothed(
                0.22,
                new Vec2(front, 2 * r()),
                new Vec2(front, 3.2 * r()),
                behind(2.3, 3.02),
                behind(2.5, 1.85),
                behind(1.2, 1.85));
    }

    public List<Vec2> counterweight() {
        return Contours.smoothed(
                0.2, behind(1.25, 1.85), behind(2.62, 1.85), behind(2.62, 1.2), behind(2, 0.85), behind(1.25, 0.85));
    }

    /** The two ends of each slat in the hood's side. */
    public List<List<Vec2>> louvres() {
        return IntStream.range(0, 6)
                .mapToObj(slat ->
                        List.of(behind(1.15, 2.12 + 0.125 * slat), behind(2.05 - 0.02 * slat, 2.12 + 0.125 * slat)))
                .toList();
    }

    /** The foot and the top of the exhaust pipe. */
    public List<Vec2> exhaust() {
        return List.of(behind(0.55, 3.05), behind(0.55, 4));
    }

    /** The front frame's side plate, which carries the boom and its cylinders. */
    public List<Vec2> tower(Geometry geometry) {
        return Contours.around(
                new Boss(machine.boomPivot(), 0.2 * r()),
                new Boss(mount(geometry, Geometry.Polar.BOOM_MOUNT), 0.18 * r()),
                new Boss(heel(), 0.25 * r()),
                new Boss(new Vec2(0.35 * r(), 1.45 * r()), 0.2 * r()),
                new Boss(frontAxle(), 0.17 * r()));
    }

    /** The beam between the two side plates, from the articulation joint to the axle. */
    public List<Vec2> keel() {
        return Contours.around(new Boss(heel(), 0.22 * r()), new Boss(frontAxle(), 0.12 * r()));
    }

    /** What holds the bucket drive's first bar, between the side plates. */
    public List<Vec2> bracket(Geometry geometry) {
        return Contours.around(
                new Boss(mount(geometry, Geometry.Polar.FRAME_PIN), 0.14 * r()),
                new Boss(machine.boomPivot(), 0.18 * r()),
                new Boss(mount(geometry, Geometry.Polar.BOOM_MOUNT), 0.16 * r()));
    }

    public List<Vec2> frontFender() {
        return fender(frontAxle(), 1.35, 2.95);
    }

    public List<Vec2> rearFender() {
        return fender(rearAxle(), 0.35, 2.6);
    }

    /** A point behind the rear axle and above the ground, in wheel radii. */
    public Vec2 behind(double distance, double height) {
        return new Vec2(machine.rearAxleX() - distance * r(), height * r());
    }

    private List<Vec2> fender(Vec2 axle, double from, double to) {
        return Contours.sheet(Contours.arc(axle, 1.17 * r(), from, to), 0.045 * r());
    }

    private Vec2 mount(Geometry geometry, Geometry.Polar pin) {
        return machine.boomPivot().plus(geometry.get(pin));
    }

    private Vec2 heel() {
        return new Vec2(0.5 * r(), r());
    }

    private double r() {
        return machine.wheelRadius();
    }
}
