package org.boomwright.calculators.mounts;

import static org.boomwright.calculators.Unit.DEGREE;
import static org.boomwright.calculators.Unit.KILOGRAM;
import static org.boomwright.calculators.Unit.METRE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.ChoiceInput.Option;
import org.boomwright.calculators.InputGroup;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.TableInput;
import org.boomwright.calculators.Values;
import org.boomwright.input.Numbers;

/** The inputs of one joint of the machine. */
record Joint(
        String key,
        String title,
        NumberInput start,
        NumberInput end,
        TableInput masses,
        NumberInput baseDirection,
        ChoiceInput shortRadius) {
    private static final double SMALLEST_SWING = 10;
    private static final double LARGEST_SWING = 160;
    private static final double ROUNDING = 1e-9;

    private static final List<NumberInput> MASS_COLUMNS = List.of(
            NumberInput.of(KILOGRAM.of("mass", "Mass", ""), Range.between(0.1, 50_000), 10),
            NumberInput.of(METRE.of("radius", "Radius", ""), Range.between(0, 20), 1),
            NumberInput.of(DEGREE.of("angle", "Angle", ""), Range.between(-180, 180), 0));

    /** Each row is a mass in kilograms and its distance from the joint in metres, on the link's axis. */
    static Joint of(String title, double start, double end, double[][] massesAndRadii) {
        String key = title.toLowerCase(Locale.ROOT);
        return new Joint(
                key,
                title,
                NumberInput.of(DEGREE.of(key + "Start", title + " start angle", "ψ₀"), Range.between(-360, 360), start)
                        .noting("Rod in; anticlockwise from the horizontal"),
                NumberInput.of(DEGREE.of(key + "End", title + " end angle", "ψ₁"), Range.between(-360, 360), end)
                        .noting("Rod out; 10 to 160° from ψ₀"),
                new TableInput(
                        key + "Masses",
                        "Masses on the " + key,
                        MASS_COLUMNS,
                        20,
                        Arrays.stream(massesAndRadii)
                                .map(row -> List.of(row[0], row[1], 0.0))
                                .toList(),
                        "Radius from the joint, angle from the link's axis; outer links in their worst pose"),
                NumberInput.of(
                                DEGREE.of(key + "BaseDirection", "Base pin direction", "θb"),
                                Range.between(-180, 180),
                                -90)
                        .noting("Seen from the joint"),
                ChoiceInput.of(
                        key + "ShortRadius",
                        "The short radius ρ is on",
                        "driven",
                        new Option("driven", "The driven link"),
                        new Option("base", "The base")));
    }

    InputGroup inputs() {
        return InputGroup.of(title, start, end, masses, baseDirection, shortRadius);
    }

    Sizing sizing(Values values, Duty duty) {
        double degrees = Math.abs(values.get(end) - values.get(start));
        if (degrees < SMALLEST_SWING - ROUNDING || degrees > LARGEST_SWING + ROUNDING) {
            throw end.refusal("must be 10 to 160° from the angle with the rod in, but is " + Numbers.plain(degrees)
                    + "° from it");
        }
        List<Swing.Mass> carried = values.si(masses).stream()
                .map(row -> new Swing.Mass(row[0], row[1], row[2]))
                .toList();
        Sizing sizing = new Sizing(new Swing(values.si(start), values.si(end), carried), duty);
        if (sizing.peakMoment() == 0) {
            throw masses.refusal("give no moment anywhere in the swing, so there is nothing to size a cylinder for");
        }
        return sizing;
    }

    Layout layout(Values values) {
        return new Layout(values.si(baseDirection), values.is(shortRadius, "driven"));
    }
}
