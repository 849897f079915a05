package org.boomwright.study.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.boomwright.StorageTest;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.SynthesisJson;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.RunRequest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class SynthesisRunsTest extends StorageTest {
    private static final SynthesisSettings SMALL = SynthesisSettings.of(SynthesisMode.PARETO)
            .evaluations(1_500)
            .parts(2)
            .mostVariants(20)
            .build();

    @Autowired
    private PublishedLoader example;

    @Autowired
    private SynthesisRuns syntheses;

    @Autowired
    private LoaderVariants variants;

    @Autowired
    private StudyTransfer transfer;

    @Autowired
    private SynthesisRunType type;

    @Test
    void whatACancelledRunKeepsIsScoredInFull() {
        LoaderStudy model = LoaderExample.study();
        SynthesisSettings settings = SynthesisSettings.of(SynthesisMode.PARETO)
                .evaluations(3_000)
                .parts(2)
                .mostVariants(10)
                .build();
        RunRequest request = new RunRequest(Json.pretty(StudyFile.write(model)), SynthesisJson.write(settings));
        Map<Integer, String> previews = new HashMap<>();
        assertThat(type.keep(request, Map.of(), previews)).isEmpty();

        assertThatThrownBy(() -> new Synthesis(model, settings).runPart(1, 1, (fraction, preview) -> {
                    if (fraction > 0.6) {
                        previews.put(1, SynthesisJson.write(preview.get()));
                    }
                    return previews.isEmpty();
                }))
                .isInstanceOf(CancellationException.class);
        SynthesisResult kept =
                SynthesisJson.readResult(type.keep(request, Map.of(), previews).orElseThrow(), model.catalogue());

        assertThat(kept.evaluations()).isBetween(900, 1_499);
        assertThat(kept.designs()).isNotEmpty().hasSizeLessThanOrEqualTo(10).allSatisfy(found -> {
            Evaluation anew = Evaluation.of(model, found.design());
            assertThat(anew.feasible()).isTrue();
            for (Measure measure : model.measures()) {
                assertThat(found.scores().get(measure))
                        .isCloseTo(anew.scores().orElseThrow().get(measure), withinPercentage(1e-4));
            }
        });
    }

    private Study studyWithARun() {
        Study study = example.create(newDesigner().id());
        syntheses.start(study, SMALL);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !syntheses.list(study).get(0).isActive());
        return study;
    }

    @Test
    void aStoredRunEqualsADirectOneAndItsVariantsSurviveACopy() {
        Study study = studyWithARun();
        SynthesisResult direct = new Synthesis(LoaderExample.study(), SMALL).run(1, SynthesisMonitor.NONE);

        assertThat(syntheses.result(syntheses.list(study).get(0))).contains(direct);
        assertThat(variants.of(study).all()).hasSize(26 + 20);
        assertThat(variants.of(transfer.copy(study, "Copy"))
                        .find("R1.020")
                        .orElseThrow()
                        .design())
                .isEqualTo(direct.designs().get(19).design());
    }

    @Test
    void anEditLeavesTheResultAloneAndJudgesItsVariantsAnew() {
        Study study = studyWithARun();
        Run run = syntheses.list(study).get(0);
        SynthesisResult before = syntheses.result(run).orElseThrow();
        assertThat(variants.of(study).find("R1.001").orElseThrow().feasible()).isTrue();

        Study edited = studies.save(study, Json.pretty(Loaders.document("requirements.breakoutForce_kN", "900")));

        VariantSet set = variants.of(edited);
        assertThat(set.find("R1.001").orElseThrow())
                .matches(StudyVariant::outOfDate)
                .matches(stale -> !stale.feasible());
        assertThat(set.matrix().rows()).hasSize(26);
        assertThat(syntheses.result(run)).contains(before);
    }

    @Test
    void runsAndTheirVariantsCanBeLeftOutAndBroughtBack() {
        Study study = studyWithARun();

        variants.remove(study, List.of("R1.002"));
        assertThat(variants.of(study).all()).hasSize(45).map(StudyVariant::id).doesNotContain("R1.002");
        variants.includeRun(study, 1, false);
        assertThat(variants.of(study).all()).hasSize(26);
        variants.includeRun(study, 1, true);
        assertThat(variants.of(study).all()).hasSize(46);
    }

    @Test
    void aBudgetPastTheServersLimitIsRefused() {
        Study study = example.create(newDesigner().id());
        SynthesisSettings huge = SynthesisSettings.of(SynthesisMode.PARETO)
                .evaluations(syntheses.mostEvaluations() + 1)
                .build();

        assertThatThrownBy(() -> syntheses.start(study, huge))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most");
        assertThat(syntheses.list(study)).isEmpty();
    }
}
