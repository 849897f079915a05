package org.boomwright.decision.concepts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boomwright.decision.DecisionSamples.costs;
import static org.boomwright.decision.DecisionSamples.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Words;
import org.boomwright.loader.measures.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConceptsTest {
    @Test
    void twinsAreOneConceptAndTheWinnerMeetsTheNextConcept() {
        DecisionMatrix matrix = costs(row(100, 100, 100), row(100.5, 100, 100), row(130, 80, 110), row(131, 80, 110));
        Decision decision = decide(matrix, Background.NONE, Map.of());

        assertThat(members(decision)).containsExactly(List.of(0, 1), List.of(2, 3));
        assertThat(decision.concepts().all()).extracting(Concept::name).containsExactly("Best overall", "Best on B");
        assertThat(decision.lead().orElseThrow().rival().row()).isEqualTo(2);
        assertThat(new Summary(decision).reason())
                .startsWith("The next concept is led by " + id(matrix, 2) + " (rank 3).");
    }

    @Test
    void amongTwinsAloneTheWinnerMeetsTheRunnerUp() {
        Decision decision = decide(costs(row(998, 100), row(1004, 99.9), row(1010, 99.8)), Background.NONE, Map.of());

        assertThat(decision.concepts().all()).hasSize(1);
        assertThat(decision.contenders()).isEqualTo(decision.ranking().places());
    }

    @Test
    void aTypeIsARealDifferenceEvenIfItIsWorseInEverything() {
        DecisionMatrix matrix = costs(row(100, 100), row(101, 101), row(101.5, 101.5));
        Background types =
                new Background(Map.of(id(matrix, 0), "Z", id(matrix, 1), "P", id(matrix, 2), "Z"), Optional.empty());
        Decision decision = decide(matrix, types, Map.of());
        Concepts concepts = decision.concepts();

        assertThat(members(decision)).containsExactly(List.of(0, 2), List.of(1));
        assertThat(concepts.all().get(1).name()).isEqualTo("Best of its type");
        assertThat(concepts.againstOtherTypes(concepts.all().get(1))
                        .map(Words::forTerminal)
                        .orElseThrow())
                .endsWith("gains on nothing. It loses on A (1.0 %) and B (1.0 %).");
    }

    @Test
    void aVariantThatBreaksARequirementLeadsNoConcept() {
        DecisionMatrix matrix = costs(row(50, 50), row(100, 100), row(150, 80));
        Decision decision = decide(matrix, Background.NONE, Map.of(id(matrix, 0), "reach"));

        assertThat(members(decision)).containsExactly(List.of(1), List.of(2));
        assertThat(decision.concepts().all().get(0).name()).isEqualTo("Best that passes the checks");
        assertThat(decision.contenders()).extracting(Ranking.Place::row).containsExactly(0, 1, 2);
    }

    @Test
    void aLinkageThatSpillsItsLoadIsNoConceptHoweverCalmlyItRides() {
        DecisionMatrix matrix = new DecisionMatrix(
                List.of(Measure.LEVELLING.criterion(), Measure.RIDE.criterion()),
                costs(row(0.5, 0.010), row(4, 0.006), row(21, 0.004)).rows());

        assertThat(decide(matrix, Background.NONE, Map.of()).concepts().leaders())
                .extracting(Ranking.Place::row)
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 1_000, 50_000})
    @Timeout(60)
    void aFrontFallsIntoFiveConceptsWhateverTheOrderOfItsRows(int size) {
        Random random = new Random(size);
        DecisionMatrix matrix =
                costs(Stream.generate(() -> onFront(random)).limit(size).toArray(double[][]::new));
        Concepts concepts = decide(matrix, Background.NONE, Map.of()).concepts();
        List<DecisionMatrix.Row> shuffled = new ArrayList<>(matrix.rows());
        Collections.shuffle(shuffled, random);

        assertThat(concepts.all()).hasSize(5).extracting(Concept::name).doesNotHaveDuplicates();
        assertThat(concepts.all().stream()
                        .flatMap(concept -> concept.members().stream())
                        .distinct()
                        .count())
                .isEqualTo(size);
        assertThat(ids(decide(new DecisionMatrix(matrix.criteria(), shuffled), Background.NONE, Map.of())
                        .concepts()))
                .isEqualTo(ids(concepts));
        for (Concept concept : concepts.all()) {
            assertThat(concept.members()).isSortedAccordingTo(Comparator.comparingInt(Ranking.Place::rank));
            if (concept.name().startsWith("Best on ")) {
                int named = matrix.criterionIds().indexOf(concept.name().substring(8, 9));
                assertThat(concepts.leaders())
                        .allMatch(other -> concepts.values(other)[named] >= concepts.values(concept.best())[named]);
            }
        }
    }

    @Test
    void aLossInALargeUnitIsNotCalledTheSame() {
        Criterion leaks = new Criterion("C1", "Leaks", "l/h", Criterion.Goal.MIN, "", 0.004);

        assertThat(Words.forTerminal(new Gain(leaks, 0.004, 0.001).inWords())).isEqualTo("0.003 l/h worse");
        assertThat(new Gain(leaks, 0, 0).inWords()).isEqualTo("same");
    }

    @ParameterizedTest
    @CsvSource({
        "MASS, 880, 1000, 12 % better",
        "DIGGING_FORCE, 24, 25, 4.0 % worse",
        "LEVELLING, 0.5, 3.86, 3.4° better",
        "RETURN_TO_DIG, -20, -30, 10° better",
        "MASS, 1000.1, 1000, same",
        "PARALLEL_LIFT, NaN, 2, ''"
    })
    void aGainSaysWhichWayIsBetter(Measure measure, double value, double baseline, String words) {
        assertThat(Words.forTerminal(new Gain(measure.criterion(), value, baseline).inWords()))
                .isEqualTo(words);
    }

    private static double[] onFront(Random random) {
        double[] point = random.doubles(6).toArray();
        double length =
                Math.sqrt(Arrays.stream(point).map(value -> value * value).sum());
        return Arrays.stream(point).map(value -> 2 - value / length).toArray();
    }

    private static Decision decide(DecisionMatrix matrix, Background background, Map<String, String> broken) {
        return Decision.of(
                new DecisionInputs(matrix, List.of(), DecisionSettings.DEFAULT, broken, Optional.of(background)));
    }

    private static List<List<Integer>> members(Decision decision) {
        return decision.concepts().all().stream()
                .map(concept ->
                        concept.members().stream().map(Ranking.Place::row).toList())
                .toList();
    }

    private static List<List<String>> ids(Concepts concepts) {
        return concepts.all().stream()
                .map(concept ->
                        concept.members().stream().map(Ranking.Place::id).toList())
                .toList();
    }

    private static String id(DecisionMatrix matrix, int row) {
        return matrix.rows().get(row).id();
    }
}
