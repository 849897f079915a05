package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Machine;
import org.boomwright.loader.analysis.cycle.Pile;

/** The pile's slope and strength. */
final class PileFields extends Div {
    private final AddressedFields.Entry slope;
    private final AddressedFields.Entry internalFriction;
    private final AddressedFields.Entry wallFriction;
    private final AddressedFields.Entry cohesion;
    private final AddressedFields.Entry edgeThickness;

    PileFields(AddressedFields fields, Machine machine) {
        Pile usual = Pile.gravel(machine);
        slope = fields.number("slope", "Pile slope", "°", Math.toDegrees(usual.slope()), 20, 70);
        internalFriction =
                fields.number("friction", "Internal friction", "°", Math.toDegrees(usual.internalFriction()), 5, 50);
        wallFriction = fields.number("steel", "Friction on steel", "°", Math.toDegrees(usual.wallFriction()), 0, 35);
        cohesion = fields.number("cohesion", "Cohesion", "kPa", usual.cohesion() / 1e3, 0, 200);
        edgeThickness = fields.number("edge", "Edge thickness", "mm", Math.rint(usual.edgeThickness() * 1e3), 1, 300);
        addClassNames("row", "analysis-settings");
        add(slope.field, internalFriction.field, wallFriction.field, cohesion.field, edgeThickness.field);
    }

    Pile pile() {
        return new Pile(
                slope.radians(),
                internalFriction.radians(),
                wallFriction.radians(),
                cohesion.value() * 1e3,
                edgeThickness.value() / 1e3);
    }

    String describe() {
        return "Reece's earthmoving equation with McKyes's trial wedge, for a slope of " + Numbers.plain(slope.value())
                + "°, internal friction " + Numbers.plain(internalFriction.value()) + "°, friction on steel "
                + Numbers.plain(wallFriction.value()) + "°, cohesion " + Numbers.plain(cohesion.value())
                + " kPa and an edge of "
                + Numbers.plain(edgeThickness.value()) + " mm.";
    }
}
