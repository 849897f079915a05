package org.boomwright.loader.analysis.cycle;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;

/** The way of the cutting edge through a pile that is placed so that the material above that way just fills the bucket. */
final class Cut {
    private static final int STEPS = 300;
    private static final int MOST_TRIALS = 200;
    /** The pile resists in full once the edge moves at this share of its mean speed, and not at all when it stands. */
    private static final double CREEP = 0.1;

    private final LoaderStudy study;
    private final Pile pile;
    private final Interval dig;
    private final List<Vec2> way;
    private final double toe;
    private final double[] swept;
    private final double creepSpeed;

    Cut(LoaderStudy study, Programme programme, Pile pile) {
        this.study = study;
        this.pile = pile;
        dig = programme.dig();
        way = way(programme);
        double start = way.get(0).x();
        double furthest = way.stream().mapToDouble(Vec2::x).max().orElseThrow();
        double wanted =
                study.machine().bucket().volume() / study.machine().bucket().width();
        toe = sweptFrom(start)[STEPS] <= wanted
                ? start
                : new BrentSolver().solve(MOST_TRIALS, trial -> sweptFrom(trial)[STEPS] - wanted, start, furthest);
        swept = sweptFrom(toe);
        creepSpeed = CREEP * (furthest - start) / dig.width();
    }

    /** The places of the cutting edge through the dig. */
    static List<Vec2> way(Programme programme) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step ->
                        programme.at(programme.dig().at((double) step / STEPS)).edge())
                .toList();
    }

    /** Where the pile's face meets the ground, measured like the travel. */
    double toe() {
        return toe;
    }

    double slope() {
        return pile.slope();
    }

    /** The share of the payload that is in the bucket. */
    double filled(double time) {
        double position = STEPS * dig.clamp(time) / dig.width();
        int step = Math.min(STEPS - 1, (int) position);
        return swept[STEPS] > 0
                ? (swept[step] + (position - step) * (swept[step + 1] - swept[step])) / swept[STEPS]
                : position / STEPS;
    }

    /** The same for an edge that has left its way and swept this area. */
    double filled(double area, double time) {
        return swept[STEPS] > 0 ? Math.min(1, area / swept[STEPS]) : filled(time);
    }

    /** The area between the face and a short forward move of the edge. */
    double swept(Vec2 from, Vec2 to) {
        return (to.x() - from.x()) * (cover(from, toe) + cover(to, toe)) / 2;
    }

    /** The wedge includes what already counts as payload, so that weight is taken off. */
    Vec2 resistance(Programme.Instant instant, double payload) {
        double cover = cover(instant.edge(), toe);
        if (cover <= 0) {
            return Vec2.ZERO;
        }
        Machine.Bucket bucket = study.machine().bucket();
        Pose pose = instant.pose();
        double unitWeight = study.site().materialDensity() * Gravity.G;
        Vec2 velocity = instant.motion()
                .velocity(pose, Masses.Carrier.BUCKET, pose.ow())
                .plus(new Vec2(instant.speed(), 0));
        Vec2 floor = Vec2.unit(pose.floorAngle());
        Vec2 wedge = pile.onFloor(unitWeight, cover, pose.floorAngle(), bucket.length())
                .times(bucket.width());
        Vec2 beyondPayload =
                new Vec2(wedge.x(), wedge.y() > 0 ? wedge.y() : Math.min(0, wedge.y() + payload * Gravity.G));
        return beyondPayload
                .times(engaged(velocity.length()))
                .minus(floor.times(pile.onEdge(unitWeight, cover) * bucket.width() * engaged(velocity.dot(floor))));
    }

    private double engaged(double speed) {
        return Math.max(0, Math.min(1, speed / creepSpeed));
    }

    /** The area between the face and the edge's way after each step, for a toe at this place. */
    private double[] sweptFrom(double toeAt) {
        double[] area = new double[STEPS + 1];
        double reached = way.get(0).x();
        for (int step = 1; step <= STEPS; step++) {
            double advance = Math.max(0, way.get(step).x() - reached);
            reached += advance;
            area[step] = area[step - 1] + advance * (cover(way.get(step - 1), toeAt) + cover(way.get(step), toeAt)) / 2;
        }
        return area;
    }

    private double cover(Vec2 edge, double toeAt) {
        return Math.max(0, (edge.x() - toeAt) * Math.tan(pile.slope()) - Math.max(0, edge.y()));
    }
}
