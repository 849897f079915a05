package org.boomwright.ui.viewer;

import org.boomwright.excavator.Pose;
import org.boomwright.geometry.Vec2;

/**
 * An excavator at one moment.
 *
 * @param slew the platform's angle on the undercarriage, anticlockwise from above
 * @param force on the tip in the platform's side view, drawn as an arrow together with {@code sideForce}
 * @param load how full the bucket is, from 0 to 1
 */
public record ExcavatorFrame(double time, Pose pose, double slew, Vec2 force, double sideForce, double load) {}
