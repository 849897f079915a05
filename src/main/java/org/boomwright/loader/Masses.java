package org.boomwright.loader;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.mechanism.ChainLoads;
import org.boomwright.loader.mechanism.ChainPose;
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

    private interface LumpSink {
        void accept(int body, double mass, Vec2 at, double inertia);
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
        List<Lump> lumps = new ArrayList<>(chassis(pose));
        int bucket = pose.chain().barCount();
        forEachMoving(pose.chain(), payload, (body, mass, at, inertia) -> {
            Carrier carrier = body == ChainLoads.BOOM ? Carrier.BOOM : body == bucket ? Carrier.BUCKET : Carrier.ROCKER;
            lumps.add(new Lump(carrier, mass, at, inertia, body));
        });
        return lumps;
    }

    List<Lump> chassis(Pose pose) {
        Body rear = machine.rearFrame();
        Body front = machine.frontFrame();
        return List.of(
                new Lump(Carrier.REAR_FRAME, rear.mass(), rear.centre(), rear.inertia()),
                new Lump(
                        Carrier.REAR_FRAME,
                        machine.wheelMassPerAxle(),
                        new Vec2(machine.rearAxleX(), machine.wheelRadius()),
                        0),
                new Lump(Carrier.FRONT_FRAME, front.mass(), front.centre(), front.inertia()),
                new Lump(
                        Carrier.FRONT_FRAME,
                        machine.wheelMassPerAxle(),
                        new Vec2(machine.frontAxleX(), machine.wheelRadius()),
                        0),
                new Lump(Carrier.FRONT_FRAME, boomDrive / 2, pose.o23(), 0),
                new Lump(Carrier.FRONT_FRAME, barMass(pose.chain(), 0) / 2, pose.chain().rear(0), 0));
    }

    /** The weights of the moving masses. */
    public Loads weights(Pose pose, double payload) {
        return new Loads(weights(pose.chain(), payload));
    }

    public ChainLoads weights(ChainPose pose, double payload) {
        ChainLoads loads = new ChainLoads(pose.type());
        forEachMoving(pose, payload, (body, mass, at, inertia) -> loads.add(body, at, new Vec2(0, -Gravity.G * mass)));
        return loads;
    }

    /** The payload shares the bucket's centre, and its inertia in proportion. */
    private void forEachMoving(ChainPose pose, double payload, LumpSink sink) {
        Body boom = machine.boom().body();
        sink.accept(ChainLoads.BOOM, boom.mass(), pose.pivot(0).plus(boom.centre().rotatedBy(pose.boomAxis())), boom.inertia());
        sink.accept(ChainLoads.BOOM, boomDrive / 2, pose.boomEye(), 0);
        int last = pose.barCount();
        for (int lever = 1; lever < last; lever++) {
            sink.accept(lever, machine.rockerMass(), pose.pivot(lever), 0);
            sink.accept(lever, barMass(pose, lever - 1) / 2, pose.front(lever - 1), 0);
            sink.accept(lever, barMass(pose, lever) / 2, pose.rear(lever), 0);
        }
        Body bucket = machine.bucket().body();
        double loaded = bucket.mass() + payload;
        sink.accept(last, barMass(pose, last - 1) / 2, pose.front(last - 1), 0);
        sink.accept(last, loaded, pose.hinge().plus(bucket.centre().rotatedBy(pose.bucketAxis())), bucket.inertia() * loaded / bucket.mass());
    }

    private double barMass(ChainPose pose, int bar) {
        return bar == pose.type().cylinder().index() ? bucketDrive : machine.linkMass();
    }
}
