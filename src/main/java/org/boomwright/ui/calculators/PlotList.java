package org.boomwright.ui.calculators;

import java.util.List;
import org.boomwright.plot.Plot;
import org.boomwright.ui.chart.ChartGroup;
import org.boomwright.ui.kit.Panel;

/** The plots, whose charts stay in place while their contents change. */
final class PlotList extends Panel {
    private final ChartGroup charts = new ChartGroup("calculator-plots", chart -> {});

    PlotList() {
        super("Plots");
        add(charts);
    }

    void show(List<Plot> plots) {
        charts.show(plots);
        setVisible(!plots.isEmpty());
    }
}
