package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.sizing.Brief;
import org.boomwright.loader.sizing.Material;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.loader.sizing.Sizing;
import org.boomwright.study.Studies;
import org.boomwright.ui.kit.DecimalField;

/** Asks for the size of a new loader. What the designer leaves empty follows from the rest, and shows as a placeholder. */
final class BriefForm extends Div {
    private static final double FIRST_TONNES = 15;

    private final Sizing sizing;
    private final DecimalField mass =
            new DecimalField("Operating mass", "t", FIRST_TONNES).between(Brief.LIGHTEST_TONNES, Brief.HEAVIEST_TONNES);
    private final DecimalField volume = new DecimalField(Brief.VOLUME, "m³").positive();
    private final Select<Material> material = new Select<>();
    private final DecimalField density =
            new DecimalField("Bulk density", "kg/m³").between(Brief.LOWEST_DENSITY, Brief.HIGHEST_DENSITY);
    private final TextField name = new TextField("Study name");

    BriefForm(Sizing sizing, QueryParameters query, Runnable onChange) {
        this.sizing = sizing;
        addClassName("brief-form");
        material.setLabel("Material");
        material.setItems(Material.values());
        material.setItemLabelGenerator(Material::plainName);
        material.setValue(Arrays.stream(Material.values())
                .filter(each -> query.getSingleParameter("material").equals(Optional.of(each.name())))
                .findFirst()
                .orElse(Material.SAND_AND_GRAVEL));
        volume.setHelperText("Leave it empty for the usual size.");
        density.setHelperText("Leave it empty for a typical value.");
        name.setMaxLength(Studies.LONGEST_NAME);
        query.getSingleParameter("mass").ifPresent(mass::setValue);
        query.getSingleParameter("volume").ifPresent(volume::setValue);
        query.getSingleParameter("density").ifPresent(density::setValue);
        query.getSingleParameter("name").ifPresent(name::setValue);
        List.of(mass, volume, density, name).forEach(field -> field.addValueChangeListener(change -> onChange.run()));
        material.addValueChangeListener(change -> onChange.run());
        add(mass, volume, material, density, name);
    }

    /** What is typed, so that a reload shows the same. */
    QueryParameters query() {
        QueryParameters query = QueryParameters.of("mass", mass.getValue())
                .merging("material", material.getValue().name());
        query = volume.isEmpty() ? query : query.merging("volume", volume.getValue());
        query = density.isEmpty() ? query : query.merging("density", density.getValue());
        return name.isEmpty() ? query : query.merging("name", name.getValue());
    }

    /** Marks the field at fault and throws, if there is one. */
    Proposal proposal() {
        double kilograms = mass.number() * 1e3;
        double bulkDensity = density.optionalNumber().orElse(material.getValue().density());
        double usualVolume = sizing.usualVolume(kilograms, bulkDensity);
        density.setPlaceholder(Numbers.plain(material.getValue().density()));
        volume.setPlaceholder(Numbers.plain(usualVolume));
        Brief brief = new Brief(kilograms, volume.optionalNumber().orElse(usualVolume), bulkDensity);
        String usualName = Numbers.significant(kilograms / 1e3, 4) + " t wheel loader, "
                + Numbers.significant(brief.bucketVolume(), 3) + " m³ bucket";
        name.setPlaceholder(usualName);
        try {
            return sizing.propose(name.getValue().isBlank() ? usualName : name.getValue(), brief);
        } catch (InputException e) {
            if (e.place().equals(Brief.VOLUME)) {
                volume.showProblem(e.problem());
            }
            throw e;
        }
    }

    /** The study's keys whose values the designer typed, and which are therefore no estimates. */
    List<String> givenPaths() {
        List<String> paths = new ArrayList<>();
        volume.optionalNumber().ifPresent(given -> paths.add("machine.bucket.volume_m3"));
        density.optionalNumber().ifPresent(given -> paths.add("site.materialDensity_kg_m3"));
        return paths;
    }
}
