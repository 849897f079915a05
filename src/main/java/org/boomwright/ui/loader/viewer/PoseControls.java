package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;

/** The sliders for boom and bucket, and a button for each key pose. */
final class PoseControls extends Div {
    private final AngleSlider boom = new AngleSlider("Boom angle", 1);
    private final AngleSlider bucket = new AngleSlider("Bucket floor angle", 1);
    private final Lineup lineup;
    private final Consumer<Stance> moved;
    private final Consumer<Stance> settled;
    private Stance stance = new Stance(0, 0);

    /** One listener hears every move; the other only where the user comes to rest. */
    PoseControls(Lineup lineup, Consumer<Stance> moved, Consumer<Stance> settled) {
        this.lineup = lineup;
        this.moved = moved;
        this.settled = settled;
        addClassName("pose-controls");
        KeyPoses key = lineup.study().keyPoses();
        Div keyPoses = Layouts.row(
                button("Dig", new Stance(key.lowest(), 0)),
                button("Ground", new Stance(key.ground(), 0)),
                button("Carry", new Stance(key.carry(), Stance.ROLLED_BACK)),
                button("Top", new Stance(key.top(), Stance.ROLLED_BACK)),
                button(
                        "Dump",
                        new Stance(key.top(), lineup.study().requirements().dumpAngle())));
        keyPoses.addClassName("key-poses");
        keyPoses.getElement().setAttribute("role", "group").setAttribute("aria-label", "Key poses");
        add(keyPoses, boom, bucket);
        boom.onMove(angle -> {
            stance = new Stance(angle, stance.floorAngle());
            bucket.set(swing(angle), stance.floorAngle());
            moved.accept(stance);
        });
        // A bucket pushed to its end stays there while the boom moves, as it does with its cylinder fully out.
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
        Interval lift = lineup.study().keyPoses().lift();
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
