package org.boomwright.loader.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisMonitor;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizedSynthesisTest {
    /** A small part of the default budget, which keeps the test quick and asks more of the proposal. */
    private static final int EVALUATIONS = 8000;

    @ParameterizedTest
    @ValueSource(strings = {"908H2", "950L", "WA600-6"})
    void aTypedBrochureYieldsClearVariantsThatHaveItsTippingLoad(String model) {
        LoaderStudy study = Production.sized(Production.brochure(model));
        SynthesisSettings settings = SynthesisSettings.of(SynthesisMode.PARETO)
                .evaluations(EVALUATIONS)
                .mostVariants(60)
                .build();

        List<ScoredDesign> found =
                new Synthesis(study, settings).run(1, SynthesisMonitor.NONE).designs();

        assertThat(found)
                .hasSizeGreaterThanOrEqualTo(50)
                .allMatch(each -> Evaluation.of(study, each.design()).feasible());
        assertThat(new DataSheet(Loader.of(study, found.get(0).design()).orElseThrow())
                        .articulatedTippingLoad()
                        .orElseThrow())
                .isCloseTo(study.get(StudyValue.BROCHURE_TIPPING_TURN), withinPercentage(1));
    }

    @Test
    void theProductionLinkagePassesEveryCheckThatTheExampleAdds() {
        Design built = LoaderExample.variant("V.001").design();

        assertThat(Evaluation.of(LoaderExample.checkedStudy(), built).broken())
                .isEqualTo(Evaluation.of(LoaderExample.study(), built).broken());
    }

    @ParameterizedTest
    @CsvSource({
        "5, SAND_AND_GRAVEL, PARETO", "15, SAND_AND_GRAVEL, PARETO", "30, SAND_AND_GRAVEL, PARETO",
                "50, SAND_AND_GRAVEL, PARETO",
        "5, COAL, TWO_STEP", "15, WOOD_CHIPS, TWO_STEP", "30, EARTH, TWO_STEP", "50, IRON_ORE, TWO_STEP"
    })
    void aProposalYieldsFeasibleVariantsWithoutEdits(double tonnes, Material material, SynthesisMode mode) {
        Sizing sizing = FleetTable.sizing();
        double mass = tonnes * 1e3;
        Brief brief = new Brief(mass, sizing.usualVolume(mass, material.density()), material.density());
        LoaderStudy study = StudyFile.read(
                Json.of(StudyFile.write(sizing.propose("New", brief).study())));

        Synthesis synthesis = new Synthesis(
                study,
                SynthesisSettings.of(mode)
                        .evaluations(EVALUATIONS)
                        .mostVariants(20)
                        .build());

        assertThat(synthesis.run(1, SynthesisMonitor.NONE).designs())
                .hasSizeGreaterThanOrEqualTo(10)
                .allMatch(found -> Evaluation.of(study, found.design()).broken().isEmpty());
    }
}
