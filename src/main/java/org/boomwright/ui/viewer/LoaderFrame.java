package org.boomwright.ui.viewer;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Pose;

/**
 * A loader at one moment.
 *
 * @param travel how far the front axle has rolled forward
 * @param articulation of the front frame against the rear one, positive to the left
 * @param load how full the bucket is, from 0 to 1
 * @param force on the cutting edge, drawn as an arrow
 */
public record LoaderFrame(double time, Pose pose, double travel, double articulation, double load, Vec2 force) {
    /** Standing straight, with an empty bucket. */
    public static LoaderFrame still(Pose pose, Vec2 force) {
        return new LoaderFrame(0, pose, 0, 0, 0, force);
    }
}
