package org.boomwright.ui.viewer;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.boomwright.drawing.Drawing;
import org.boomwright.input.Numbers;
import org.boomwright.ui.drawing.DrawingView;

/** A motion as side-view drawings, for a browser without WebGL. */
final class Flipbook {
    private static final int PAGES = 60;

    private Flipbook() {}

    static <F> Component of(
            String name, Drawing background, List<F> frames, ToDoubleFunction<F> time, Function<F, Drawing> drawing) {
        DrawingView view = new DrawingView();
        double start = time.applyAsDouble(frames.get(0));
        double seconds = time.applyAsDouble(frames.get(frames.size() - 1)) - start;
        if (seconds > 0) {
            List<F> pages = IntStream.rangeClosed(0, PAGES)
                    .mapToObj(page -> frames.stream()
                            .filter(frame -> time.applyAsDouble(frame) >= start + seconds * page / PAGES)
                            .findFirst()
                            .orElse(frames.get(frames.size() - 1)))
                    .toList();
            List<String> captions = pages.stream()
                    .map(page -> Numbers.fixed(time.applyAsDouble(page), 1) + " s")
                    .toList();
            view.play(background, pages.stream().map(drawing).toList(), captions, seconds);
        } else {
            Drawing still = drawing.apply(frames.get(0));
            view.setDrawing(
                    Drawing.builder(still.title()).add(background).add(still).build());
        }
        Div heading = new Div(name);
        heading.getStyle().setFontWeight(600);
        return new Div(heading, view);
    }
}
