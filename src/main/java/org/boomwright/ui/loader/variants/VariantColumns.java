package org.boomwright.ui.loader.variants;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.study.loader.StudyVariant;

/** The sets of figures that the grid can show beside each variant. */
enum VariantColumns {
    CRITERIA("Criteria"),
    MARGINS("Constraint margins"),
    DIMENSIONS("Dimensions");

    /** A missing value is NaN, which prints as a dash and sorts last. */
    record Figure(String name, String unit, ToDoubleFunction<StudyVariant> value, Function<StudyVariant, String> text) {
        Figure(String name, String unit, int decimals, ToDoubleFunction<StudyVariant> value) {
            this(name, unit, value, variant -> Numbers.fixed(value.applyAsDouble(variant), decimals));
        }
    }

    private final String label;

    VariantColumns(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    List<Figure> figures() {
        return switch (this) {
            case CRITERIA ->
                Stream.of(LoaderCriterion.values())
                        .map(VariantColumns::criterion)
                        .toList();
            case MARGINS ->
                Stream.of(Constraint.values()).map(VariantColumns::margin).toList();
            case DIMENSIONS ->
                Stream.concat(
                                Stream.of(Drive.values()).map(VariantColumns::cylinder),
                                Stream.of(Parameter.values()).map(VariantColumns::dimension))
                        .toList();
        };
    }

    static int decimals(Constraint constraint) {
        return constraint.unit().equals("m/s") ? 3 : 1;
    }

    static Figure criterion(LoaderCriterion criterion) {
        return new Figure(
                criterion.plainName(),
                criterion.symbol() + ", " + criterion.unit(),
                criterion.decimals(),
                variant -> variant.scores().map(scores -> scores.get(criterion)).orElse(Double.NaN));
    }

    static Figure margin(Constraint constraint) {
        return new Figure(
                constraint.plainName(),
                constraint.unit(),
                decimals(constraint),
                variant -> variant.margin(constraint).orElse(Double.NaN));
    }

    private static Figure cylinder(Drive drive) {
        return new Figure(
                drive.plainName() + " cylinder",
                "bore/rod, mm",
                variant -> variant.design().cylinder(drive).bore(),
                variant -> variant.design().cylinder(drive).label());
    }

    private static Figure dimension(Parameter parameter) {
        return new Figure(
                parameter.plainName(),
                parameter.symbol() + ", " + parameter.unit(),
                parameter.isAngle() ? 2 : 1,
                variant -> parameter.toUnit(variant.design().linkage().get(parameter)));
    }
}
