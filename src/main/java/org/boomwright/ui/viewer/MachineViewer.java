package org.boomwright.ui.viewer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.DebouncePhase;
import com.vaadin.flow.shared.Registration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boomwright.ui.chart.Chart;

/**
 * Machines in 3D, each in its own pane, with orbit, side and top views, a tip trace and playback. Playing costs no
 * traffic. It is as wide as its parent and 30 rem high unless given a size. A browser without WebGL gets side-view
 * drawings instead.
 */
@Tag("bw-machine-viewer")
@JsModule("./viewer/bw-machine-viewer.ts")
@NpmPackage(value = "three", version = "0.187.0")
@NpmPackage(value = "@types/three", version = "0.187.0", dev = true)
public abstract class MachineViewer extends Component implements HasSize {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PLAYHEAD_MILLIS = 300;
    /** While it plays, the next time waits for the answer to the last, so that a slow line never fills up. */
    private static final String ONE_AT_A_TIME =
            "!element.playback.playing || (!element.unanswered && (element.unanswered = true))";

    private final String clock = UUID.randomUUID().toString();
    private Supplier<List<Component>> drawings = List::of;
    private List<Component> controls = List.of();
    private boolean flat;
    private int stills;

    MachineViewer(String label) {
        getElement()
                .setProperty("clock", clock)
                .setProperty("label", label)
                .setProperty("autoplay", true)
                .setProperty("stills", 0);
    }

    /** Whether the first motion starts by itself, as it does unless the user's system asks for less motion. */
    public void setAutoplay(boolean autoplay) {
        getElement().setProperty("autoplay", autoplay);
    }

    /** Moves the cursor of a chart whose x axis is the motion's time in seconds. A click on the chart seeks. */
    public void drive(Chart chart) {
        drive(chart, "time");
    }

    /** Pauses at a time of the motion. */
    public void seek(double time) {
        getElement().callJsFunction("seek", time);
    }

    /** Hears the time of the motion a few times a second while it changes, and where it comes to rest. */
    public Registration addTimeListener(DoubleConsumer listener) {
        return getElement()
                .addEventListener("playhead", event -> {
                    getElement().executeJs("this.unanswered = false");
                    double time = event.getEventData().getNumber("event.detail");
                    // A time that set out before the latest still pose arrived must not undo that pose.
                    if (Double.isFinite(time) && event.getEventData().getNumber("element.stills") == stills) {
                        listener.accept(time);
                    }
                })
                .addEventData("event.detail")
                .addEventData("element.stills")
                .setFilter(ONE_AT_A_TIME)
                .debounce(PLAYHEAD_MILLIS, DebouncePhase.INTERMEDIATE, DebouncePhase.TRAILING);
    }

    final void drive(Chart chart, String reading) {
        chart.follow(clock, reading);
    }

    static <F> List<Double> sharedTimes(Collection<List<F>> motions, Function<F, Double> time) {
        List<List<Double>> distinct = motions.stream()
                .map(frames -> frames.stream().map(time).toList())
                .distinct()
                .toList();
        if (distinct.size() != 1) {
            throw new IllegalArgumentException("Motions that play in step need frames at the same times");
        }
        return distinct.get(0);
    }

    final void setModels(List<Model> models) {
        send("modelsJson", models);
    }

    final void setMotion(
            List<Double> times, List<List<Frame>> frames, Map<String, List<Double>> readings, List<Stage> stages) {
        send("motionJson", Map.of("times", times, "frames", frames, "readings", readings, "stages", stages));
        getElement().setProperty("stillJson", "");
    }

    /** The serial number makes the same pose take effect again after the user has played on. */
    final void setStill(List<Frame> frames, Map<String, Double> readings) {
        send("stillJson", Map.of("frames", frames, "readings", readings, "serial", ++stills));
        getElement().setProperty("stills", stills);
    }

    /** The drawings are made only for a browser that needs them; the controls go below them. */
    final void setDrawings(Supplier<List<Component>> drawings, Component... controls) {
        this.drawings = drawings;
        this.controls = List.of(controls);
        showDrawings();
    }

    private void showDrawings() {
        if (flat) {
            Div grid = new Div(drawings.get().toArray(Component[]::new));
            grid.getStyle()
                    .set("display", "grid")
                    .set("gap", "var(--lumo-space-m)")
                    .set("grid-template-columns", "repeat(auto-fit, minmax(min(20rem, 100%), 1fr))");
            getElement()
                    .removeAllChildren()
                    .appendChild(grid.getElement(), new Div(controls.toArray(Component[]::new)).getElement());
        }
    }

    @ClientCallable
    final void webGlMissing() {
        flat = true;
        getElement().setProperty("flat", true);
        showDrawings();
    }

    private void send(String property, Object value) {
        try {
            getElement().setProperty(property, JSON.writeValueAsString(value));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("The viewer's " + property + " cannot be written", e);
        }
    }
}
