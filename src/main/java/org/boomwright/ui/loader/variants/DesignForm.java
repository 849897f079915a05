package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.widgets.Widgets;

/** The two cylinders and the dimensions of a design, reporting each change while it is typed. */
final class DesignForm extends Div {
    private final Map<Dimension, DecimalField> dimensions = new LinkedHashMap<>();
    private final Select<Cylinder> boomCylinder;
    private final Select<Cylinder> bucketCylinder;
    private final Design start;

    DesignForm(LoaderStudy study, Design start, Consumer<Design> changed, Consumer<Dimension> focused) {
        this.start = start;
        addClassName("fields");
        boomCylinder = cylinders(study, Drive.BOOM);
        bucketCylinder = cylinders(study, Drive.BUCKET);
        add(boomCylinder, bucketCylinder);
        for (Dimension dimension : start.linkage().type().dimensions()) {
            DecimalField field = new DecimalField(
                    dimension.plainName(),
                    dimension.unit(),
                    dimension.toUnit(start.linkage().geometry().get(dimension)));
            field.setId(dimension.key());
            field.setPrefixComponent(new Span(dimension.symbol()));
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addFocusListener(focus -> focused.accept(dimension));
            dimensions.put(dimension, field);
            add(field);
        }
        Stream.<HasValue<?, ?>>concat(Stream.of(boomCylinder, bucketCylinder), dimensions.values().stream())
                .forEach(field ->
                        field.addValueChangeListener(change -> validDesign().ifPresent(changed)));
    }

    /** Throws an {@code InputException} for the first field that holds no usable number. */
    Design design() {
        return new Design(
                Linkage.of(start.linkage().type(), this::typed), boomCylinder.getValue(), bucketCylinder.getValue());
    }

    private Optional<Design> validDesign() {
        try {
            return Optional.of(design());
        } catch (InputException shownAtTheField) {
            return Optional.empty();
        }
    }

    private double typed(Dimension dimension) {
        DecimalField field = Objects.requireNonNull(dimensions.get(dimension));
        try {
            double value = dimension.checked(dimension.plainName(), field.number());
            // A field shows twelve digits, and their rounding is no edit.
            double before = start.linkage().geometry().get(dimension);
            return field.getValue().equals(Numbers.plain(dimension.toUnit(before))) ? before : value;
        } catch (InputException e) {
            field.showProblem(e.problem());
            throw e;
        }
    }

    private Select<Cylinder> cylinders(LoaderStudy study, Drive drive) {
        return Widgets.select(
                drive.plainName() + " cylinder, bore/rod",
                Stream.concat(study.catalogue().cylinders().stream(), Stream.of(start.cylinder(drive)))
                        .distinct()
                        .toList(),
                cylinder -> cylinder.label() + (study.catalogue().lists(cylinder) ? " mm" : " mm, estimated"),
                start.cylinder(drive));
    }
}
