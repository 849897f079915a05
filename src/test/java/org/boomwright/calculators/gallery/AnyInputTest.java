package org.boomwright.calculators.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.ChoiceInput;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.NumberInput;
import org.boomwright.calculators.Range;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Sketch;
import org.boomwright.calculators.TableInput;
import org.boomwright.calculators.Values;
import org.boomwright.drawing.Picture;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.files.calculators.ResultsJson;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any input inside the declared ranges gives finite figures, plots and sketches, or a refusal that names an input. The
 * work is bounded by construction (fixed samples, capped solvers), and the size of what comes out is checked here.
 * {@code -Dcalculators.trials=5000} searches further.
 */
class AnyInputTest {
    private static final int TRIALS = Integer.getInteger("calculators.trials", 48);
    private static final int MOST_POINTS = 20_000;

    /** One input in this many is changed: from single changes, which usually calculate, to all at once. */
    private static final int[] RARITIES = {12, 6, 3, 1};

    static Stream<Named<Calculator>> calculators() {
        return BuiltInCalculators.gallery().all().stream()
                .map(calculator -> Named.of(calculator.description().name(), calculator));
    }

    @ParameterizedTest
    @MethodSource("calculators")
    void givesFiniteResultsOrANamedRefusal(Calculator calculator) {
        Random random = new Random(calculator.description().name().hashCode());
        int calculated = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Values values = drawn(Values.example(calculator), RARITIES[trial % RARITIES.length], random);
            try {
                Results results = calculator.calculate(values);
                calculated++;
                check(results);
                // The page and the exports must cope too.
                assertThat(Json.compact(ResultsJson.of(calculator, values, results)))
                        .doesNotContain("NaN", "Infinity");
            } catch (InputException refusal) {
                assertThat(values.inputs())
                        .as("%s for %s", refusal, values.changes())
                        .anyMatch(input -> input.key().equals(refusal.place()));
                assertThat(refusal.problem()).as(values.changes().toString()).doesNotContain(Numbers.NONE);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("With " + values.changes() + ": " + failure, failure);
            }
        }
        assertThat(calculated).as("trials that were not refused").isGreaterThan(TRIALS / 5);
    }

    private static void check(Results results) {
        results.findings().forEach(finding -> assertThat(finding.message()).doesNotContain(Numbers.NONE));
        results.tables().forEach(table -> assertThat(table.rows()).hasSizeBetween(1, MOST_POINTS));
        for (Plot plot : results.plots()) {
            if (plot instanceof XyPlot xy) {
                for (Series series : xy.series()) {
                    assertThat(series.size()).isLessThan(MOST_POINTS);
                    // NaN is how a line states a gap, so it may stand in y.
                    assertThat(IntStream.range(0, series.size())
                                    .allMatch(point ->
                                            Double.isFinite(series.x(point)) && !Double.isInfinite(series.y(point))))
                            .as("%s in %s", series.name(), plot.title())
                            .isTrue();
                }
                assertThat(xy.marks().toString()).doesNotContain("NaN", "Infinity");
            }
        }
        Sketch sketch = results.sketch();
        sketch.frames().forEach(frame -> assertThat(frame.caption()).doesNotContain(Numbers.NONE));
        Picture picture = Picture.of(sketch.poster(), 700, 430);
        assertThat(picture.view().width() + picture.view().height()).isLessThan(2000);
    }

    private static Values drawn(Values example, int rarity, Random random) {
        Values values = example;
        for (Input<?> input : example.inputs()) {
            if (input instanceof ChoiceInput choice) {
                values = values.with(
                        choice,
                        choice.options()
                                .get(random.nextInt(choice.options().size()))
                                .key());
            } else if (input instanceof NumberInput number && random.nextInt(rarity) == 0) {
                values = values.with(number, drawn(number, random));
            } else if (input instanceof TableInput table && random.nextInt(rarity) == 0) {
                values = values.with(
                        table,
                        Stream.generate(() -> table.columns().stream()
                                        .map(column -> drawn(column, random))
                                        .toList())
                                .limit(1 + random.nextInt(table.mostRows()))
                                .toList());
            }
        }
        return values;
    }

    /** At either limit, anywhere between, of any magnitude, or near the example. */
    private static double drawn(NumberInput input, Random random) {
        Range range = input.range();
        while (true) {
            double value = switch (random.nextInt(8)) {
                case 0 -> range.lowestAllowed() ? range.lowest() : Math.max(1e-9, Math.nextUp(range.lowest()));
                case 1 -> range.highestAllowed() ? range.highest() : Math.nextDown(range.highest());
                case 2 -> random.nextDouble(range.lowest(), range.highest());
                case 3 -> Math.pow(10, random.nextDouble(-9, 15));
                case 4, 5 -> input.example() * Math.pow(10, random.nextDouble(-2, 2));
                default -> input.example() * random.nextDouble(0.8, 1.25);
            };
            try {
                return input.checked(range.whole() ? Math.rint(value) : value);
            } catch (InputException outOfRange) {
                // Another draw will be inside.
            }
        }
    }
}
