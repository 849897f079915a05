package org.boomwright.calculators.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Finding;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Values;
import org.boomwright.drawing.Shape;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.boomwright.plot.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GalleryTest {
    private static final String EVERY_CALCULATOR = "org.boomwright.calculators.gallery.AnyInputTest#calculators";

    private final Gallery gallery = BuiltInCalculators.gallery();

    @Test
    void keepsItsNamesAndTheirOrder() {
        assertThat(names(gallery.all()))
                .doesNotHaveDuplicates()
                .containsSubsequence(
                        "cylinder-mounts",
                        "grab-motion",
                        "straight-line-gripper",
                        "crane-overload-limiter",
                        "tower-crane-slewing-dynamics",
                        "slewing-drive-backlash",
                        "ball-safety-clutch",
                        "vertical-carousel-drive",
                        "warehouse-vehicle-drive",
                        "wheel-odometry-resolution",
                        "haul-fleet-size");
        assertThat(gallery.all().stream()
                        .map(calculator -> calculator.description().subject())
                        .toList())
                .isSorted();
    }

    @Test
    void aSearchNeedsEveryWord() {
        assertThat(names(gallery.search(" Crane  SWAY "))).containsExactly("tower-crane-slewing-dynamics");
        assertThat(names(gallery.search("shear modulus"))).containsExactly("ball-safety-clutch");
        assertThat(gallery.search("")).isEqualTo(gallery.all());
        assertThat(gallery.search("submarine")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(EVERY_CALCULATOR)
    void theExampleAndEveryPresetCalculateUnderDistinctKeys(Calculator calculator) {
        Values example = Values.example(calculator);
        assertThat(example.inputs().stream().map(Input::key)).doesNotHaveDuplicates();
        assertThat(calculator.description().caveats()).isNotEmpty();
        Stream.concat(
                        Stream.of(example),
                        calculator.presets().stream()
                                .map(preset -> preset.change().apply(example)))
                .forEach(values -> {
                    Results results = calculator.calculate(values);
                    assertThat(results.figures().stream()
                                    .map(figure -> figure.quantity().key()))
                            .doesNotHaveDuplicates();
                    assertThat(results.figures()).anyMatch(Figure::headline);
                    assertThat(results.findings())
                            .anyMatch(finding -> finding.code().equals(Finding.NOT_CHECKED));
                    assertThat(results.plots().stream().map(Plot::title))
                            .isNotEmpty()
                            .doesNotHaveDuplicates();
                    results.tables()
                            .forEach(
                                    table -> assertThat(table.columns().stream().map(Quantity::key))
                                            .doesNotHaveDuplicates());
                    assertThat(results.sketch().poster().items()).anyMatch(item -> item.shape() instanceof Shape.Label);
                });
    }

    @ParameterizedTest
    @MethodSource(EVERY_CALCULATOR)
    void everyInputSurvivesItsOneLineForm(Calculator calculator) {
        Values example = Values.example(calculator);
        for (Input<?> input : example.inputs()) {
            assertThat(example.withText(input.key(), example.text(input)).changes())
                    .isEmpty();
        }
    }

    private static Stream<String> names(List<Calculator> calculators) {
        return calculators.stream().map(calculator -> calculator.description().name());
    }
}
