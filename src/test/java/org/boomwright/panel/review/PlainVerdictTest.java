package org.boomwright.panel.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Criterion.Goal;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.DecisionMatrix.Row;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Outcome;
import org.junit.jupiter.api.Test;

class PlainVerdictTest {
    private static final List<Criterion> CRITERIA = List.of(
            new Criterion("K1", "Price", "€", Goal.MIN, "", null),
            new Criterion("K2", "Force", "kN", Goal.MAX, "", null),
            new Criterion("K3", "Tilt", "°", Goal.MIN, "", 10.0));
    private static final Row OLD = new Row("Old", new double[] {1000, 200, 2});
    private static final Row NEW = new Row("New", new double[] {1025, 230, 1.5});

    /** The tilt changes by more per cent than the force, but is worth 0.05 in utility against 0.13. */
    @Test
    void gainsAndLossesArePerCentOfTheBaselineInTheReadersNumbers() {
        Decision decision = decide(Map.of(), "Old", OLD, NEW);

        assertThat(trade(decision, Language.ENGLISH))
                .isEqualTo(
                        "Against the baseline Old, it gains on force (15 %) and tilt (25 % = 0.50°), and loses on price (2.5 %).");
        assertThat(trade(decision, Language.GERMAN)).contains("Force (15 %) und Tilt (25 % = 0,50°)", "Price (2,5 %)");
    }

    @Test
    void aWinnerThatIsTheBaselineMeetsItsRivalWhoIsMarkedIfInfeasible() {
        assertThat(trade(decide(Map.of("Old", "breakout force"), "New", OLD, NEW), Language.ENGLISH))
                .startsWith("Against Old (breaks a requirement), it gains on");
        assertThat(trade(decide(Map.of(), "New", NEW), Language.ENGLISH)).contains("nothing to compare");
    }

    @Test
    void aChangeFromLittleOrNothingIsGivenAsADifference() {
        Row level = new Row("Old", new double[] {5000, 20, 0});

        assertThat(trade(decide(Map.of(), "Old", level, NEW), Language.ENGLISH))
                .endsWith("loses on tilt (1.5°).")
                .contains("force (210 kN)");
        assertThat(trade(decide(Map.of(), "Old", new Row("Old", new double[] {5000, 20, 0.5}), NEW), Language.ENGLISH))
                .endsWith("loses on tilt (1.0°).");
    }

    @Test
    void anInfeasibleWinnerIsTheFirstWarning() {
        Outcome outcome = outcome(decide(Map.of("New", "assembly, breakout force"), "Old", OLD, NEW));

        assertThat(new Assurance(outcome, Language.SPANISH)
                        .points(Optional.empty())
                        .get(0))
                .isEqualTo(new Assurance.Point(
                        true,
                        "En el modelo, New no cumple: montaje, fuerza de arranque."
                                + " La mejor variante que supera las comprobaciones es Old."));
    }

    @Test
    void aLimitThatTheWinnerExceedsIsAWarningAndWhatNoOneCheckedStaysInView() {
        String overload = "New: A full bucket weighs 9 kg.";
        String unchecked = Coverage.of(LoaderExample.study()).notChecked();
        List<String> cautions =
                List.of(overload, "Cost is an estimate.", unchecked, Coverage.NEVER_CHECKED, DriveResult.NOT_CHECKED);
        Assurance assurance = new Assurance(
                new Outcome(decide(Map.of(), "Old", OLD, NEW), false, List.of(), Optional.empty(), cautions, List.of()),
                Language.ENGLISH);

        assertThat(assurance.points(Optional.empty())).startsWith(new Assurance.Point(true, overload));
        assertThat(assurance.limits()).contains(unchecked, DriveResult.NOT_CHECKED);
        assertThat(assurance.cautions()).containsExactly("Cost is an estimate.");
    }

    /** With ratios to the best, the third variant halves what the second one's force is worth. */
    @Test
    void aWinnerThatDependsOnTheListIsSaidTo() {
        Decision decision = decide(
                Map.of(),
                "A",
                new Row("A", new double[] {100, 100, 1}),
                new Row("B", new double[] {130, 150, 1}),
                new Row("C", new double[] {1000, 300, 5}));

        assertThat(new Assurance(outcome(decision), Language.ENGLISH).points(Optional.empty()))
                .anyMatch(point -> point.warns() && point.text().endsWith("with fewer of them, B would be ahead."));
    }

    @Test
    void aWinnerIsAnotherOnceItsValuesOrItsFeasibilityChange() {
        SeenWinner seen = SeenWinner.of(outcome(decide(Map.of(), "Old", OLD, NEW)));

        assertThat(seen.isSameAs(SeenWinner.of(outcome(decide(Map.of(), "New", NEW)))))
                .isTrue();
        assertThat(Stream.of(
                        decide(Map.of(), "Old", OLD),
                        decide(Map.of(), "Old", OLD, new Row("New", new double[] {1030, 230, 1.5})),
                        decide(Map.of("New", "assembly"), "Old", OLD, NEW)))
                .noneMatch(other -> seen.isSameAs(SeenWinner.of(outcome(other))));
    }

    private static String trade(Decision decision, Language language) {
        PlainVerdict verdict = new PlainVerdict(decision, language);
        return verdict.trade(verdict.winner()).replace('\u00a0', ' ');
    }

    private static Outcome outcome(Decision decision) {
        return new Outcome(decision, false, List.of(), Optional.empty());
    }

    private static Decision decide(Map<String, String> broken, String baseline, Row... rows) {
        return Decision.of(new DecisionInputs(
                new DecisionMatrix(CRITERIA, List.of(rows)),
                List.of(),
                DecisionSettings.DEFAULT,
                broken,
                Optional.of(new Background(Map.of(), Optional.of(baseline)))));
    }
}
