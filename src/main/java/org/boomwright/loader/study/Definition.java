package org.boomwright.loader.study;

import java.util.Objects;
import java.util.OptionalDouble;
import org.boomwright.calculators.Unit;
import org.boomwright.loader.drawing.Feature;
import org.jspecify.annotations.Nullable;

/** One entry of {@link StudyValue}. Unless it says otherwise, it is required, published, and the same at any size. */
final class Definition {
    record Field(Section section, String label, Feature feature) {}

    final String path;
    final String key;
    final Unit unit;
    final ValueRange range;
    String meaning = "";
    Scaling scaling = Scaling.NONE;
    StudyValue.Source source = StudyValue.Source.PUBLISHED;
    boolean optional;
    OptionalDouble exampleDefault = OptionalDouble.empty();
    StudyValue.@Nullable Words words;
    private @Nullable Field field;

    private Definition(String path, ValueRange range) {
        this.path = path;
        this.key = path.replaceFirst("\\[\\d+]$", "");
        this.unit = Unit.ofKey(key);
        this.range = range;
    }

    static Definition at(String path, ValueRange range) {
        return new Definition(path, range);
    }

    Field field() {
        return Objects.requireNonNull(field, path);
    }

    Definition field(Section section, String label, Feature feature) {
        field = new Field(section, label, feature);
        return this;
    }

    Definition means(String text) {
        meaning = text;
        return this;
    }

    Definition scales(Scaling rule) {
        scaling = rule;
        return this;
    }

    Definition derived() {
        source = StudyValue.Source.DERIVED;
        return this;
    }

    Definition assumed() {
        source = StudyValue.Source.ASSUMED;
        return this;
    }

    Definition optional() {
        optional = true;
        return this;
    }

    Definition byDefault(double inExample) {
        exampleDefault = OptionalDouble.of(unit.toSi(inExample));
        return optional();
    }

    Definition worded(String off, String on) {
        words = new StudyValue.Words(off, on);
        return this;
    }
}
