package org.boomwright.ui.drawing;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.dom.Element;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Picture;
import org.boomwright.files.drawing.Svg;
import org.boomwright.files.json.Json;
import org.springframework.core.io.ClassPathResource;

/**
 * A drawing that fills the width it is given. It is laid out again when that width changes, so its text keeps one size
 * from phone to desktop. Frames are sent once and played in the browser.
 */
@Tag("div")
@StyleSheet("context://styles/drawing.css")
public class DrawingView extends Component implements HasSize {
    private static final String SCRIPT = Uncheck.get(() ->
            new ClassPathResource("drawing-view.js", DrawingView.class).getContentAsString(StandardCharsets.UTF_8));
    private static final int NARROWEST = 160;
    private static final int WIDEST = 2400;

    private final Element canvas = new Element("div");
    private final Element player = new Element("div");
    private Drawing background = Drawing.empty();
    private List<Drawing> frames = List.of();
    private List<String> captions = List.of();
    private Set<String> highlights = Set.of();
    private double seconds;
    private int width = 600;
    private int maxHeight = 460;
    private boolean responsive = true;
    private boolean renderPending;

    public DrawingView() {
        addClassName("drawing-view");
        canvas.getClassList().add("drawing-canvas");
        player.getClassList().add("drawing-player");
        getElement().appendChild(canvas, player);
        addListener(Resized.class, event -> resize(event.width));
    }

    public DrawingView(Drawing drawing) {
        this();
        setDrawing(drawing);
    }

    /** A small still without text, for a card or a list. Screen readers pass over it. */
    public static DrawingView thumbnail(Drawing drawing, int width, int height) {
        DrawingView view = new DrawingView(drawing.withoutAnnotations());
        view.responsive = false;
        view.width = width;
        view.maxHeight = height;
        view.addClassName("drawing-thumbnail");
        view.getElement().setAttribute("aria-hidden", "true");
        view.setHeight(height + "px");
        return view;
    }

    /** What does not move. */
    public final Drawing drawing() {
        return background;
    }

    public final void setDrawing(Drawing drawing) {
        play(drawing, List.of(), List.of(), 0);
    }

    /**
     * Plays frames in a loop over a background, with a pause button and a slider. The position in the loop survives a
     * change of frames. Nothing starts by itself for people who have asked their system for less motion.
     *
     * @param background what does not move, painted below the frames; may be {@link Drawing#empty()}
     * @param frames evenly spaced in time; 40 to 120 are usually right
     * @param captions one for each frame, or none
     * @param seconds the length of one loop
     */
    public final void play(Drawing background, List<Drawing> frames, List<String> captions, double seconds) {
        if (!captions.isEmpty() && captions.size() != frames.size()) {
            throw new IllegalArgumentException(frames.size() + " frames got " + captions.size() + " captions");
        }
        this.background = background;
        this.frames = List.copyOf(frames);
        this.captions = List.copyOf(captions);
        this.seconds = seconds;
        renderSoon();
    }

    /** Draws attention to the items with these ids, and to no others. */
    public void highlight(String... ids) {
        highlights = Set.copyOf(List.of(ids));
        renderSoon();
    }

    /** The drawing gets smaller rather than taller than this. */
    public void setMaxDrawingHeight(int pixels) {
        maxHeight = pixels;
        renderSoon();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        if (responsive) {
            getElement().executeJs(SCRIPT, canvas, player);
        }
        renderPending = false;
        renderSoon();
    }

    private void resize(double measured) {
        int fitted = (int) Math.max(NARROWEST, Math.min(WIDEST, measured));
        if (fitted != width) {
            width = fitted;
            renderSoon();
        }
    }

    /** Several changes in one request cost one layout. */
    private void renderSoon() {
        if (!renderPending) {
            getUI().ifPresent(ui -> {
                renderPending = true;
                ui.beforeClientResponse(this, context -> render());
            });
        }
    }

    private void render() {
        renderPending = false;
        List<Drawing> shown =
                frames.stream().map(frame -> frame.highlighted(highlights)).toList();
        Picture picture = Picture.of(background.highlighted(highlights), shown, width, maxHeight);
        String title =
                background.title().isEmpty() && !shown.isEmpty() ? shown.get(0).title() : background.title();
        boolean blank = background.items().isEmpty() && shown.isEmpty();
        canvas.setProperty("innerHTML", blank ? "" : Svg.of(picture, title));
        if (responsive) {
            List<String> markup = IntStream.range(0, shown.size())
                    .mapToObj(i -> Svg.frame(picture, i))
                    .toList();
            String framesAndCaptions = Json.compact(Json.tree(List.of(markup, captions)));
            getElement().executeJs("this.playFrames?.(...JSON.parse($0), $1)", framesAndCaptions, seconds);
        }
    }

    /** The browser's report of the width; public only because Vaadin creates it by reflection. */
    @DomEvent("drawing-resized")
    public static final class Resized extends ComponentEvent<DrawingView> {
        private final double width;

        public Resized(DrawingView source, boolean fromClient, @EventData("event.detail") double width) {
            super(source, fromClient);
            this.width = width;
        }
    }
}
