package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.MAX_HEIGHT_AT_CARRY;

import java.util.List;
import java.util.Set;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.study.Packaging.KeepOut;
import org.boomwright.loader.study.Packaging.Lane;
import org.boomwright.loader.study.Packaging.Mount;

/** The part sizes, bucket and cab that are assumed for the 15 t example, carried over to any machine. */
public final class AssumedPackaging {
    private static final Anchors EXAMPLE = new Anchors(
            new Vec2(0.745, 1.997), Size.EXAMPLE.boom(), Vec2.polar(Size.EXAMPLE.bucket(), Math.toRadians(-14.79)));
    private static final List<Vec2> BUCKET = List.of(
            new Vec2(1.242, -0.328),
            new Vec2(0.522, -0.328),
            new Vec2(0.373, -0.293),
            new Vec2(0.261, -0.213),
            new Vec2(0.186, -0.086),
            new Vec2(0.155, 0.076),
            new Vec2(0.168, 0.248),
            new Vec2(0.224, 0.41),
            new Vec2(0.323, 0.548),
            new Vec2(0.46, 0.664),
            new Vec2(0.745, 0.825));
    private static final KeepOut CAB = new KeepOut(
            "cab",
            Mount.FRAME,
            Set.of(Lane.CENTRE, Lane.ARMS),
            List.of(new Vec2(-1.35, 1.25), new Vec2(0.2, 1.25), new Vec2(0.2, 3.25), new Vec2(-1.35, 3.25)));

    private AssumedPackaging() {}

    public static Packaging of(StudyValues values) {
        return EXAMPLE.packaging(new Packaging(BUCKET, List.of(CAB)), Anchors.of(values));
    }

    /** One of the sizes, given its default as scaled to this machine. */
    static double size(StudyValue size, double scaled, StudyValues values) {
        return size == MAX_HEIGHT_AT_CARRY
                ? EXAMPLE.height(size.exampleDefault().orElseThrow(), Anchors.of(values))
                : Rounding.in(size.unit(), scaled);
    }
}
