package org.boomwright.ui.chart;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import com.vaadin.flow.shared.Registration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.plot.ParallelPlot;
import org.boomwright.plot.Plot;
import org.boomwright.plot.XyPlot;
import org.jspecify.annotations.Nullable;

/**
 * A plot with its title, legend, hover values and a button that saves it as an image. It is as wide as its parent and
 * 22 rem high unless given a size. Dragging over an {@link XyPlot} zooms in.
 */
@Tag("bw-chart")
@JsModule("./chart/bw-chart.ts")
@NpmPackage(value = "echarts", version = "6.1.0")
public final class Chart extends Component implements HasSize {
    private @Nullable Plot plot;
    private @Nullable Zoom zoom;
    private List<Brush> brushes = List.of();

    /** Stays blank until it is given a plot. */
    public Chart() {}

    public Chart(Plot plot) {
        setPlot(plot);
    }

    /** Replaces the plot. Zoom and brushes stay while the axes measure the same quantities. */
    public void setPlot(Plot next) {
        if (plot == null || !ChartSpec.axisLabels(plot).equals(ChartSpec.axisLabels(next))) {
            zoom = null;
            brushes = List.of();
        }
        plot = next;
        send();
    }

    /** Lets a playback in the browser move the cursor; machine viewers call this. */
    public void follow(String clock, String reading) {
        getElement().setProperty("clock", clock);
        getElement().setProperty("reading", reading);
    }

    /** Hears clicks on a point, heatmap cell, bar or parallel line. */
    public Registration addPointListener(ComponentEventListener<PointEvent> listener) {
        getElement().setProperty("clickable", true);
        return addListener(PointEvent.class, listener);
    }

    /** Hears the user mark ranges on the axes of a {@link ParallelPlot}. */
    public Registration addBrushListener(ComponentEventListener<BrushEvent> listener) {
        return addListener(BrushEvent.class, listener);
    }

    /** The indices of the rows that pass the brushes: all of them when nothing is brushed. */
    List<Integer> brushedRows() {
        if (!(plot instanceof ParallelPlot parallel)) {
            return List.of();
        }
        return IntStream.range(0, parallel.rows().size())
                .filter(row -> Brush.allPass(brushes, parallel.rows().get(row).values()))
                .boxed()
                .toList();
    }

    /** Whether values, one for each axis, pass the brushes: for rows that the plot leaves out. */
    public boolean passes(double[] values) {
        return brushes.isEmpty()
                || Brush.allPass(brushes, Arrays.stream(values).boxed().toList());
    }

    private void send() {
        if (plot != null) {
            getElement().setProperty("spec", ChartSpec.json(plot, zoom, brushes));
        }
    }

    @ClientCallable
    void pointClicked(int series, int index) {
        // A click can arrive just after the plot was replaced by a smaller one.
        if (plot != null && index >= 0 && index < ChartSpec.pointCount(plot, series)) {
            fireEvent(new PointEvent(this, series, index));
        }
    }

    /** The ends of the x axis and then of each y axis, or nothing to show it all again. */
    @ClientCallable
    void zoomed(double[] ends) {
        zoom = Zoom.of(ends);
        send();
    }

    /** An axis index, a lower and an upper end for each brush. */
    @ClientCallable
    void brushed(double[] triples) {
        if (plot instanceof ParallelPlot parallel) {
            brushes = Brush.of(triples, parallel.axes().size());
            fireEvent(new BrushEvent(this, brushedRows()));
        }
    }

    /** A click on one point of the current plot. */
    public static final class PointEvent extends ComponentEvent<Chart> {
        /** Stands in for the series when a heatmap was clicked. */
        public static final int HEATMAP = -1;

        private final int series;
        private final int index;

        private PointEvent(Chart source, int series, int index) {
            super(source, true);
            this.series = series;
            this.index = index;
        }

        /** The position of the series or bars in the plot; 0 in a parallel plot. */
        public int series() {
            return series;
        }

        /** The point, heatmap node, category or row. */
        public int index() {
            return index;
        }
    }

    /** A change of the ranges marked on a parallel plot. */
    public static final class BrushEvent extends ComponentEvent<Chart> {
        private final List<Integer> rows;

        private BrushEvent(Chart source, List<Integer> rows) {
            super(source, true);
            this.rows = rows;
        }

        /** The indices of the rows that pass. */
        public List<Integer> rows() {
            return rows;
        }
    }
}
