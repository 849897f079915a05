package org.boomwright.loader;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.mechanism.ChainLoads;
import org.boomwright.loader.mechanism.ChainPose;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * Where a loader's mass sits. A lever's is at its pivot, and half of each link's and cylinder's at either end.
 *
 * @param boomDrive the mass of all boom cylinders together
 */
public record Masses(Machine machine, double boomDrive, double bucketDrive) {

    /** The member that a mass moves with. */
    public enum Carrier {
        REAR_FRAME,
        FRONT_FRAME,
        BOOM,
        /** A lever; the one next to the frame unless a {@link Lump} names another. */
        ROCKER,
        BUCKET;

        public boolean isFrame() {
            return this == REAR_FRAME || this == FRONT_FRAME;
        }

        int body(LinkageType type) {
            return this == BUCKET ? type.hinge().index() : this == ROCKER ? 1 : 0;
        }
    }

    /**
     * A mass in its place in a pose.
     *
     * @param body the chain's number of the lever or bucket that carries it, else 0
     */
    public record Lump(Carrier carrier, double mass, Vec2 at, double inertia, int body) {
        /** On the frames, the boom or a Z-bar. */
        public Lump(Carrier carrier, double mass, Vec2 at, double inertia) {
            this(carrier, mass, at, inertia, carrier.body(LinkageType.Z_BAR));
        }
    }

    static Masses of(WorkingRange range, Cylinder boom, Cylinder bucket) {
        Machine machine = range.study().machine();
        return new Masses(
                machine,
                machine.boomCylinders() * boom.mass(range.travel(Drive.BOOM).stroke()),
                machine.bucketCylinders()
                        * bucket.mass(range.travel(Drive.BUCKET).stroke()));
    }

    /** Every mass of the machine, always in the same order. */
    public List<Lump> all(Pose pose, double payload) {
        ChainPose chain = pose.chain();
        List<Lump> lumps = new ArrayList<>(chassis(chain));
        Body boom = machine.boom().body();
        lumps.add(new Lump(Carrier.BOOM, boom.mass(), boomCentre(chain), boom.inertia()));
        lumps.add(new Lump(Carrier.BOOM, boomDrive / 2, chain.boomEye(), 0));
        int last = chain.barCount();
        for (int lever = 1; lever < last; lever++) {
            lumps.add(new Lump(Carrier.ROCKER, machine.rockerMass(), chain.pivot(lever), 0, lever));
            lumps.add(new Lump(Carrier.ROCKER, barMass(chain, lever - 1) / 2, chain.front(lever - 1), 0, lever));
            lumps.add(new Lump(Carrier.ROCKER, barMass(chain, lever) / 2, chain.rear(lever), 0, lever));
        }
        lumps.add(new Lump(Carrier.BUCKET, barMass(chain, last - 1) / 2, chain.front(last - 1), 0, last));
        // The payload shares the bucket's centre, and its inertia in proportion.
        Body bucket = machine.bucket().body();
        double loaded = bucket.mass() + payload;
        lumps.add(
                new Lump(Carrier.BUCKET, loaded, bucketCentre(chain), bucket.inertia() * loaded / bucket.mass(), last));
        return lumps;
    }

    List<Lump> chassis(ChainPose pose) {
        Body rear = machine.rearFrame();
        Body front = machine.frontFrame();
        double wheels = machine.wheelMassPerAxle();
        return List.of(
                new Lump(Carrier.REAR_FRAME, rear.mass(), rear.centre(), rear.inertia()),
                new Lump(Carrier.REAR_FRAME, wheels, new Vec2(machine.rearAxleX(), machine.wheelRadius()), 0),
                new Lump(Carrier.FRONT_FRAME, front.mass(), front.centre(), front.inertia()),
                new Lump(Carrier.FRONT_FRAME, wheels, new Vec2(machine.frontAxleX(), machine.wheelRadius()), 0),
                new Lump(Carrier.FRONT_FRAME, boomDrive / 2, pose.pin(Joint.BOOM_MOUNT), 0),
                new Lump(Carrier.FRONT_FRAME, barMass(pose, 0) / 2, pose.rear(0), 0));
    }

    /** The weights of the moving masses. */
    public Loads weights(Pose pose, double payload) {
        return new Loads(weights(pose.chain(), payload));
    }

    public ChainLoads weights(ChainPose pose, double payload) {
        return new ChainLoads(pose.type())
                .addWeights(pose, machine.rockerMass(), machine.linkMass(), boomDrive, bucketDrive)
                .addWeight(
                        ChainLoads.BOOM,
                        boomCentre(pose).x(),
                        machine.boom().body().mass())
                .addWeight(
                        pose.barCount(),
                        bucketCentre(pose).x(),
                        machine.bucket().body().mass() + payload);
    }

    private Vec2 boomCentre(ChainPose pose) {
        return machine.boomPivot().plus(machine.boom().body().centre().rotatedBy(pose.boomAxis()));
    }

    private Vec2 bucketCentre(ChainPose pose) {
        return pose.hinge().plus(machine.bucket().body().centre().rotatedBy(pose.bucketAxis()));
    }

    private double barMass(ChainPose pose, int bar) {
        return bar == pose.type().cylinder().index() ? bucketDrive : machine.linkMass();
    }
}
