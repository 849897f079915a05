package org.boomwright.loader;

import org.boomwright.loader.mechanism.Chain;

/** Places the pins of one linkage on one machine: a view on its {@link Chain}. */
public final class Kinematics {
    private final Chain chain;

    public Kinematics(Machine machine, Linkage linkage) {
        chain = new Chain(
                linkage.geometry(),
                machine.boomPivot(),
                machine.boom().length(),
                machine.bucket().length(),
                machine.bucket().floorAngle());
    }

    public Chain chain() {
        return chain;
    }

    /** The pose at boom angle θ3 and floor angle γ. */
    public Assembly atFloorAngle(double boomAngle, double floorAngle) {
        return Assembly.of(chain.atFloorAngle(boomAngle, floorAngle));
    }

    /** The pose at boom angle θ3 with the bucket cylinder at eye-to-eye length c4. */
    public Assembly atCylinderLength(double boomAngle, double bucketCylinderLength) {
        return Assembly.of(chain.atCylinderLength(boomAngle, bucketCylinderLength));
    }

    /** c3, which exists even where the bucket's linkage does not assemble. */
    public double boomCylinderLength(double boomAngle) {
        return chain.boomAt(boomAngle).cylinderLength();
    }
}
