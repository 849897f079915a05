package org.boomwright.loader;

import org.boomwright.hydraulics.Cylinder;

/** A linkage with the cylinder size of each drive. */
public record Design(Linkage linkage, Cylinder boomCylinder, Cylinder bucketCylinder) {
    public Cylinder cylinder(Drive drive) {
        return drive == Drive.BOOM ? boomCylinder : bucketCylinder;
    }

    public Design with(Linkage other) {
        return new Design(other, boomCylinder, bucketCylinder);
    }
}
