package org.boomwright.excavator;

/** The pin-to-pin lengths of the three cylinders that set a pose. */
public record CylinderLengths(double boom, double stick, double bucket) {}
