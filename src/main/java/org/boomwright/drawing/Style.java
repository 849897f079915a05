package org.boomwright.drawing;

/** What a shape stands for, which decides how it looks on a light and on a dark ground. Only closed shapes are filled. */
public enum Style {
    /** Things that stand still or only give context: a chassis, a wall, a mast. */
    FRAME(0x6b7785, 0xdde2e8, 0x8795a6, 0x3a4656, 1.1),
    /** The main moving member, in machine yellow. */
    BODY(0x8a6400, 0xf6c445, 0xf7d372, 0xb98a16, 1.1),
    /** Levers and links, in blue. */
    LINK(0x17578c, 0x7db6e3, 0x9ccbf0, 0x2f72ab, 1.1),
    /** Buckets, jaws and gears, in dark steel. */
    TOOL(0x303944, 0x8793a1, 0xc0cad6, 0x66758a, 1.1),
    TYRE(0x49525e, 0x737d8a, 0x5d6978, 0x161d27, 1.1),
    GLASS(0x6b7785, 0xeaf5fc, 0x8795a6, 0x2b4a66, 1),
    CYLINDER(0x1f2730, 0x46515f, 0xb4bfcc, 0x1c2430, 1),
    ROD(0x46515f, 0xf4f6f8, 0x8795a6, 0xdbe2ea, 0.9),
    /** Payload and soil. */
    LOAD(0x7a5a38, 0xd2b48c, 0xc9a97e, 0x75593a, 1),
    PIN(0x1f2730, 0xffffff, 0xf1f4f8, 0x1c2430, 1.3),
    /** Ropes, springs and other plain lines; not filled. */
    OUTLINE(0x303944, Style.NO_FILL, 0xd5dce5, Style.NO_FILL, 1.5),
    GROUND(0x7d8794, Style.NO_FILL, 0x8795a6, Style.NO_FILL, 1),
    /** Axes and helper lines: thin and dashed. */
    CONSTRUCTION(0x66717f, Style.NO_FILL, 0x9aa7b6, Style.NO_FILL, 0.8),
    /** Another position of the same thing. */
    GHOST(0x98a3b0, Style.NO_FILL, 0x6d7b8d, Style.NO_FILL, 1),
    /** The path of a point. */
    TRACE(0x0b6bb8, Style.NO_FILL, 0x6cb8f5, Style.NO_FILL, 1.5),
    /** A region, with a dashed edge and a see-through fill. */
    ZONE(0x00775a, 0x009e73, 0x4fd6ac, 0x4fd6ac, 1),
    FORCE(0xb83d00, Style.NO_FILL, 0xff9a66, Style.NO_FILL, 1.8),
    /** Speeds and directions of travel. */
    MOTION(0x00775a, Style.NO_FILL, 0x4fd6ac, Style.NO_FILL, 1.5),
    DIMENSION(0x46515f, Style.NO_FILL, 0xbcc6d2, Style.NO_FILL, 0.8),
    TEXT(0x1f2730, Style.NO_FILL, 0xeef2f6, Style.NO_FILL, 0.7),
    /** Whatever the reader should look at now. */
    HIGHLIGHT(0xb5179e, 0xf3b5e9, 0xff8de9, 0x8f3a82, 2),
    /** Space that parts must stay out of, with a dashed edge and a see-through fill. */
    KEEP_OUT(0x5b4bb7, 0x8f82dd, 0xb3a8f5, 0x8f82dd, 1),
    /** Things that come too near each other: red, and see-through so that both show. */
    CLASH(0xc40f1b, 0xff1f2e, 0xff6b73, 0xff1f2e, 1.8);

    private static final int NO_FILL = -1;

    /** A line colour and a fill colour, as 0xRRGGBB. Text and arrowheads take the line colour. */
    public record Colours(int line, int fill) {}

    private final int line;
    private final int fill;
    private final int darkLine;
    private final int darkFill;
    private final double lineWidth;

    Style(int line, int fill, int darkLine, int darkFill, double lineWidth) {
        this.line = line;
        this.fill = fill;
        this.darkLine = darkLine;
        this.darkFill = darkFill;
        this.lineWidth = lineWidth;
    }

    public Colours light() {
        return new Colours(line, fill);
    }

    public Colours dark() {
        return new Colours(darkLine, darkFill);
    }

    /** In pixels, whatever the scale. */
    public double lineWidth() {
        return lineWidth;
    }

    public boolean isFilled() {
        return fill != NO_FILL;
    }

    public double fillOpacity() {
        return switch (this) {
            case ZONE, KEEP_OUT -> 0.3;
            case CLASH -> 0.6;
            default -> 1;
        };
    }

    public boolean isDashed() {
        return this == CONSTRUCTION || this == ZONE || this == KEEP_OUT;
    }
}
