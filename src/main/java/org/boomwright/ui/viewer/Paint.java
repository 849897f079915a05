package org.boomwright.ui.viewer;

/** A surface: its colour as 0xRRGGBB, and gloss and opacity from 0 to 1. */
record Paint(int colour, double gloss, double opacity) {
    static final Paint YELLOW = new Paint(0xf7b21b, 0.5, 1);
    static final Paint FRAME = new Paint(0x4d545e, 0.35, 1);
    static final Paint BLACK = new Paint(0x2c3036, 0.45, 1);
    static final Paint RUBBER = new Paint(0x3a3c40, 0.2, 1);
    static final Paint STEEL = new Paint(0x6c7580, 0.4, 1);
    static final Paint WORN_STEEL = new Paint(0xa9b0b8, 0.6, 1);
    static final Paint CHROME = new Paint(0xdfe5ec, 1, 1);
    static final Paint GLASS = new Paint(0x4d7896, 1, 0.5);
    static final Paint LAMP = new Paint(0xfffbe8, 1, 1);
    static final Paint RED = new Paint(0xd8371f, 0.8, 1);
    static final Paint SOIL = new Paint(0xa08a6c, 0, 1);

    static final Paint KEEP_OUT = new Paint(0x8f82dd, 0, 0.35);

    static Paint glossy(int colour) {
        return new Paint(colour, 0.5, 1);
    }
}
