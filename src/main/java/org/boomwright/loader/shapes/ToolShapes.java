package org.boomwright.loader.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.drawing.contours.Contours.Boss;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.study.StudyValue;

/**
 * The bucket and the forks, from the hinge O4 with x along the floor. The bucket's outline and the tines' heel and
 * length are the study's; lugs and carriage are assumed.
 */
public final class ToolShapes {
    private static final int SEATS_PER_SIDE = 8;

    private final LoaderStudy study;
    private final List<Vec2> bucket;
    private final Vec2 edge;
    private final Vec2 drivenPin;
    private final double boss;

    ToolShapes(LoaderStudy study, Geometry geometry) {
        this.study = study;
        bucket = study.envelopes().bucketOutline();
        edge = Vec2.polar(
                study.machine().bucket().length(), -study.machine().bucket().floorAngle());
        drivenPin = geometry.get(Geometry.Polar.BUCKET_PIN);
        boss = 0.032 * study.machine().boom().length();
    }

    public List<Vec2> bucket() {
        return bucket;
    }

    /** The pin by which the last bar turns the tool. */
    public Vec2 drivenPin() {
        return drivenPin;
    }

    /** The part of the outline that is plate: from the top of the back, round the floor, to the cutting edge. */
    public List<Vec2> shell() {
        Vec2 lip = Collections.min(bucket, Comparator.comparingDouble(edge::distanceTo));
        Vec2 rim = bucket.stream()
                .filter(corner -> !corner.equals(lip))
                .max(Comparator.comparingDouble(Vec2::y))
                .orElseThrow();
        List<Vec2> oneWay = walk(rim, lip, 1);
        List<Vec2> otherWay = walk(rim, lip, -1);
        return otherWay.size() < 3 || (oneWay.size() >= 3 && bulge(oneWay) > bulge(otherWay)) ? oneWay : otherWay;
    }

    /** What shows above the opening, for a load between 0 (empty) and 1 (heaped). */
    public List<Vec2> heap(double load) {
        List<Vec2> shell = shell();
        Vec2 rim = shell.get(0);
        Vec2 lip = shell.get(shell.size() - 1);
        Vec2 rise = lip.minus(rim).perpendicular().times(0.42 * Math.min(1, load));
        return Contours.curve(rim, Contours.between(rim, lip, 0.5).plus(rise), lip);
    }

    /** From a pin to the nearest stretch of the bucket's back. */
    public List<Vec2> bucketLug(Vec2 pin) {
        List<Vec2> shell = shell();
        List<Vec2> seats = IntStream.range(0, SEATS_PER_SIDE * (shell.size() - 1))
                .mapToObj(step -> Contours.between(
                        shell.get(step / SEATS_PER_SIDE),
                        shell.get(step / SEATS_PER_SIDE + 1),
                        (double) (step % SEATS_PER_SIDE) / SEATS_PER_SIDE))
                .toList();
        Vec2 nearest = Collections.min(seats, Comparator.comparingDouble(pin::distanceTo));
        return Contours.around(Stream.concat(
                        Stream.of(new Boss(pin, boss)),
                        seats.stream()
                                .filter(seat -> seat.distanceTo(nearest) < 1.9 * boss)
                                .map(seat -> new Boss(seat, boss / 12)))
                .toArray(Boss[]::new));
    }

    /** One tine with its upright shank. Its underside lies where the bucket's floor would. */
    public List<Vec2> tine() {
        double thick = tineThickness();
        double tip = heel() + study.get(StudyValue.FORK_TINE_LENGTH);
        return List.of(
                new Vec2(tip, edge.y()),
                new Vec2(tip, edge.y() + thick / 5),
                new Vec2((heel() + tip) / 2, edge.y() + thick),
                new Vec2(heel(), edge.y() + thick),
                new Vec2(heel(), carriageTop()),
                new Vec2(heel() - thick, carriageTop()),
                new Vec2(heel() - thick, edge.y() + thick / 2),
                new Vec2(heel() - thick / 2, edge.y()));
    }

    /** The bottom and the top of the frame on which the tines hang, along the middle of its thickness. */
    public List<Vec2> carriage() {
        double x = heel() - 1.5 * tineThickness();
        return List.of(new Vec2(x, edge.y() + 2 * tineThickness()), new Vec2(x, carriageTop()));
    }

    /** From a pin to the carriage. */
    public List<Vec2> carriageLug(Vec2 pin) {
        Vec2 foot = carriage().get(0);
        Interval height = new Interval(Math.min(foot.y(), carriageTop()), carriageTop());
        return Contours.around(
                new Boss(pin, boss),
                new Boss(new Vec2(foot.x(), height.clamp(pin.y() - 2 * boss)), boss / 12),
                new Boss(new Vec2(foot.x(), height.clamp(pin.y() + 2 * boss)), boss / 12));
    }

    /** A crate that stands on the tines. */
    public List<Vec2> palletLoad() {
        double side = 0.85 * study.get(StudyValue.FORK_TINE_LENGTH);
        Vec2 corner = new Vec2(heel(), edge.y() + tineThickness());
        return List.of(corner, corner.plus(new Vec2(side, 0)), corner.plus(new Vec2(side, 0.7 * side)), corner.plus(new Vec2(0, 0.7 * side)));
    }

    public double tineThickness() {
        return 0.7 * boss;
    }

    private double heel() {
        return study.get(StudyValue.FORK_HEEL);
    }

    private double carriageTop() {
        return Math.max(0, drivenPin.y()) + 2.5 * boss;
    }

    private List<Vec2> walk(Vec2 from, Vec2 to, int step) {
        List<Vec2> path = new ArrayList<>(List.of(from));
        int index = bucket.indexOf(from);
        while (!bucket.get(index).equals(to)) {
            index = Math.floorMod(index + step, bucket.size());
            path.add(bucket.get(index));
        }
        return path;
    }

    /** Twice the area behind the line from a path's start to its end. */
    private static double bulge(List<Vec2> path) {
        Vec2 start = path.get(0);
        return IntStream.range(1, path.size() - 1)
                .mapToDouble(i -> path.get(i).minus(start).cross(path.get(i + 1).minus(start)))
                .sum();
    }
}
