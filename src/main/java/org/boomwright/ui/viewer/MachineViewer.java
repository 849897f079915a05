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
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boomwright.files.grains.Grains;
import org.boomwright.ui.chart.Chart;
import org.jspecify.annotations.Nullable;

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

    /** The keys of {@code frontend/viewer/labels.ts}. */
    private static final List<String> LABELS =
            List.of(("locale view orbit side top linkage overlay trace seeThrough zones"
                            + " save fullScreen clash picture flat play pause time speed playbackSpeed grainColour layers grainsMissing")
                    .split(" "));

    private final String clock = UUID.randomUUID().toString();
    private Supplier<List<Component>> drawings = List::of;
    private List<Component> controls = List.of();
    private UnaryOperator<String> names = UnaryOperator.identity();
    private boolean flat;
    private int stills;
    private volatile @Nullable Grains grains;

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

    /** Replaces the English of its buttons. The texts are asked for by keys that begin with {@code viewer.}. */
    public void setLabels(UnaryOperator<String> keyToText) {
        send(
                "labelsJson",
                LABELS.stream().collect(Collectors.toMap(key -> key, key -> keyToText.apply("viewer." + key))));
    }

    /** Translates the English names of stages and types in the motions that follow. */
    public void setNames(UnaryOperator<String> englishToShown) {
        names = englishToShown;
    }

    final String shown(String englishName) {
        return names.apply(englishName);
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
        List<Stage> named = stages.stream()
                .map(stage -> new Stage(shown(stage.name()), stage.start()))
                .toList();
        send("motionJson", Map.of("times", times, "frames", frames, "readings", readings, "stages", named));
        getElement().setProperty("stillJson", "");
    }

    /** The serial number makes the same pose take effect again after the user has played on. */
    final void setStill(List<Frame> frames, Map<String, Double> readings) {
        send("stillJson", Map.of("frames", frames, "readings", readings, "serial", ++stills));
        getElement().setProperty("stills", stills);
    }

    /** The browser fetches the pieces that it lacks from an address that only this session knows, while this is shown. */
    final void setGrains(@Nullable Grains next) {
        if (next == null) {
            getElement().removeAttribute("grains-url").setProperty("grainsJson", "");
        } else {
            if (!getElement().hasAttribute("grains-url")) {
                getElement().setAttribute("grains-url", (DownloadHandler) this::sendGrains);
            }
            send("grainsJson", Map.of("id", next.id(), "pieces", next.pieces(), "growing", next.growing()));
        }
        grains = next;
    }

    private void sendGrains(DownloadEvent event) throws IOException {
        Grains shown = grains;
        VaadinRequest request = event.getRequest();
        String from = Objects.requireNonNullElse(request.getParameter("from"), "");
        if (shown == null || !shown.id().equals(request.getParameter("id")) || !from.matches("[0-9]{1,9}")) {
            event.getResponse().setStatus(HttpStatusCode.NOT_FOUND.getCode());
            return;
        }
        event.setContentType("application/octet-stream");
        event.getResponse().setHeader("Cache-Control", "no-store");
        event.getResponse().setHeader("Grain-Pieces", String.valueOf(shown.pieces()));
        for (int piece = Integer.parseInt(from); piece < shown.pieces(); piece++) {
            event.getOutputStream().write(shown.piece().apply(piece));
        }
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
