package org.boomwright.ui.chart;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.plot.Plot;

/** Charts that keep their components, and with them their zoom and cursor, when the plots change. */
public class ChartGroup extends Div {
    private final List<Chart> charts = new ArrayList<>();
    private final Consumer<Chart> onNew;

    /** The CSS class arranges the charts, and {@code onNew} sets up each before its first plot. */
    public ChartGroup(String layout, Consumer<Chart> onNew) {
        this.onNew = onNew;
        addClassName(layout);
    }

    public final void show(List<? extends Plot> plots) {
        while (charts.size() > plots.size()) {
            remove(charts.remove(charts.size() - 1));
        }
        for (int index = 0; index < plots.size(); index++) {
            if (index == charts.size()) {
                Chart chart = new Chart();
                onNew.accept(chart);
                charts.add(chart);
                add(chart);
            }
            charts.get(index).setPlot(plots.get(index));
        }
    }
}
