package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.InputException;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.ui.kit.DecimalField;

/** The two cylinders and the 14 dimensions of a design, reporting each change while it is typed. */
final class DesignForm extends Div {
    private final Map<Parameter, DecimalField> dimensions = new EnumMap<>(Parameter.class);
    private final Select<Cylinder> boomCylinder;
    private final Select<Cylinder> bucketCylinder;
    private final Design start;

    DesignForm(LoaderStudy study, Design start, Consumer<Design> changed, Consumer<Parameter> focused) {
        this.start = start;
        addClassName("fields");
        boomCylinder = cylinders(study, Drive.BOOM);
        bucketCylinder = cylinders(study, Drive.BUCKET);
        add(boomCylinder, bucketCylinder);
        for (Parameter parameter : Parameter.values()) {
            DecimalField field = new DecimalField(
                    parameter.plainName(),
                    parameter.unit(),
                    parameter.toUnit(start.linkage().get(parameter)));
            field.setId(parameter.key());
            field.setPrefixComponent(new Span(parameter.symbol()));
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addFocusListener(focus -> focused.accept(parameter));
            dimensions.put(parameter, field);
            add(field);
        }
        Stream.<HasValue<?, ?>>concat(Stream.of(boomCylinder, bucketCylinder), dimensions.values().stream())
                .forEach(field ->
                        field.addValueChangeListener(change -> validDesign().ifPresent(changed)));
    }

    /** Throws an {@code InputException} for the first field that holds no usable number. */
    Design design() {
        return new Design(Linkage.of(this::dimension), boomCylinder.getValue(), bucketCylinder.getValue());
    }

    private Optional<Design> validDesign() {
        try {
            return Optional.of(design());
        } catch (InputException shownAtTheField) {
            return Optional.empty();
        }
    }

    private double dimension(Parameter parameter) {
        DecimalField field = Objects.requireNonNull(dimensions.get(parameter));
        try {
            return parameter.checked(parameter.plainName(), field.number());
        } catch (InputException e) {
            field.showProblem(e.problem());
            throw e;
        }
    }

    private Select<Cylinder> cylinders(LoaderStudy study, Drive drive) {
        Select<Cylinder> select = new Select<>();
        select.setLabel(drive.plainName() + " cylinder, bore/rod");
        select.setItems(Stream.concat(study.catalogue().cylinders().stream(), Stream.of(start.cylinder(drive)))
                .distinct()
                .toList());
        select.setItemLabelGenerator(
                cylinder -> cylinder.label() + (study.catalogue().lists(cylinder) ? " mm" : " mm, estimated"));
        select.setValue(start.cylinder(drive));
        return select;
    }
}
