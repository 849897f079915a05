package org.boomwright.files.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.StudyValue;

/**
 * Finds study values that are in range, but far from what a loader of that size has, as after a slip of the unit or of
 * the decimal mark. The yardstick is the 15 t example, scaled to the study's main lengths.
 */
final class Implausible {
    /** Under ten, so that bar in the place of MPa is caught. */
    private static final double TIGHT = 8;

    private static final double LOOSE = 100;
    /** Positions, margins and settings, which may be as small as the designer likes. */
    private static final Pattern FREE = Pattern.compile(
            ".*(centre_m|AxleX|Pivot_m\\[0|Tolerance|digDepth|Volume_l|criteria\\.(force|cycle)|packaging|heel|amping|stopAfter|Speed).*");

    private Implausible() {}

    static List<String> in(LoaderStudy study, Function<StudyValue, String> name) {
        LoaderStudy example = LoaderExample.checkedStudy();
        // The median, since the faulty value may be among these.
        double scale = Stream.of(
                        StudyValue.BOOM_LENGTH,
                        StudyValue.BUCKET_LENGTH,
                        StudyValue.WHEEL_RADIUS,
                        StudyValue.PIVOT_HEIGHT,
                        StudyValue.WIDTH_OVER_TYRES)
                .mapToDouble(length -> study.get(length) / example.get(length))
                .sorted()
                .toArray()[2];
        List<String> doubts = new ArrayList<>();
        study.values().given().forEach((value, given) -> {
            OptionalDouble inExample = example.values().inForce(value);
            OptionalDouble power = powerOfLength(value);
            if (inExample.orElse(0) == 0 || power.isEmpty() || given == 0 || value.isBrochure()) {
                return;
            }
            double usual = inExample.getAsDouble() * Math.pow(scale, power.getAsDouble());
            double ratio = Math.abs(given / usual);
            boolean free = FREE.matcher(value.path()).matches();
            double limit = free || value == StudyValue.MATERIAL_DENSITY || power.getAsDouble() > 3 ? LOOSE : TIGHT;
            if (ratio > limit || (!free && ratio < 1 / limit)) {
                doubts.add(
                        name.apply(value) + " is " + shown(value, given, 6) + ", where a loader of this size has about "
                                + shown(value, usual, 2) + ". Check its unit and its decimal mark.");
            }
        });
        return doubts;
    }

    /** How a quantity grows with the lengths of a machine; empty where that says nothing. */
    private static OptionalDouble powerOfLength(StudyValue value) {
        return switch (value.unit()) {
            case MEGAPASCAL, KILOGRAM_PER_CUBIC_METRE, SECOND -> OptionalDouble.of(0);
            case METRE, MILLIMETRE -> OptionalDouble.of(1);
            case NEWTON_PER_METRE, KILONEWTON, KILOWATT -> OptionalDouble.of(2.5);
            case KILOGRAM, CUBIC_METRE, LITRE -> OptionalDouble.of(3);
            case KILOGRAM_SQUARE_METRE -> OptionalDouble.of(5);
            default -> OptionalDouble.empty();
        };
    }

    private static String shown(StudyValue value, double si, int digits) {
        return Numbers.withUnit(
                Numbers.significant(value.unit().fromSi(si), digits),
                value.unit().symbol());
    }
}
