package org.boomwright.panel.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.boomwright.StorageTest;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.decision.verdict.Weighting;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Panels;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.Assurance;
import org.boomwright.panel.review.PhrasebookTest;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.criteria.StudyCriteria;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class DecisionsTest extends StorageTest {
    @Autowired
    private PublishedDecision example;

    @Autowired
    private Decisions decisions;

    @Autowired
    private FrozenDecisions frozen;

    @Autowired
    private Panels panels;

    @Autowired
    private LoaderVariants variants;

    @Autowired
    private StudyParts parts;

    @Autowired
    private StudyTransfer transfer;

    @Autowired
    private StudyCriteria criteria;

    private Study study;

    @BeforeEach
    void createStudy() {
        study = example.create(newDesigner().id());
    }

    @Test
    void theExampleRanksThePublishedValuesUntilToldOtherwise() {
        assertThat(current().decision().ranking().first().score()).isCloseTo(0.98201, within(1e-5));
        assertThat(current().sources())
                .anyMatch(source -> source.contains("Pavlović"))
                .anyMatch(source -> source.contains("3 taken from a publication"));

        decisions.usePublishedValues(study, false);

        assertThat(current().decision().matrix()).isEqualTo(variants.of(study).matrix());
        assertThat(current().sources().get(0)).contains("simulated");
    }

    @Test
    void thePublicationsSettingsReproduceAnExpertsPrintedWinnerThroughStorage() {
        decisions.changeSettings(study, old -> DecisionSettings.PUBLICATION);
        panels.roster(study)
                .experts()
                .forEach(expert ->
                        panels.setCounted(expert.guest(), expert.name().equals("expert 1")));

        assertThat(current().decision().ranking().first().id()).isEqualTo("V.111");
        assertThat(current().decision().ranking().first().score()).isCloseTo(0.9336, within(1e-4));
        assertThat(current().sources()).contains("Left out by the designer: the answers of 2 experts.");
    }

    @Test
    void noLaterEditReachesAFrozenDecision() {
        decisions.usePublishedValues(study, false);
        Outcome before = current();
        String winner = before.decision().ranking().first().id();
        int number = frozen.freeze(study, "Gate 1", before, Map.of("report.pdf", new byte[] {0, -1}));

        decisions.changeSettings(study, old -> DecisionSettings.PUBLICATION);
        panels.roster(study).experts().forEach(expert -> panels.setCounted(expert.guest(), false));
        variants.remove(study, List.of(winner));

        Outcome kept = frozen.open(study, number).orElseThrow();
        assertThat(current().decision().ranking().first().id()).isNotEqualTo(winner);
        assertThat(kept.decision().inputs()).isEqualTo(before.decision().inputs());
        assertThat(kept.decision().ranking()).isEqualTo(before.decision().ranking());
        assertThat(frozen.file(study, kept.frozen().orElseThrow(), "report.pdf"))
                .containsExactly(0, -1);
        assertThat(frozen.unchangedVariants(study, kept))
                .hasSize(before.decision().matrix().rows().size() - 1)
                .doesNotContain(winner);
    }

    @Test
    void whatIfWeightsAreFrozenAsTypedWeights() {
        int number = frozen.freeze(study, "Levelling only", current().whatIf(Weights.of(1, 0, 0, 0, 0, 0)), Map.of());

        Decision kept = frozen.open(study, number).orElseThrow().decision();
        assertThat(kept.ranking().first().id()).isEqualTo("V.033");
        assertThat(kept.weighting().source()).isEqualTo(Weighting.Source.TYPED);
        assertThat(current().decision().weighting().source()).isEqualTo(Weighting.Source.PANEL);
    }

    @Test
    void aWhatIfWinnerBringsItsOwnCautions() {
        // With so low a limit, every variant's pins bear too much.
        ObjectNode document = StudyFile.write(LoaderStudies.model(study));
        document.withObject("/structure").put("pinBearing_MPa", 5);
        study = studies.save(study, Json.pretty(document));
        Outcome stored = current();

        Outcome trial = decisions.whatIf(study, stored, Weights.of(1, 0, 0, 0, 0, 0));

        assertThat(stored.cautionsOnWinner()).anyMatch(caution -> caution.startsWith("V.271: At their design loads"));
        assertThat(trial.cautionsOnWinner()).anyMatch(caution -> caution.startsWith("V.033: At their design loads"));
        assertThat(trial.otherCautions()).isEqualTo(stored.otherCautions());
    }

    @Test
    void aDraftIsNotCountedAmongTheSources() {
        Answers draft = Answers.none(current().decision().matrix().criterionIds())
                .with(new AhpAnswer("K1", "K2", AhpTerm.CLEARLY));
        panels.add(study, Expert.Origin.PAPER, List.of(new ExpertAnswers("Expert D", draft)));

        assertThat(current().sources())
                .contains(
                        "Experts' answers: 3 taken from a publication.",
                        "Not counted until a questionnaire is complete: the answers of 1 expert.");
    }

    @Test
    void guestsReadInTheirLanguageWhoIsRankedOnAnOwnCriterion() {
        decisions.usePublishedValues(study, false);
        criteria.changeOwn(
                study,
                choice -> choice.adding("外观", "", Criterion.Goal.MAX, "")
                        .changing("C1", own -> own.withValues(Map.of("V.001", 1.0, "V.271", 2.0))));

        assertThat(current().cautions())
                .anyMatch(caution -> caution.startsWith("Ranked are 2 of"))
                .allSatisfy(PhrasebookTest::assertTranslated);
        assertThat(new Assurance(current(), Language.CHINESE).limits())
                .contains("外观")
                .doesNotContainPattern("[a-z]{3}");
    }

    @Test
    void frozenDecisionsTravelWithTheStudy() {
        int number = frozen.freeze(study, "Одлука", current(), Map.of());

        Study imported = transfer.importFile(newDesigner().id(), "study.boomwright", transfer.export(study));

        assertThat(frozen.list(imported)).isEqualTo(frozen.list(study));
        assertThat(frozen.open(imported, number).orElseThrow().decision().inputs())
                .isEqualTo(current().decision().inputs());
        assertThat(decisions.current(imported).orElseThrow().decision().ranking())
                .isEqualTo(current().decision().ranking());
    }

    @Test
    void deletingLeavesNothingBehindAndFreesNoNumber() {
        int first = frozen.freeze(study, "First", current(), Map.of("report.pdf", new byte[1]));

        frozen.delete(study, first);

        assertThat(frozen.open(study, first)).isEmpty();
        assertThat(parts.names(study.id(), "decision/frozen/")).isEmpty();
        assertThatThrownBy(() -> frozen.freeze(study, " ", current(), Map.of())).hasMessage("Name: must not be empty");
        assertThat(frozen.freeze(study, "Second", current(), Map.of())).isEqualTo(first + 1);
    }

    @Test
    void anAnonymousOutcomeDiffersOnlyInItsNames() {
        Decision unnamed = current().anonymous().decision();

        assertThat(unnamed.inputs().experts())
                .extracting(ExpertAnswers::name)
                .containsExactly("Expert 1", "Expert 2", "Expert 3");
        assertThat(unnamed.ranking()).isEqualTo(current().decision().ranking());
    }

    private Outcome current() {
        return decisions.current(study).orElseThrow();
    }

    @Test
    void switchingForksOnAndOffLosesNoAnswerWeightOrFrozenDecision() {
        decisions.usePublishedValues(study, false);
        Outcome before = current();
        int number = frozen.freeze(study, "Before forks", before, Map.of());

        switchForks(true);
        assertThat(current().decision().criteria()).hasSize(8);
        assertThat(current().cautions())
                .anyMatch(caution -> caution.contains("3 experts answered. The answers are kept"));
        assertThat(frozen.open(study, number).orElseThrow().decision().ranking())
                .isEqualTo(before.decision().ranking());
        decisions.usePublishedValues(study, true);
        assertThat(current().decision().weights()).isEqualTo(before.decision().weights());

        decisions.usePublishedValues(study, false);
        switchForks(false);
        assertThat(current().decision().inputs()).isEqualTo(before.decision().inputs());

        Weights typed = Weights.of(7, 1, 1, 1, 1, 1);
        decisions.changeSettings(
                study, old -> old.withTypedWeights(typed.byId(before.decision().criteria())));
        switchForks(true);
        assertThat(current().cautions())
                .anyMatch(caution -> caution.contains("set by hand"))
                .allSatisfy(PhrasebookTest::assertTranslated);
        assertThat(current().decision().weights().toArray())
                .containsExactly(Weights.of(7, 1, 1, 1, 1, 1, 2, 2).toArray(), within(1e-12));
        switchForks(false);
        assertThat(current().decision().weights().toArray()).containsExactly(typed.toArray(), within(1e-12));
    }

    @Test
    void theBaselineGoesIntoCopiesAndFrozenDecisions() {
        Study copy = transfer.copy(study, "Copy");
        int number = frozen.freeze(study, "Gate", current(), Map.of());
        variants.remove(study, List.of("V.001"));

        assertThat(variants.of(copy).baseline().orElseThrow().id()).isEqualTo("V.001");
        assertThat(current().decision().concepts().baseline()).isEmpty();
        assertThat(new Summary(frozen.open(study, number).orElseThrow().decision())
                        .againstBaseline()
                        .orElseThrow())
                .startsWith("Against the baseline V.001, V.271 gains on levelling error");
    }

    private void switchForks(boolean on) {
        study = studies.save(
                study, Json.pretty(StudyFile.write(LoaderStudies.model(study).switched(StudyValue.FORKS, on))));
    }
}
