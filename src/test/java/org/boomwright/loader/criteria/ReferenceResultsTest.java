package org.boomwright.loader.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.loader.Loaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The 26 published variants, against an independent implementation and against the publication itself. */
class ReferenceResultsTest {
    private static final List<String> LENGTHS = List.of("c3min_mm", "c3max_mm", "c4min_mm", "c4max_mm");
    private static final OutputTable OURS = EvaluationTable.of(Loaders.STUDY, LoaderExample.variants());

    private static List<String> column(String file, String name) {
        return Table.read(
                        InputFile.at(Path.of("src/test/resources/loader", file)),
                        Column.text(name).optional())
                .map(row -> row.text(name));
    }

    private static double[] numbers(String file, String name) {
        return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static List<String> ours(OutputTable table, String name) {
        return IntStream.range(0, table.size())
                .mapToObj(
                        row -> String.valueOf(table.row(row).get(table.headers().indexOf(name))))
                .toList();
    }

    private static double[] ours(String name) {
        return ours(OURS, name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static Set<String> furtherFromPublishedThan(double tolerance, String... names) {
        Set<String> ids = new HashSet<>();
        for (String name : names) {
            double[] published = numbers("published.csv", name);
            double[] computed = ours(name);
            IntStream.range(0, 26)
                    .filter(row -> Math.abs(computed[row] - published[row]) > tolerance)
                    .forEach(row -> ids.add(ours(OURS, "id").get(row)));
        }
        return ids;
    }

    @Test
    void lengthsAnglesAndVerdictsMatchTheIndependentImplementation() {
        assertThat(ours(OURS, "id")).hasSize(26).isEqualTo(column("check.csv", "id"));
        for (String length : LENGTHS) {
            assertThat(ours(length)).as(length).containsExactly(numbers("check.csv", length), within(0.5));
        }
        assertThat(ours("K1")).containsExactly(numbers("check.csv", "K1"), within(0.005));
        assertThat(ours("transmission_deg")).containsExactly(numbers("check.csv", "transmission_deg"), within(0.1));
        assertThat(ours(OURS, "broken")).isEqualTo(column("check.csv", "broken"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"K2_plain", "K2", "K3", "K4", "K5", "K6", "breakout_bucket_kN", "breakout_boom_kN"})
    void theRestMatchesItWithinOnePercent(String name) {
        double[] expected = numbers("check.csv", name);
        double[] computed = ours(name);
        for (int row = 0; row < 26; row++) {
            assertThat(computed[row]).isCloseTo(expected[row], withinPercentage(1));
        }
    }

    @Test
    void cylinderLengthsMatchThePublicationExceptForItsMisprints() {
        assertThat(furtherFromPublishedThan(3, "c3min_mm", "c3max_mm"))
                .containsOnly("V.036", "V.108", "V.117", "V.178", "V.236");
        assertThat(furtherFromPublishedThan(3, "c4min_mm", "c4max_mm")).containsOnly("V.001", "V.178");
    }

    @Test
    void levellingMatchesThePublication() {
        assertThat(furtherFromPublishedThan(0.25, "K1")).containsOnly("V.108");
        assertThat(new SpearmansCorrelation().correlation(ours("K1"), numbers("published.csv", "K1")))
                .isCloseTo(0.94, within(0.005));
    }

    /** Pins the rank correlations that the method's page reports. They are our own results, not a validation. */
    @ParameterizedTest
    @CsvSource({"K2_plain, 0.91", "K2, 0.45", "K3, 0.81", "K4, 0.74", "K5, 0.72", "K6, -0.20"})
    void theOtherCriteriaFollowThePublicationAsFarAsDocumented(String name, double correlation) {
        assertThat(new SpearmansCorrelation().correlation(ours(name), numbers("published.csv", name)))
                .isCloseTo(correlation, within(0.005));
    }

    @Test
    void atEqualPistonSpeedTheRideFollowsThePublication() {
        OutputTable table =
                EvaluationTable.of(Loaders.study("criteria.ride.pistonSpeed_m_s", "0.055"), LoaderExample.variants());
        double[] ride =
                ours(table, "K6").stream().mapToDouble(Double::parseDouble).toArray();

        assertThat(new SpearmansCorrelation().correlation(ride, numbers("published.csv", "K6")))
                .isCloseTo(0.80, within(0.01));
    }
}
