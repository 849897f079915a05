package org.boomwright.plot;

import java.util.Locale;

/** Colours that people with any common colour blindness can tell apart, after Okabe and Ito, as 0xRRGGBB. */
public final class Palette {
    /** The index of a grey for whatever stands in the background. */
    public static final int MUTED = -1;

    private static final int GREY = 0x8a94a0;
    private static final int[] COLOURS = {
        0x1f7fc4, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0xc9bd2a, 0x7b5cc4, 0x8c6d4f, 0x5f7386
    };

    private Palette() {}

    public static int rgb(int index) {
        return index < 0 ? GREY : COLOURS[index % COLOURS.length];
    }

    /** The colour at an index as CSS writes it. */
    public static String css(int index) {
        return hex(rgb(index));
    }

    public static String hex(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
