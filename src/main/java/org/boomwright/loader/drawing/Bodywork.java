package org.boomwright.loader.drawing;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Machine;
import org.boomwright.loader.shapes.ChassisShapes;

/** Where the boom and bucket of a machine lie, whatever its linkage. */
record Bodywork(Machine machine) {
    /** A length for details, so that they grow with the machine. */
    double detail() {
        return machine.boom().length() / 27;
    }

    double rearEnd() {
        return new ChassisShapes(machine).rearEnd();
    }

    Vec2 hinge(double boomAngle) {
        return machine.boomPivot().plus(Vec2.polar(machine.boom().length(), boomAngle));
    }

    Vec2 cuttingEdge(double boomAngle, double floorAngle) {
        Machine.Bucket bucket = machine.bucket();
        return hinge(boomAngle).plus(Vec2.polar(bucket.length(), floorAngle - bucket.floorAngle()));
    }

    double farthestReach() {
        return hinge(0).x() + machine.bucket().length();
    }
}
