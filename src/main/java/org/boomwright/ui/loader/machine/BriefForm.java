package org.boomwright.ui.loader.machine;

import static org.boomwright.loader.study.StudyValue.BROCHURE_BOOM_LENGTH;
import static org.boomwright.loader.study.StudyValue.BROCHURE_BUCKET;
import static org.boomwright.loader.study.StudyValue.BROCHURE_MASS;
import static org.boomwright.loader.study.StudyValue.BROCHURE_PIVOT_HEIGHT;
import static org.boomwright.loader.study.StudyValue.BROCHURE_WHEELBASE;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.sizing.Brief;
import org.boomwright.loader.sizing.Material;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.loader.sizing.Sizing;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.loader.study.Section;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.Tyre;
import org.boomwright.study.Studies;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.QueryValues;
import org.boomwright.ui.widgets.Widgets;

/** Asks for a brochure's figures. What the designer leaves empty follows from the rest, and shows as a placeholder. */
final class BriefForm extends Div {
    private static final double FIRST_TONNES = 15;

    private final Sizing sizing;
    private final DecimalField mass = new DecimalField(BROCHURE_MASS.label(), "t", FIRST_TONNES)
            .between(Brief.LIGHTEST_TONNES, Brief.HEAVIEST_TONNES);
    private final Map<StudyValue, DecimalField> figures = new EnumMap<>(StudyValue.class);
    private final TextField tyre = new TextField("Tyre");
    private final Select<Material> material;
    private final DecimalField density =
            new DecimalField("Bulk density", "kg/m³").between(Brief.LOWEST_DENSITY, Brief.HIGHEST_DENSITY);
    private final TextField name = new TextField("Study name");
    private final Details more;

    /** Every typed field, by its name in the page's address. */
    private final Map<String, TextField> addressed = new LinkedHashMap<>();

    BriefForm(Sizing sizing, QueryParameters query, Runnable onChange) {
        this.sizing = sizing;
        addClassName("brief-form");
        material = Widgets.select(
                "Material",
                List.of(Material.values()),
                Material::plainName,
                QueryValues.option(query.getSingleParameter("material"), Material.SAND_AND_GRAVEL));
        material.addValueChangeListener(change -> onChange.run());
        tyre.setManualValidation(true);
        tyre.setPlaceholder("such as 23.5R25");
        name.setMaxLength(Studies.LONGEST_NAME);
        name.addClassName("whole-row");

        Div main = Layouts.fields(mass);
        Div rest = Layouts.fields();
        addressed.putAll(Map.of("mass", mass, "tyre", tyre, "density", density, "name", name));
        for (StudyValue figure : Section.BROCHURE.members()) {
            if (figure != BROCHURE_MASS) {
                DecimalField field =
                        new DecimalField(figure.label(), figure.unit().symbol());
                field.setTitle(figure.meaning());
                figures.put(figure, field);
                addressed.put(
                        figure == BROCHURE_BUCKET ? "volume" : figure.path().replaceAll(".*\\.|_.*", ""), field);
                (figure == BROCHURE_BOOM_LENGTH || figure == BROCHURE_PIVOT_HEIGHT ? rest : main).add(field);
            }
            if (figure == BROCHURE_WHEELBASE) {
                main.add(tyre);
            }
        }
        main.add(material);
        rest.add(density, name);
        addressed.forEach((key, field) -> {
            query.getSingleParameter(key).ifPresent(field::setValue);
            field.addValueChangeListener(change -> onChange.run());
        });
        more = new Details("Boom, density and name", rest);
        more.setOpened(rest.getChildren().anyMatch(field -> !((TextField) field).isEmpty()));
        add(main, more);
    }

    /** What is typed, so that a reload shows the same. */
    QueryParameters query() {
        Map<String, String> typed = new LinkedHashMap<>();
        addressed.forEach((key, field) -> field.getOptionalValue().ifPresent(text -> typed.put(key, text)));
        typed.put("material", material.getValue().name());
        return QueryParameters.simple(typed);
    }

    /** Marks the field at fault and throws, if there is one; the error names it by its label. */
    Proposal proposal() {
        tyre.setInvalid(false);
        try {
            density.setPlaceholder(Numbers.plain(material.getValue().density()));
            Proposal proposal = sizing.propose(
                    name.getValue(),
                    brochure(),
                    density.optionalNumber().orElse(material.getValue().density()));
            showEstimates(proposal);
            return proposal;
        } catch (InputException e) {
            InputException fault = StudyValue.renamed(e, value -> "“" + value.label() + "”");
            String label = fault.place().replaceAll("[“”]", "");
            addressed.values().stream()
                    .filter(field -> field.getLabel().equals(label))
                    .forEach(field -> {
                        // The narrow field only points at the message below the form.
                        field.setErrorMessage("");
                        field.setInvalid(true);
                        more.setOpened(more.isOpened()
                                || more.getContent().anyMatch(field.getParent().orElseThrow()::equals));
                    });
            throw new InputException(label, fault.problem());
        }
    }

    /** The study's keys, beside the brochure's, whose values the designer typed, and which are therefore no estimates. */
    List<String> givenPaths() {
        return density.isEmpty() ? List.of() : List.of(StudyValue.MATERIAL_DENSITY.path());
    }

    private Brochure brochure() {
        Brochure brochure = Brochure.EMPTY.with(BROCHURE_MASS, mass.number() * 1e3);
        for (Map.Entry<StudyValue, DecimalField> figure : figures.entrySet()) {
            OptionalDouble typed = figure.getValue().optionalNumber();
            if (typed.isPresent()) {
                brochure = brochure.with(
                        figure.getKey(), figure.getKey().checked(figure.getKey().label(), typed.getAsDouble()));
            }
        }
        return tyre.getValue().isBlank() ? brochure : brochure.withTyre(Tyre.parse(tyre.getLabel(), tyre.getValue()));
    }

    private void showEstimates(Proposal proposal) {
        for (BrochureSheet.Row row : BrochureSheet.ofMachine(proposal.study()).rows()) {
            DecimalField field = figures.get(row.figure());
            if (field != null) {
                field.setPlaceholder(row.written(row.achieved().isPresent() ? row.achieved() : row.required()));
                field.setHelperText(
                        Math.abs(row.deviation().orElse(0)) > BrochureSheet.CLOSE_ENOUGH
                                ? "Model: " + row.written(row.achieved())
                                : null);
            }
        }
        if (name.getValue().isBlank()) {
            name.setPlaceholder(proposal.study().name());
        }
    }
}
