package org.boomwright.loader;

import org.boomwright.geometry.Interval;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** The boom angles θ3 that the requirements imply, whatever the linkage. */
public record KeyPoses(double lowest, double ground, double carry, double top) {

    /** Refuses requirements that the boom cannot reach, naming the study file's key. */
    static KeyPoses of(Machine machine, Requirements wanted) {
        Machine.Bucket bucket = machine.bucket();
        double hingeOverFloor = bucket.length() * Math.sin(bucket.floorAngle());
        double hingeOverEdge = -bucket.length() * Math.sin(wanted.dumpAngle() - bucket.floorAngle());
        KeyPoses poses = new KeyPoses(
                boomAngle(machine, hingeOverFloor - wanted.digDepth(), "requirements.digDepth_m"),
                boomAngle(machine, hingeOverFloor, "machine.boomPivot_m"),
                boomAngle(machine, wanted.carryHeight(), "requirements.carryHeight_m"),
                boomAngle(machine, wanted.dumpHeight() + hingeOverEdge, "requirements.dumpHeight_m"));
        if (poses.carry < poses.lowest) {
            throw new InputException(
                    "requirements.carryHeight_m",
                    "is below the hinge's height when digging; raise it to at least "
                            + Numbers.fixed(hingeOverFloor - wanted.digDepth(), 3) + " m");
        }
        if (poses.top <= Math.max(poses.carry, poses.ground)) {
            throw new InputException(
                    "requirements.dumpHeight_m",
                    "leaves the boom no higher than when carrying; raise it, or lower the carry height");
        }
        if (wanted.carryAngle() <= poses.carry - poses.lowest) {
            throw new InputException(
                    "requirements.carryAngle_deg",
                    "is too small for the bucket to lie flat at digging depth; raise it above "
                            + Numbers.fixed(Math.toDegrees(poses.carry - poses.lowest), 1)
                            + "°, or lower the carry height");
        }
        return poses;
    }

    /** From lowest to top. */
    public Interval lift() {
        return new Interval(lowest, top);
    }

    private static double boomAngle(Machine machine, double hingeHeight, String place) {
        double rise = hingeHeight - machine.boomPivot().y();
        double length = machine.boom().length();
        if (Math.abs(rise) >= length) {
            throw new InputException(
                    place,
                    "puts the bucket hinge " + Numbers.fixed(Math.abs(rise), 3) + " m " + (rise > 0 ? "above" : "below")
                            + " the boom pivot, but the boom (machine.boom.length_m) is only " + Numbers.plain(length)
                            + " m long");
        }
        return Math.asin(rise / length);
    }
}
