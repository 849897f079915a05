package org.boomwright.loader.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Assembly;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.forces.Lifting;
import org.boomwright.loader.numerics.Samples;
import org.boomwright.loader.study.StudyValue;

/** A loader with pallet forks in place of its bucket. The tines lie where the bucket's floor would. */
public final class Forks {
    private static final int STEPS = 24;
    private static final double STANDARD_LOAD_CENTRE = 0.5;

    /** The shares of the full-turn tipping load that makers quote from SAE J1197 and EN 474-3. */
    public enum Rating {
        SAE(0.5),
        ROUGH(0.6),
        FIRM(0.8);

        private final double share;

        Rating(double share) {
            this.share = share;
        }
    }

    /**
     * In kilograms, each at its least over the lift with level tines. The structure's own limit is not known.
     *
     * @param byTipping the rating's share of the tipping load; infinite if the load stays behind the front axle
     */
    public record RatedLoad(double byTipping, double hydraulic) {
        public double load() {
            return Math.min(byTipping, hydraulic);
        }
    }

    private Forks() {}

    /** The pose with the bucket cylinder held at the length that levels the tines on the ground. */
    public static Assembly lifted(WorkingRange range, double boomAngle) {
        return range.kinematics().atCylinderLength(boomAngle, levelLength(range));
    }

    /** K7, in radians. */
    static double tilt(WorkingRange range) {
        double length = levelLength(range);
        return -least(range, angle -> -Math.abs(range.held(angle, length).floorAngle()));
    }

    /** K8, in newton metres. */
    static double leastTorque(Loader loader) {
        return least(loader.range(), angle -> loader.torque(loader.range().pose(angle, 0)));
    }

    public static RatedLoad rating(Loader loader, Rating rating) {
        LoaderStudy study = loader.study();
        double centre = rating == Rating.SAE ? study.get(StudyValue.FORK_TINE_LENGTH) / 2 : STANDARD_LOAD_CENTRE;
        double articulation = study.get(StudyValue.ARTICULATION);
        double tipping = Double.POSITIVE_INFINITY;
        double hydraulic = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= STEPS; step++) {
            Pose pose = loader.range().pose(lift(loader.range()).at((double) step / STEPS), 0);
            Vec2 heel = pose.o4().plus(new Vec2(study.get(StudyValue.FORK_HEEL), 0));
            List<Masses.Lump> masses = new ArrayList<>(
                    loader.masses().all(pose, -study.machine().bucket().body().mass()));
            masses.add(Lifting.onBucket(pose, study.get(StudyValue.FORK_MASS), heel));
            Lifting lifting = new Lifting(loader, pose, masses, heel.plus(new Vec2(centre, 0)));
            tipping = Math.min(tipping, lifting.tipping(articulation).orElse(tipping));
            hydraulic = Math.min(hydraulic, lifting.held());
        }
        return new RatedLoad(rating.share * tipping, hydraulic);
    }

    private static double levelLength(WorkingRange range) {
        return range.pose(range.keyPoses().ground(), 0).cylinderLength(Drive.BUCKET);
    }

    private static Interval lift(WorkingRange range) {
        return new Interval(range.keyPoses().ground(), range.keyPoses().top());
    }

    private static double least(WorkingRange range, DoubleUnaryOperator atBoomAngle) {
        Interval lift = lift(range);
        DoubleUnaryOperator atShare = share -> atBoomAngle.applyAsDouble(lift.at(share));
        List<Integer> steps = IntStream.rangeClosed(0, STEPS).boxed().toList();
        return Samples.of(steps, step -> atShare.applyAsDouble((double) step / STEPS))
                .least(atShare);
    }
}
