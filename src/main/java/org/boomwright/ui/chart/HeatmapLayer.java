package org.boomwright.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Axis;
import org.boomwright.plot.ColourScale;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Palette;
import org.jspecify.annotations.Nullable;

/** A heatmap as ready-coloured cells or dots, which the browser paints as one picture. */
final class HeatmapLayer {
    private static final int BAR_STEPS = 32;

    private HeatmapLayer() {}

    static Options of(Heatmap heatmap, Axis x, Axis y) {
        int[] drawn =
                IntStream.range(0, heatmap.size()).filter(heatmap::isDrawn).toArray();
        List<Object> nodes = new ArrayList<>(drawn.length);
        List<Object> cells = new ArrayList<>();
        for (int index : drawn) {
            double value = heatmap.value(index);
            nodes.add(Arrays.asList(
                    Options.number(heatmap.x(index)),
                    Options.number(heatmap.y(index)),
                    Options.number(value),
                    heatmap.rgb(value),
                    index));
            if (heatmap.isGrid()) {
                cells.add(Arrays.stream(heatmap.cell(index, x, y))
                        .mapToObj(Options::number)
                        .toList());
            }
        }
        return Options.of("quantity", Options.quantity(heatmap.scale().quantity()))
                .and("nodes", nodes)
                .and("cells", cells)
                .and("labels", heatmap.labels());
    }

    /** Legend entries for the categories that occur. */
    static List<Options> categories(Heatmap heatmap) {
        List<String> names = heatmap.scale().quantity().categories();
        return IntStream.range(0, heatmap.size())
                .filter(heatmap::isDrawn)
                .map(index -> (int) Math.round(heatmap.value(index)))
                .filter(category -> category >= 0 && category < names.size())
                .distinct()
                .sorted()
                .mapToObj(category -> Options.legendEntry(names.get(category), Palette.css(category), "box"))
                .toList();
    }

    static @Nullable Options colourBar(Heatmap heatmap) {
        ColourScale scale = heatmap.scale();
        if (scale.kind() == ColourScale.Kind.CATEGORICAL) {
            return null;
        }
        double span = heatmap.high() - heatmap.low();
        List<String> stops = IntStream.rangeClosed(0, BAR_STEPS)
                .mapToObj(step -> Palette.hex(heatmap.rgb(heatmap.low() + span * step / BAR_STEPS)))
                .toList();
        return Options.of("name", scale.quantity().label())
                .and("low", Numbers.significant(heatmap.low(), 3))
                .and("high", Numbers.significant(heatmap.high(), 3))
                .and("stops", stops);
    }
}
