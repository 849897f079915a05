package org.boomwright.drawing;

import java.util.List;
import org.boomwright.geometry.Vec2;

/** One stroke of a {@link Picture}, in pixels with y up. */
public sealed interface Ink {
    Box bounds();

    /** How the inside of a closed figure is painted. */
    enum Fill {
        /** The figure is an open line. */
        OPEN,
        /** In the style's fill colour, if it has one. */
        STYLE,
        /** In the style's line colour, as an arrowhead is. */
        SOLID
    }

    record Figure(List<Vec2> points, Fill fill) implements Ink {
        static Figure line(Vec2... points) {
            return new Figure(List.of(points), Fill.OPEN);
        }

        @Override
        public Box bounds() {
            return Box.around(points);
        }
    }

    record Disc(Vec2 centre, double radius) implements Ink {
        @Override
        public Box bounds() {
            return Box.centred(centre, 2 * radius, 2 * radius);
        }
    }

    /** One line of level text, {@link #HEIGHT} high. */
    record Text(Vec2 centre, String text) implements Ink {
        public static final double HEIGHT = 12;

        /** From the centre down to the baseline. */
        public static final double DROP = 0.35 * HEIGHT;

        /** The fonts are not known here, so this is a generous estimate for a sans-serif face. */
        @Override
        public Box bounds() {
            double ems = text.chars()
                    .mapToDouble(c -> " .,:;ilj'|()tfr".indexOf(c) >= 0 ? 0.36 : "mwMW%=".indexOf(c) >= 0 ? 0.92 : 0.63)
                    .sum();
            return Box.centred(centre, ems * HEIGHT + 2, HEIGHT + 2);
        }

        Text at(Vec2 other) {
            return new Text(other, text);
        }
    }
}
