package org.boomwright.ui.loader.analysis;

import java.util.function.Consumer;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.chart.ChartGroup;

/** The charts of an analysis page. */
final class Charts extends ChartGroup {
    /** Side by side as far as they fit. */
    Charts() {
        this("columns", chart -> {});
    }

    private Charts(String layout, Consumer<Chart> onNew) {
        super(layout, onNew);
        addClassName("analysis-charts");
    }

    static Charts stacked(Consumer<Chart> onNew) {
        return new Charts("stack", onNew);
    }
}
