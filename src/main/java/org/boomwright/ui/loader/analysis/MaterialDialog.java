package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.grains.Material;
import org.boomwright.grains.Surface;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;

/** The form for the user's own grain material. */
final class MaterialDialog {
    private MaterialDialog() {}

    private record SurfaceFields(DecimalField restitution, DecimalField friction, DecimalField rolling) {
        SurfaceFields(Surface surface, String on) {
            this(
                    field("Restitution" + on, "", surface.restitution(), 0.01, 1),
                    field("Friction" + on, "", surface.friction(), 0, 2),
                    field(on.isEmpty() ? "Rolling friction" : "Rolling" + on, "", surface.rolling(), 0, 2));
        }

        Surface surface() {
            return new Surface(restitution.number(), friction.number(), rolling.number());
        }
    }

    static void open(Material material, Consumer<Material> keep) {
        DecimalField smallest = field("Smallest grain", "mm", material.smallest() * 1e3, 1, 2000);
        DecimalField largest = field("Largest grain", "mm", material.largest() * 1e3, 1, 2000);
        DecimalField density = field("Density of a grain", "kg/m³", material.density(), 50, 25_000);
        DecimalField modulus = field("Shear modulus", "MPa", material.shearModulus() / 1e6, 0.1, 1e6);
        DecimalField poisson = field("Poisson’s ratio", "", material.poisson(), 0, 0.5);
        SurfaceFields grain = new SurfaceFields(material.grain(), "");
        SurfaceFields steel = new SurfaceFields(material.steel(), " on steel");
        Runnable save = () -> {
            double least = smallest.number() / 1e3;
            double most = largest.number() / 1e3;
            if (most < least) {
                throw new InputException("Largest grain", "must not be smaller than the smallest");
            }
            keep.accept(Material.of(
                    least,
                    most,
                    density.number(),
                    modulus.number() * 1e6,
                    poisson.number(),
                    grain.surface(),
                    steel.surface()));
        };
        Div fields = Layouts.fields(smallest, largest, density, modulus, poisson);
        List.of(grain, steel).forEach(surface -> fields.add(surface.restitution, surface.friction, surface.rolling));
        Paragraph hint =
                Layouts.hint("A settled pile has about 0.57 of its grains’ density. Grains of half the size take eight"
                        + " times as long to compute, and four times the shear modulus takes twice as long.");
        Dialogs.form("Your own material", "Save", save, fields, hint).setWidth("44rem");
    }

    private static DecimalField field(String label, String unit, double value, double lowest, double highest) {
        return new DecimalField(label, unit, Numbers.rounded(value, 4)).between(lowest, highest);
    }
}
