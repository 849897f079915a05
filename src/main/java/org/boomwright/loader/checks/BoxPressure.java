package org.boomwright.loader.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * A face of a search box on which the good variants lie, which suggests that better ones lie beyond it.
 *
 * @param upper whether it is the dimension's upper limit
 */
public record BoxPressure(LinkageType type, Dimension dimension, boolean upper) {
    private static final int GOOD_VARIANTS = 20;

    /** As shares of a range: how near to a face counts as on it, and how far a face is moved. */
    private static final double ON_FACE = 0.02;

    private static final double WIDENING = 0.5;

    /** The faces that hold at least half of a type's best variants, given the best first. */
    public static List<BoxPressure> of(LoaderStudy study, List<Design> bestFirst) {
        List<BoxPressure> pressed = new ArrayList<>();
        for (LinkageType type : LinkageType.values()) {
            List<Geometry> good = bestFirst.stream()
                    .map(design -> design.linkage().geometry())
                    .filter(geometry -> geometry.type() == type)
                    .limit(GOOD_VARIANTS)
                    .toList();
            study.box(type).forEach((dimension, range) -> {
                for (boolean upper : new boolean[] {false, true}) {
                    double face = upper ? range.max() : range.min();
                    long near = good.stream()
                            .filter(geometry -> Math.abs(geometry.get(dimension) - face) < ON_FACE * range.width())
                            .count();
                    if (near > 0 && 2 * near >= good.size()) {
                        pressed.add(new BoxPressure(type, dimension, upper));
                    }
                }
            });
        }
        return pressed;
    }

    /** Such as "a3x at its most". */
    public String inWords() {
        return dimension.symbol() + (upper ? " at its most" : " at its least");
    }

    /** The study with this face moved out by half of the range, but a length no further down than to half. */
    public LoaderStudy widened(LoaderStudy study) {
        Map<Dimension, Interval> box = new LinkedHashMap<>(study.box(type));
        Interval range = Objects.requireNonNull(box.get(dimension));
        double step = dimension.fromUnit(Math.ceil(dimension.toUnit(WIDENING * range.width())));
        double least = dimension.kind() == Dimension.Kind.LENGTH
                ? Math.max(range.min() / 2, range.min() - step)
                : range.min() - step;
        box.put(dimension, upper ? new Interval(range.min(), range.max() + step) : new Interval(least, range.max()));
        return study.withBox(type, box);
    }
}
