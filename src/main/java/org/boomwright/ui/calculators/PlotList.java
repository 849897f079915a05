package org.boomwright.ui.calculators;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.plot.Plot;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Panel;

/** The plots, whose charts stay in place while their contents change. */
final class PlotList extends Panel {
    private final Div columns = new Div();
    private final List<Chart> charts = new ArrayList<>();

    PlotList() {
        super("Plots");
        columns.addClassName("calculator-plots");
        add(columns);
    }

    void show(List<Plot> plots) {
        while (charts.size() > plots.size()) {
            columns.remove(charts.remove(charts.size() - 1));
        }
        for (int index = 0; index < plots.size(); index++) {
            if (index == charts.size()) {
                charts.add(new Chart());
                columns.add(charts.get(index));
            }
            charts.get(index).setPlot(plots.get(index));
        }
        setVisible(!plots.isEmpty());
    }
}
