package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.loader.pictures.ClearanceDrawing;

/** The worst clash of each variant, with a button that goes to its pose. */
final class ClashList extends Div {
    ClashList(Lineup lineup, Consumer<Stance> goTo) {
        addClassName("clash-list");
        if (lineup.study().packaging().isEmpty()) {
            add(Layouts.hint("This study does not check clearances, so no clash is shown."));
            return;
        }
        for (Lineup.Entrant entrant : lineup.entrants()) {
            ClearanceDrawing.worst(new Clearances(entrant.loader(), Resolution.FULL).least())
                    .ifPresent(clash -> add(row(entrant.name(), clash, goTo)));
        }
        if (getComponentCount() == 0) {
            add(Layouts.hint("No parts clash anywhere in the working range."));
        }
    }

    private static Div row(String name, Clearance clash, Consumer<Stance> goTo) {
        Pose pose = clash.pose();
        Button show = Buttons.plain("Show", () -> goTo.accept(new Stance(pose.boomAngle(), pose.floorAngle())));
        show.setAriaLabel("Show the worst pose of " + name);
        show.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_ERROR);
        return new Div(new Span(name + " · " + ClearanceDrawing.words(clash)), show);
    }
}
