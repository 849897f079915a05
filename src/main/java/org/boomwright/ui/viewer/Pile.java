package org.boomwright.ui.viewer;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Vec2;

/**
 * A heap of material ahead of a machine.
 *
 * @param toe where its face meets the ground: the x of the machine's side view, before any travel or slewing
 * @param slope the angle of its face
 */
public record Pile(double toe, double slope, double height) {
    private static final int ROWS = 40;

    Body body(int unit, double bucketWidth) {
        double run = height / Math.tan(Math.max(0.2, Math.min(1.45, slope)));
        double length = 2 * run + height / 2;
        List<Vec2> foot = new ArrayList<>();
        List<Vec2> crest = new ArrayList<>();
        for (int row = 0; row <= ROWS; row++) {
            double along = length * row / ROWS;
            double rise = Math.min(1, Math.min(along, length - along) / run);
            // The sides draw in towards the middle, so that the heap is round from above.
            foot.add(new Vec2(toe + length / 2 + 0.55 * (along - length / 2), 0));
            crest.add(new Vec2(toe + along, height * rise));
        }
        return Body.fixedTo(unit).covering().scenery().heap(foot, crest, bucketWidth + 1.3 * height, 0.42);
    }
}
