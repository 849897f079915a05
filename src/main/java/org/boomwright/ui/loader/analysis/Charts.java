package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.plot.Plot;
import org.boomwright.ui.chart.Chart;

/** Charts that keep their components, and with them their zoom and cursor, when the plots change. */
final class Charts extends Div {
    private final List<Chart> charts = new ArrayList<>();
    private final Consumer<Chart> onNew;

    /** Side by side as far as they fit. */
    Charts() {
        this("columns", chart -> {});
    }

    private Charts(String layout, Consumer<Chart> onNew) {
        this.onNew = onNew;
        addClassNames(layout, "analysis-charts");
    }

    static Charts stacked(Consumer<Chart> onNew) {
        return new Charts("stack", onNew);
    }

    /** Every call brings the same number of plots. */
    void show(List<? extends Plot> plots) {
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
