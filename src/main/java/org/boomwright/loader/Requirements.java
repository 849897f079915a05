package org.boomwright.loader;

/** What the linkage must achieve. Floor angles are positive when the bucket is rolled back. */
public record Requirements(
        double digDepth,
        double carryHeight,
        double carryAngle,
        double dumpHeight,
        double dumpAngle,
        double liftTime,
        double dumpTime,
        double lowerTime,
        double breakoutForce,
        double breakoutTolerance,
        double bucklingSafety,
        double maxRodSpeed,
        double minTransmissionAngle) {}
