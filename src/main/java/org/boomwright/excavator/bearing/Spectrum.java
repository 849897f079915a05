package org.boomwright.excavator.bearing;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.boomwright.excavator.CylinderLengths;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.Digging;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.Limit;
import org.boomwright.excavator.LimitForces;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.PoseFault;
import org.boomwright.excavator.Work;
import org.boomwright.excavator.Wrench;
import org.boomwright.geometry.Vec2;

/**
 * The bearing loads of a machine that digs as hard as it can, at every point of a grid of poses and force directions.
 * The loads are kept before any bearing's factors apply, so that one spectrum serves a whole catalogue. Only valid
 * points are kept; they are numbered from 0 to {@link #size()}.
 */
public final class Spectrum {
    private static final Limit[] LIMITS = Limit.values();

    private final String name;
    private final Excavator machine;
    private final SpectrumGrid grid;
    private final Heading heading;

    private final Map<PoseFault, Integer> dropped = new EnumMap<>(PoseFault.class);
    private final int[] gridPose;
    private final Vec2[] tips;
    private final double[] forceX;
    private final double[] forceY;
    private final double[] forceZ;
    private final double[] tilting;
    private final double[] torque;
    private final byte[] governing;
    private int validPoses;

    /** Computes it. The name tells the attachments of one base machine apart. */
    public Spectrum(String name, Excavator machine, SpectrumGrid grid, Heading heading) {
        if (grid.points() > SpectrumGrid.MOST_POINTS) {
            throw new IllegalArgumentException("Too many points: " + grid);
        }
        this.name = name;
        this.machine = machine;
        this.grid = grid;
        this.heading = heading;

        int points = (int) grid.points();
        gridPose = new int[grid.poses()];
        tips = new Vec2[grid.poses()];
        forceX = new double[points];
        forceY = new double[points];
        forceZ = new double[points];
        tilting = new double[points];
        torque = new double[points];
        governing = new byte[points];
        fill();
    }

    public String name() {
        return name;
    }

    Excavator machine() {
        return machine;
    }

    public Heading heading() {
        return heading;
    }

    public SpectrumGrid grid() {
        return grid;
    }

    public int size() {
        return validPoses * grid.directions();
    }

    /** How many points were invalid, by reason. */
    public Map<PoseFault, Integer> dropped() {
        return Collections.unmodifiableMap(dropped);
    }

    public Vec2 tip(int point) {
        return tips[point / grid.directions()];
    }

    public double angleToBucket(int point) {

        double fraction = SpectrumGrid.fraction(point % grid.directions(), grid.directions());
        Work work = machine.work();
        return work.firstDirection() + fraction * (work.lastDirection() - work.firstDirection());
    }

    public Limit governing(int point) {
        return LIMITS[governing[point]];
    }

    public BearingLoads loads(int point, MountedBearing bearing) {
        return bearing.loads(forceX[point], forceY[point], forceZ[point], tilting[point], torque[point]);
    }

    /** Everything about one point, computed anew. */
    public Dig dig(int point) {
        Pose pose = machine.pose(lengths(gridPose[point / grid.directions()])).orElseThrow();
        return Dig.of(pose, heading, angleToBucket(point));
    }

    private void fill() {
        Vec2[] toBucket = new Vec2[grid.directions()];
        for (int i = 0; i < toBucket.length; i++) {
            toBucket[i] = Vec2.unit(angleToBucket(i));
        }
        for (int index = 0; index < gridPose.length; index++) {
            Optional<Digging> digging = machine.pose(lengths(index)).map(pose -> new Digging(pose, heading));
            Optional<PoseFault> fault = digging.isEmpty()
                    ? Optional.of(PoseFault.NOT_ASSEMBLED)
                    : digging.get().fault();
            if (fault.isPresent()) {
                dropped.merge(fault.get(), grid.directions(), Integer::sum);
            } else {
                add(index, digging.orElseThrow(), toBucket);
            }
        }
    }

    private void add(int index, Digging digging, Vec2[] toBucket) {
        int point = size();
        gridPose[validPoses] = index;
        tips[validPoses++] = digging.pose().tip();
        Vec2 bucketAxis = digging.direction(0);
        for (Vec2 relative : toBucket) {
            Vec2 direction = relative.rotatedBy(bucketAxis);
            LimitForces limits = digging.limits(direction);
            Limit limit = limits.governing();
            Wrench load = digging.load(digging.force(direction, limits.of(limit), 1));
            forceX[point] = load.fx();
            forceY[point] = load.fy();
            forceZ[point] = load.fz();
            tilting[point] = Math.sqrt(load.mx() * load.mx() + load.mz() * load.mz());
            torque[point] = load.my();
            governing[point++] = (byte) limit.ordinal();
        }
    }

    private CylinderLengths lengths(int index) {
        return machine.lengthsAt(
                SpectrumGrid.fraction(index / (grid.stick() * grid.bucket()), grid.boom()),
                SpectrumGrid.fraction(index / grid.bucket() % grid.stick(), grid.stick()),
                SpectrumGrid.fraction(index % grid.bucket(), grid.bucket()));
    }
}
