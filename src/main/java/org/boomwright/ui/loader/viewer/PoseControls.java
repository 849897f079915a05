package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.widgets.Widgets;

/** The sliders for boom and bucket, and a button for each key pose. Forks follow the boom, so they have no slider. */
final class PoseControls extends Div {
    private final AngleSlider boom = new AngleSlider("Boom angle", 1);
    private final AngleSlider bucket = new AngleSlider("Bucket floor angle", 1);
    private final Lineup lineup;
    private final Interval lift;
    private final Consumer<Stance> moved;
    private final Consumer<Stance> settled;
    private Stance stance = new Stance(0, 0);

    /** One listener hears every move; the other only where the user comes to rest. */
    PoseControls(Lineup lineup, Tool tool, Consumer<Stance> moved, Consumer<Stance> settled) {
        this.lineup = lineup;
        lift = tool.lift(lineup.study());
        this.moved = moved;
        this.settled = settled;
        addClassName("pose-controls");
        Div keyPoses = Widgets.div("row key-poses");
        tool.keyStances(lineup.study()).forEach(key -> keyPoses.add(button(key.name(), key.stance())));

        keyPoses.getElement().setAttribute("role", "group").setAttribute("aria-label", "Key poses");
        add(keyPoses, boom, bucket);
        bucket.setVisible(tool == Tool.BUCKET);
        boom.onMove(angle -> {
            stance = new Stance(angle, stance.floorAngle());
            bucket.set(swing(angle), stance.floorAngle());
            moved.accept(stance);
        });
        // A bucket pushed to its end stays there while the boom moves, as it does with its cylinder held.
        bucket.onMove(angle -> {
            stance = new Stance(
                    stance.boomAngle(), angle >= swing(stance.boomAngle()).max() ? Stance.ROLLED_BACK : angle);
            moved.accept(stance);
        });
        boom.onRelease(() -> settled.accept(stance));
        bucket.onRelease(() -> settled.accept(stance));
    }

    /** Moves the sliders without telling the listeners. */
    void show(Stance shown) {

        stance = new Stance(lift.clamp(shown.boomAngle()), shown.floorAngle());
        boom.set(lift, stance.boomAngle());
        bucket.set(swing(stance.boomAngle()), stance.floorAngle());
    }

    /** Goes to a pose as if the user had set it. */
    void choose(Stance chosen) {
        show(chosen);
        moved.accept(stance);
        settled.accept(stance);
    }

    /** As far as any of the variants can turn its bucket. */
    private Interval swing(double boomAngle) {
        double back = lineup.entrants().stream()
                .mapToDouble(entrant ->
                        entrant.loader().range().floorAngles(boomAngle).max())
                .max()
                .orElseThrow();
        return new Interval(lineup.study().requirements().dumpAngle(), back);
    }

    private Button button(String name, Stance pose) {
        Button button = Buttons.plain(name, () -> choose(pose));
        button.addThemeVariants(ButtonVariant.LUMO_SMALL);
        return button;
    }
}
