package org.boomwright.excavator;

/**
 * How the slewing drives meet the ring gear.
 *
 * @param angle where a single drive sits on the ring, about the vertical from the platform's x axis
 * @param meshForce whether a single drive's tooth force counts as a bearing load; those of several drives cancel
 */
public record DriveLayout(int drives, int pinionTeeth, double angle, RingRatio ringRatio, boolean meshForce) {}
