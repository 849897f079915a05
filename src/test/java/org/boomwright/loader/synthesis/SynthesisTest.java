package org.boomwright.loader.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.SynthesisJson;
import org.boomwright.input.InputException;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SynthesisTest {
    private static final LoaderStudy STUDY = LoaderExample.study();
    private static final Variant WINNER = LoaderExample.variant("V.271");
    private static final Scores WINNERS =
            Evaluation.of(STUDY, WINNER.design()).scores().orElseThrow();

    private static SynthesisSettings.Builder settings(SynthesisMode mode, int evaluations) {
        SynthesisSettings.Builder settings = SynthesisSettings.of(mode).evaluations(evaluations);
        return switch (mode) {
            case IMPROVE -> settings.reference(WINNER);
            case WEIGHTED -> settings.preference(new Preference(Map.of(LoaderCriterion.MASS, 1.0), Map.of()));
            case PARETO, TWO_STEP -> settings;
        };
    }

    private static SynthesisResult run(LoaderStudy study, SynthesisSettings.Builder settings) {
        return new Synthesis(study, settings.build()).run(2, SynthesisMonitor.NONE);
    }

    private static boolean beats(Scores first, Scores second) {
        return Arrays.stream(LoaderCriterion.values())
                .allMatch(k -> k.maximised() ? first.get(k) > second.get(k) : first.get(k) < second.get(k));
    }

    private static boolean nearDuplicates(Design first, Design second) {
        return Arrays.stream(Parameter.values())
                .allMatch(
                        p -> Math.abs(first.linkage().get(p) - second.linkage().get(p))
                                <= 0.02 * STUDY.searchBox().range(p).width());
    }

    private static void assertFeasibleDistinctAndInTheBox(List<ScoredDesign> designs) {
        for (int i = 0; i < designs.size(); i++) {
            Design design = designs.get(i).design();
            Evaluation again = Evaluation.of(STUDY, design);
            assertThat(again.broken()).isEmpty();
            assertThat(again.scores()).contains(designs.get(i).scores());
            assertThat(Parameter.values())
                    .allMatch(p ->
                            STUDY.searchBox().range(p).contains(design.linkage().get(p)));
            assertThat(designs.subList(0, i)).noneMatch(other -> nearDuplicates(other.design(), design));
        }
    }

    @ParameterizedTest
    @EnumSource
    void partsStoredAndMergedInAnyProcessEqualOneRunOnAnyThreads(SynthesisMode mode) {
        SynthesisSettings settings = settings(mode, 1_201).parts(2).seed(5).build();
        SynthesisResult whole = new Synthesis(STUDY, settings).run(1, SynthesisMonitor.NONE);

        Synthesis elsewhere =
                new Synthesis(STUDY, SynthesisJson.readSettings(SynthesisJson.write(settings), STUDY.catalogue()));
        List<SynthesisResult> parts = new ArrayList<>();
        for (int part = 1; part >= 0; part--) {
            SynthesisResult result = elsewhere.runPart(
                    part, 3, (fraction, preview) -> preview.get().evaluations() > 0);
            parts.add(0, SynthesisJson.readResult(SynthesisJson.write(result), STUDY.catalogue()));
        }

        assertThat(elsewhere.merge(parts, 3)).isEqualTo(whole);
        assertThat(parts.get(0).designs()).isNotEqualTo(parts.get(1).designs());
        assertThat(whole.evaluations()).isEqualTo(1_201);
        assertFeasibleDistinctAndInTheBox(whole.designs());
    }

    @Test
    void twoStepGivesMoreAndBetterLevellingVariantsThanWerePublished() {
        List<ScoredDesign> designs =
                run(STUDY, settings(SynthesisMode.TWO_STEP, 10_000)).designs();

        assertThat(designs)
                .hasSizeGreaterThanOrEqualTo(100)
                .map(found -> found.scores().levelling())
                .isSorted();
        assertThat(designs.get(0).scores().levelling()).isLessThan(0.108);
        assertFeasibleDistinctAndInTheBox(designs);
    }

    @Test
    void noVariantOfAFrontBeatsAnother() {
        List<ScoredDesign> front =
                run(STUDY, settings(SynthesisMode.PARETO, 3_000)).designs();

        assertThat(front).hasSizeGreaterThan(50);
        assertThat(front).allMatch(one -> front.stream().noneMatch(other -> beats(other.scores(), one.scores())));
    }

    @Test
    void improveBeatsThePublishedWinnerOnAllSixCriteria() {
        SynthesisResult result = run(STUDY, settings(SynthesisMode.IMPROVE, 8_000));

        assertThat(result.nearestOnly()).isFalse();
        assertThat(result.designs()).isNotEmpty().allMatch(found -> beats(found.scores(), WINNERS));
    }

    @Test
    void improveSaysSoWhenNothingCanBeBetter() {
        // With the whole geometry locked only the cylinders can change, and they do not touch the levelling.
        SynthesisSettings.Builder settings = settings(SynthesisMode.IMPROVE, 600);
        for (Parameter parameter : Parameter.values()) {
            settings.lock(parameter, WINNER.design().linkage().get(parameter));
        }

        SynthesisResult result = run(STUDY, settings);

        assertThat(result.nearestOnly()).isTrue();
        assertThat(result.designs()).isNotEmpty().map(ScoredDesign::design).doesNotContain(WINNER.design());
    }

    @Test
    void weightsSteerTheSearch() {
        Preference force = new Preference(Map.of(LoaderCriterion.DIGGING_FORCE, 1.0), Map.of());
        Scores light = run(STUDY, settings(SynthesisMode.WEIGHTED, 6_000))
                .designs()
                .get(0)
                .scores();
        Scores strong = run(STUDY, settings(SynthesisMode.WEIGHTED, 6_000).preference(force))
                .designs()
                .get(0)
                .scores();

        assertThat(light.mass()).isLessThan(WINNERS.mass()).isLessThan(strong.mass());
        assertThat(strong.diggingForce()).isGreaterThan(WINNERS.diggingForce()).isGreaterThan(light.diggingForce());
    }

    @ParameterizedTest
    @EnumSource(names = {"PARETO", "TWO_STEP"})
    void locksHoldEvenOutsideTheBoxAndCapsHoldInBothDirections(SynthesisMode mode) {
        SynthesisSettings.Builder settings = settings(mode, 2_000)
                .lock(Parameter.BOOM_MOUNT_RADIUS, 0.5241)
                .lock(Parameter.BUCKET_MOUNT_ANGLE, Math.toRadians(314.6))
                .cap(LoaderCriterion.MASS, 2_000)
                .cap(LoaderCriterion.DIGGING_FORCE, 25);

        assertThat(run(STUDY, settings).designs()).isNotEmpty().allSatisfy(found -> {
            assertThat(found.design().linkage().boomMountRadius()).isEqualTo(524.1 / 1e3);
            assertThat(found.design().linkage().bucketMountAngle()).isEqualTo(Math.toRadians(314.6));
            assertThat(found.scores().mass()).isLessThanOrEqualTo(2_000);
            assertThat(found.scores().diggingForce()).isGreaterThanOrEqualTo(25);
        });
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyResultNamesTheRequirementThatCannotBeMet(SynthesisMode mode) {
        LoaderStudy study = Loaders.study("requirements.maxRodSpeed_m_s", "0.02");
        SynthesisSettings.Builder settings = settings(mode, 1_500);

        SynthesisResult result = run(study, settings);
        Diagnosis diagnosis = Diagnosis.of(study, settings.build(), result);

        assertThat(result.designs()).isEmpty();
        assertThat(diagnosis.obstacles().get(0).key()).endsWith("RodSpeed");
        assertThat(diagnosis.obstacles().get(0).advice()).contains("higher rod speed");
        assertThat(diagnosis.nearMiss()).anyMatch(sentence -> sentence.startsWith("Boom rod speed falls short by"));
    }

    @Test
    void aCriterionThatIsZeroEverywhereDoesNoHarm() {
        LoaderStudy frictionless = Loaders.study("structure.pinFriction", "0");

        assertThat(run(frictionless, settings(SynthesisMode.PARETO, 800)).designs())
                .isNotEmpty()
                .allMatch(found -> found.scores().friction() == 0);
    }

    @Test
    void aMonitorCancels() {
        Synthesis endless =
                new Synthesis(STUDY, settings(SynthesisMode.PARETO, 50_000_000).build());

        assertThatThrownBy(() -> endless.run(2, (fraction, preview) -> false))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aReferenceThatJamsIsRefusedByName() {
        Design jammed = WINNER.design().with(WINNER.design().linkage().with(Parameter.LINK_LENGTH, 0.05));
        SynthesisSettings settings = settings(SynthesisMode.IMPROVE, 500)
                .reference(new Variant("Short link", jammed))
                .build();

        assertThatThrownBy(() -> new Synthesis(STUDY, settings))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Reference Short link: has no criteria to beat");
    }
}
