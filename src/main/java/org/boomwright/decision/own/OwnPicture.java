package org.boomwright.decision.own;

import org.boomwright.decision.Criterion;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;

/** A score sheet, which stands for a criterion that has no sketch of its own. */
public final class OwnPicture {
    private static final double[] BARS = {4.6, 2.6, 3.7};

    private OwnPicture() {}

    public static Drawing of(Criterion criterion) {
        DrawingBuilder sheet = Drawing.builder(criterion.name())
                .rectangle(Style.GLASS, new Vec2(0, 0), new Vec2(8, 6))
                .rectangle(Style.TOOL, new Vec2(2.8, 5.6), new Vec2(5.2, 6.5));
        for (int row = 0; row < BARS.length; row++) {
            double y = 4.3 - 1.5 * row;
            sheet.line(Style.MOTION, new Vec2(0.7, y), new Vec2(1.1, y - 0.4), new Vec2(1.8, y + 0.5))
                    .rectangle(Style.BODY, new Vec2(2.5, y - 0.35), new Vec2(2.5 + BARS[row], y + 0.35));
        }
        return sheet.build();
    }
}
