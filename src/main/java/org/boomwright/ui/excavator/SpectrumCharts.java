package org.boomwright.ui.excavator;

import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.MountedBearing;
import org.boomwright.excavator.figures.BearingDiagram;
import org.boomwright.excavator.figures.BearingDiagram.Colouring;
import org.boomwright.excavator.figures.RangeMap;
import org.boomwright.excavator.figures.SpectrumPlot;
import org.boomwright.plot.Mark;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.jspecify.annotations.Nullable;

/** The spectrum under the limit curves, and the loads over the working range. A click on either picks a pose. */
final class SpectrumCharts extends Panel {
    private final Picker diagram;
    private final Picker map;
    private final Select<Colouring> colouring;
    private final Select<RangeMap> quantity;
    private Runnable redraw = () -> {};

    SpectrumCharts(ExcavatorPage page, Consumer<Dig> picked) {
        super("Load spectrum");
        diagram = new Picker(picked);
        map = new Picker(picked);
        colouring = page.keptChoice(
                "colour", "Colour the points by", List.of(Colouring.values()), Colouring::label, next -> redraw.run());
        quantity = page.keptChoice(
                "map", "Working range shows", List.of(RangeMap.values()), RangeMap::label, next -> redraw.run());
        colouring.setWidth("15rem");
        quantity.setWidth("13rem");
        add(
                Layouts.row(colouring, quantity),
                diagram.chart,
                map.chart,
                Layouts.hint(
                        "Click a point or a cell to pose the machine. Where points overlap, the colours take turns and the worst is kept."));
    }

    void show(BearingSelection selection, Verdict examined) {
        // Each spectrum can add a line to the legend.
        diagram.chart.setHeight((21 + 1.5 * selection.spectra().size()) + "rem");
        redraw = () -> {
            diagram.show(BearingDiagram.of(selection, examined, colouring.getValue()));
            map.show(quantity.getValue().of(examined));
        };
        redraw.run();
    }

    /** Marks the examined pose in both charts, or nothing. */
    void mark(Optional<Dig> dig, MountedBearing bearing) {
        diagram.mark(dig.map(forces -> bearing.loads(forces.load()))
                .map(loads -> new Mark.Point("Pose", loads.equivalentForce() / 1e3, loads.equivalentMoment() / 1e3)));
        map.mark(dig.map(forces -> forces.pose().tip()).map(tip -> new Mark.Point("Pose", tip.x(), tip.y())));
    }

    private static final class Picker {
        private final Chart chart = new Chart();
        private @Nullable SpectrumPlot plot;
        private List<Mark> marks = List.of();

        Picker(Consumer<Dig> picked) {
            chart.setHeight("23rem");
            chart.addPointListener(click -> Optional.ofNullable(plot)
                    .flatMap(shown -> shown.behind(click.series(), click.index()))
                    .ifPresent(point -> picked.accept(point.dig())));
        }

        void show(SpectrumPlot next) {
            plot = next;
            chart.setPlot(next.plot().withMarks(marks));
        }

        void mark(Optional<Mark> mark) {
            marks = mark.stream().toList();
            if (plot != null) {
                show(plot);
            }
        }
    }
}
