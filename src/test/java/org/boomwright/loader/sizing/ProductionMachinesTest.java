package org.boomwright.loader.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boomwright.loader.study.StudyValue.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.loader.study.Cautions;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductionMachinesTest {
    @ParameterizedTest
    @CsvSource({
        "BROCHURE_WHEELBASE, 3",
        "BROCHURE_HINGE_HEIGHT, 3",
        "BROCHURE_DUMP_CLEARANCE, 5",
        "BROCHURE_REACH, 7",
        "BROCHURE_TIPPING_STRAIGHT, 12",
        "BROCHURE_TIPPING_TURN, 12",
        "BROCHURE_BREAKOUT, 12",
        "BROCHURE_RAISE_TIME, 15"
    })
    void massAndBucketAloneComeCloseAsTheDocsSay(StudyValue figure, double mostPercent) throws IOException {
        double[] percent = Production.BROCHURES.values().stream()
                .filter(real -> real.has(figure))
                .mapToDouble(real -> 100
                        * Math.abs(estimate(real, figure) / real.find(figure).orElseThrow() - 1))
                .toArray();
        double median = new Median().evaluate(percent);

        assertThat(median).isLessThan(mostPercent);
        assertThat(Files.readAllLines(Path.of("docs", "sizing.md")))
                .as("docs/sizing.md")
                .filteredOn(line -> line.startsWith("| " + figure.label() + " |"))
                .contains("| " + figure.label() + " | " + percent.length + " | " + Numbers.fixed(median, 1) + " % | "
                        + Numbers.fixed(Arrays.stream(percent).max().orElseThrow(), 1) + " % |");
    }

    @Test
    void everyTypedFigureComesBack() {
        Production.BROCHURES.forEach((model, real) -> {
            for (BrochureSheet.Row row :
                    BrochureSheet.ofMachine(Production.sized(real)).rows()) {
                if (row.figure() != BROCHURE_TIPPING_STRAIGHT || !real.has(BROCHURE_TIPPING_TURN)) {
                    assertThat(row.deviation().orElse(0))
                            .as(model + " " + row.figure())
                            .isCloseTo(0, within(5e-4));
                }
            }
        });
    }

    /** The real machine's boom and pivot were not given, nor the lengths measured with boom and bucket level. */
    @Test
    void whatIsSolvedIsNearTheRealMachine() {
        LoaderStudy large = Production.sized(Production.brochure("WA600-6"));
        LoaderStudy small = Production.sized(Production.brochure("WA250-6"));

        assertThat(large.get(BOOM_LENGTH)).isCloseTo(3.99, withinPercentage(1));
        assertThat(levelReach(large)).isCloseTo(4.135, withinPercentage(2));
        assertThat(levelReach(small)).isCloseTo(2.305, withinPercentage(4));
        assertThat(small.hydraulics().pump().flow(0) * 60_000).isCloseTo(181, withinPercentage(5));
        assertThat(Cautions.about(small)).singleElement().asString().contains("behind its usual place");
    }

    private static double levelReach(LoaderStudy study) {
        double floor = study.get(BUCKET_LENGTH) * Math.cos(study.get(FLOOR_ANGLE));
        return study.get(PIVOT_X) + study.get(BOOM_LENGTH) + floor - study.get(FRONT_AXLE_X) - study.get(WHEEL_RADIUS);
    }

    private static double estimate(Brochure real, StudyValue figure) {
        Brochure given = Brochure.EMPTY
                .with(BROCHURE_MASS, real.find(BROCHURE_MASS).orElseThrow())
                .with(BROCHURE_BUCKET, real.find(BROCHURE_BUCKET).orElseThrow());
        BrochureSheet.Row row = BrochureSheet.ofMachine(Production.sized(given)).rows().stream()
                .filter(each -> each.figure() == figure)
                .findFirst()
                .orElseThrow();
        return row.achieved().orElseGet(row.required()::orElseThrow);
    }
}
