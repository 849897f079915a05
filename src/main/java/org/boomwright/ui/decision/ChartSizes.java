package org.boomwright.ui.decision;

final class ChartSizes {
    private ChartSizes() {}

    /** A height that leaves each horizontal bar room for its label. */
    static String forBars(int categories) {
        return (8 + 1.6 * categories) + "rem";
    }
}
