package org.boomwright.loader;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;

/**
 * Where a loader's mass sits. The rocker's is at its pivot, and half of the link's and of each cylinder's at either end.
 *
 * @param boomDrive the mass of all boom cylinders together
 */
public record Masses(Machine machine, double boomDrive, double bucketDrive) {

    /** The member that a mass moves with. */
    public enum Carrier {
        REAR_FRAME,
        FRONT_FRAME,
        BOOM,
        ROCKER,
        BUCKET
    }

    /** A mass in its place in a pose. */
    public record Lump(Carrier carrier, double mass, Vec2 at, double inertia) {}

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
        lumps.addAll(moving(pose, payload));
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
                new Lump(Carrier.FRONT_FRAME, bucketDrive / 2, pose.o24(), 0));
    }

    /** The payload shares the bucket's centre, and its inertia in proportion. */
    private List<Lump> moving(Pose pose, double payload) {
        Body boom = machine.boom().body();
        Body bucket = machine.bucket().body();
        double loaded = bucket.mass() + payload;
        return List.of(
                new Lump(
                        Carrier.BOOM,
                        boom.mass(),
                        pose.o3().plus(boom.centre().rotatedBy(pose.boomAxis())),
                        boom.inertia()),
                new Lump(Carrier.BOOM, boomDrive / 2, pose.o33(), 0),
                new Lump(Carrier.ROCKER, machine.rockerMass(), pose.o5(), 0),
                new Lump(Carrier.ROCKER, bucketDrive / 2, pose.o54(), 0),
                new Lump(Carrier.ROCKER, machine.linkMass() / 2, pose.o56(), 0),
                new Lump(Carrier.BUCKET, machine.linkMass() / 2, pose.o46(), 0),
                new Lump(
                        Carrier.BUCKET,
                        loaded,
                        pose.o4().plus(bucket.centre().rotatedBy(pose.bucketAxis())),
                        bucket.inertia() * loaded / bucket.mass()));
    }

    /** The weights of the moving masses. */
    public Loads weights(Pose pose, double payload) {
        Loads loads = new Loads();
        for (Lump lump : moving(pose, payload)) {
            loads.add(lump.carrier(), lump.at(), new Vec2(0, -Gravity.G * lump.mass()));
        }
        return loads;
    }
}
