package org.boomwright.ui.loader.variants;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Drive;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.study.loader.StudyVariant;

/** The sets of figures that the grid can show beside each variant. */
enum VariantColumns {
    CRITERIA("Criteria"),
    DATA_SHEET("Data sheet"),
    MARGINS("Constraint margins"),
    DIMENSIONS("Dimensions");

    /**
     * A missing value is NaN, which prints as a dash and sorts last.
     *
     * @param measure present if the figure can be read as a gain
     */
    record Figure(
            String name,
            String unit,
            ToDoubleFunction<StudyVariant> value,
            Function<StudyVariant, String> text,
            Optional<Measure> measure) {
        Figure(String name, String unit, int decimals, ToDoubleFunction<StudyVariant> value) {
            this(name, unit, value, variant -> Numbers.fixed(value.applyAsDouble(variant), decimals), Optional.empty());
        }
    }

    private final String label;

    VariantColumns(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    List<Figure> figures(LoaderStudy study, List<LinkageType> types, List<OwnCriterion> own) {
        return switch (this) {
            case CRITERIA ->
                Stream.concat(
                                study.shown().stream().map(VariantColumns::measure),
                                own.stream().map(VariantColumns::own))
                        .toList();
            case DATA_SHEET ->
                Measure.FIGURES.stream().map(VariantColumns::measure).toList();
            case MARGINS ->
                Coverage.of(study).checked().stream()
                        .map(VariantColumns::margin)
                        .toList();
            case DIMENSIONS ->
                Stream.concat(
                                Stream.of(Drive.values()).map(VariantColumns::cylinder),
                                LinkageType.dimensionsOf(types).stream().map(VariantColumns::dimension))
                        .toList();
        };
    }

    static int decimals(Constraint constraint) {
        return switch (constraint.unit()) {
            case "m/s" -> 3;
            case "s" -> 2;
            case "kg" -> 0;
            default -> 1;
        };
    }

    private static Figure measure(Measure measure) {
        ToDoubleFunction<StudyVariant> value = variant -> variant.value(measure).orElse(Double.NaN);
        return new Figure(
                measure.plainName(),
                (Measure.CRITERIA.contains(measure) ? measure.key() + ", " : "") + measure.unit(),
                value,
                variant -> Numbers.fixed(value.applyAsDouble(variant), measure.decimals()),
                Optional.of(measure));
    }

    private static Figure own(OwnCriterion own) {
        ToDoubleFunction<StudyVariant> value =
                variant -> own.value(variant.id()).orElse(Double.NaN);
        return new Figure(
                own.name(),
                own.id() + (own.unit().isEmpty() ? "" : ", " + own.unit()),
                value,
                variant -> own.value(variant.id()).isPresent()
                        ? Numbers.plain(value.applyAsDouble(variant))
                        : Numbers.fixed(Double.NaN, 0),
                Optional.empty());
    }

    private static Figure margin(Constraint constraint) {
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
                variant -> variant.design().cylinder(drive).label(),
                Optional.empty());
    }

    private static Figure dimension(Dimension dimension) {
        return new Figure(
                dimension.plainName(),
                dimension.symbol() + ", " + dimension.unit(),
                dimension.isAngle() ? 2 : 1,
                variant -> variant.type()
                        .dimension(dimension.key())
                        .map(own ->
                                own.toUnit(variant.design().linkage().geometry().get(own)))
                        .orElse(Double.NaN));
    }
}
