package org.boomwright.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.boomwright.StorageTest;
import org.boomwright.access.LinkTokens;
import org.boomwright.decision.Weights;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.panel.Expert.Origin;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class PanelsTest extends StorageTest {
    private static final List<String> ABC = List.of("A", "B", "C");
    private static final AhpAnswer A_OVER_B = new AhpAnswer("A", "B", AhpTerm.CLEARLY);
    private static final AhpAnswer C_OVER_B = new AhpAnswer("C", "B", AhpTerm.SLIGHTLY);

    private static String ownerId;

    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    @Autowired
    Guests guests;

    @Autowired
    StudyEvents events;

    @Autowired
    JdbcClient jdbc;

    Study study;
    String token;
    AnswerSheet sheet;

    @BeforeEach
    void inviteOneExpert() {
        ownerId = ownerId == null ? newDesigner().id() : ownerId;
        study = studies.create(ownerId, LetterKind.KEY, "Letters", LetterKind.document("ABC"));
        token = panels.invite(study, List.of("Expert A"), null).get(0).token();
        sheet = sheets.byLink(token);
    }

    @Test
    void onlyTheHashOfALinkIsStored() {
        assertThat(jdbc.sql("select * from guest where study_id = ?")
                        .param(study.id())
                        .query()
                        .singleRow()
                        .values())
                .contains(LinkTokens.hash(token))
                .noneMatch(value -> String.valueOf(value).contains(token));
        assertThatThrownBy(() -> sheets.byLink(LinkTokens.hash(token))).isInstanceOf(LinkEnded.class);
    }

    @Test
    void anAnswerIsAnnouncedAndSeenByNoOtherExpert() {
        String other = panels.invite(study, List.of("Expert B"), null).get(0).token();
        AnswerSheet otherSheet = sheets.byLink(other);
        AtomicBoolean announced = new AtomicBoolean();
        StudyEvents.Subscription listening = events.subscribe(
                study.id(),
                Set.of(StudyTopic.PANEL),
                () -> announced.set(!panels.roster(study).answers().isEmpty()));

        sheet.save(answers -> answers.with(A_OVER_B));

        await().atMost(Duration.ofMinutes(1)).untilTrue(announced);
        listening.close();
        assertThat(otherSheet.read().answers()).isEqualTo(Answers.none(ABC));
    }

    @Test
    void twoTabsKeepEachOthersAnswersAndCountOnce() {
        AnswerSheet secondTab = sheets.byLink(token);

        sheet.save(answers -> answers.with(new AhpAnswer("B", "A", AhpTerm.STRONGLY)));
        secondTab.save(answers -> answers.with(C_OVER_B));
        secondTab.save(answers -> answers.with(A_OVER_B));
        sheet.save(answers -> answers.with(A_OVER_B));

        assertThat(panels.roster(study).answers())
                .containsExactly(new ExpertAnswers(
                        "Expert A", Answers.none(ABC).with(A_OVER_B).with(C_OVER_B)));
    }

    @Test
    void aRevokedOrReplacedLinkNeitherReadsNorWritesButItsAnswersStay() {
        Guest guest = sheet.save(answers -> answers.with(A_OVER_B)).expert().guest();

        String renewed = guests.renewLink(guest).token();
        assertThatThrownBy(sheet::read).isInstanceOf(LinkEnded.class);
        assertThatThrownBy(() -> sheet.save(answers -> answers.with(C_OVER_B))).isInstanceOf(LinkEnded.class);
        AnswerSheet fresh = sheets.byLink(renewed);
        assertThat(fresh.read().answers().ahp()).containsExactly(A_OVER_B);

        guests.revokeLink(guest);
        assertThatThrownBy(() -> fresh.save(answers -> answers.with(C_OVER_B))).isInstanceOf(LinkEnded.class);
        assertThat(counted().ahp()).containsExactly(A_OVER_B);

        guests.remove(guest);
        assertThat(panels.roster(study).experts()).isEmpty();
    }

    @Test
    void aClosedPanelOrAPastClosingDateRefusesAnswersUntilReopened() {
        panels.changeSettings(study, settings -> settings.withClosed(true));
        assertThatThrownBy(() -> sheet.save(answers -> answers.with(A_OVER_B))).hasMessageContaining("has closed");
        panels.changeSettings(study, settings -> settings.withClosed(false));
        Guest guest = sheet.save(answers -> answers.with(C_OVER_B)).expert().guest();

        guests.edit(guest, guest.name(), Instant.now().minusSeconds(1));

        assertThatThrownBy(() -> sheet.save(answers -> answers.with(A_OVER_B))).hasMessageContaining("has closed");
        assertThat(sheet.read().answers().ahp()).containsExactly(C_OVER_B);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AB", "BC", "AC", "CAB"})
    void answersGoOnCountingWhenCriteriaAreRemovedOrReordered(String changed) {
        panels.changeSettings(study, settings -> settings.withQuestionnaires(List.of(Questionnaire.values())));
        Answers all = sheet.save(none -> SyntheticAnswers.complete(ABC, 4)).answers();
        study = studies.save(study, LetterKind.document(changed));

        assertThat(String.join("", counted().criteria())).isEqualTo(changed);
        assertThat(Questionnaire.values()).allMatch(counted()::isComplete);
        assertThat(sheet.read().needsConfirming()).isFalse();

        study = studies.save(study, LetterKind.document("ABC"));
        assertThat(counted()).isEqualTo(all);
    }

    @Test
    void aNewStudyAsksOneQuestionnaireUnlessItsFirstAnswersAreToOthers() {
        assertThat(panels.roster(study).settings().questionnaires()).containsExactly(Questionnaire.AHP);

        Study other = studies.create(ownerId, LetterKind.KEY, "Other", LetterKind.document("ABC"));
        panels.add(other, Origin.PAPER, List.of(new ExpertAnswers("Expert B", SyntheticAnswers.complete(ABC, 2), 3)));
        assertThat(panels.roster(other).answers())
                .containsExactly(new ExpertAnswers("Expert B", SyntheticAnswers.complete(ABC, 2), 3));
    }

    @Test
    void aSecondRoundGivesNoExpertAway() {
        Answers first = sheet.save(none -> SyntheticAnswers.complete(ABC, 1)).answers();
        Guest loud = panels.add(
                        study,
                        Origin.PAPER,
                        List.of(new ExpertAnswers("Expert B", SyntheticAnswers.complete(ABC, 2), 100)))
                .get(0);
        sheets.onPaper(loud).explain("A", "Wear");
        sheet.explain("A", "My own");
        assertThatThrownBy(() -> panels.openSecondRound(study)).hasMessageContaining("needs 3 experts");
        assertThat(sheet.othersReasons()).isEmpty();

        Guest third = panels.add(
                        study, Origin.PAPER, List.of(new ExpertAnswers("Expert C", SyntheticAnswers.complete(ABC, 3))))
                .get(0);
        sheets.onPaper(third).explain("A", "Fuel");
        panels.openSecondRound(study);
        Weights team = sheet.read().secondRound().orElseThrow().team();
        assertThat(sheet.othersReasons()).isEqualTo(Map.of("A", List.of("Fuel", "Wear")));

        panels.setSay(loud, 1);
        assertThat(team)
                .isEqualTo(PanelWeights.of(ABC, panels.roster(study).answers(), WeightSettings.DEFAULT)
                        .team());
        sheet.save(answers -> SyntheticAnswers.complete(ABC, 5));
        guests.remove(third);
        assertThat(sheet.read().secondRound().orElseThrow().team()).isEqualTo(team);
        assertThat(panels.roster(study).firstRound().get(0).answers().ahp())
                .isEqualTo(first.ahp())
                .isNotEqualTo(sheet.read().answers().ahp());
        assertThatThrownBy(() -> panels.openSecondRound(study)).hasMessageContaining("open already");
    }

    @Test
    void startingAfreshDropsOutdatedAnswersButNotThoseGivenSince() {
        sheet.save(answers -> answers.with(A_OVER_B));
        study = studies.save(study, LetterKind.document("ABCD"));

        sheet.confirm(false);
        sheet.save(answers -> answers.with(C_OVER_B));
        sheet.confirm(false);

        assertThat(counted().ahp()).containsExactly(C_OVER_B);
    }

    @Test
    void aQuestionnaireOrAnExpertThatIsSwitchedOffKeepsItsAnswers() {
        Answers all = SyntheticAnswers.complete(ABC, 1);
        Guest guest = sheet.save(none -> all).expert().guest();

        panels.changeSettings(study, settings -> settings.withQuestionnaires(List.of(Questionnaire.FUCOM)));
        assertThat(counted()).isEqualTo(Answers.none(ABC).withFucom(all.fucom()));
        panels.setCounted(guest, false);
        assertThat(panels.roster(study).answers()).isEmpty();
        assertThat(sheet.read().answers()).isEqualTo(all);
        assertThatThrownBy(() -> panels.changeSettings(study, settings -> settings.withQuestionnaires(List.of())))
                .hasMessageContaining("at least one");
    }

    @Test
    void theDesignerWritesOnlyAnswersThatAreMarkedAsPaper() {
        Guest paper = panels.startPaper(study, "Expert B");
        Guest published = panels.add(study, Origin.PUBLISHED, List.of(new ExpertAnswers("Expert C", Answers.none(ABC))))
                .get(0);
        panels.changeSettings(study, settings -> settings.withClosed(true));

        assertThat(sheets.onPaper(paper)
                        .save(answers -> answers.with(A_OVER_B))
                        .expert()
                        .origin())
                .isEqualTo(Origin.PAPER);
        for (Guest untouchable : List.of(published, sheet.read().expert().guest())) {
            assertThatThrownBy(() -> sheets.onPaper(untouchable).save(answers -> answers.with(A_OVER_B)))
                    .hasMessageContaining("cannot be changed");
        }
    }

    @Test
    void paperReachesAnInvitedExpertWhoHasNotAnsweredAndEndsTheirLink() {
        Answers all = SyntheticAnswers.complete(ABC, 2);
        panels.changeSettings(study, settings -> settings.withQuestionnaires(List.of(Questionnaire.values())));

        panels.add(study, Origin.PAPER, List.of(new ExpertAnswers("expert a", all)));

        assertThat(panels.roster(study).experts()).extracting(Expert::origin).containsExactly(Origin.PAPER);
        assertThat(counted()).isEqualTo(all);
        assertThatThrownBy(sheet::read).isInstanceOf(LinkEnded.class);
    }

    @Test
    void aRefusedImportOrInvitationStoresNothing() {
        sheet.save(answers -> answers.with(A_OVER_B));
        Roster before = panels.roster(study);
        ExpertAnswers fine = new ExpertAnswers("Expert B", SyntheticAnswers.complete(ABC, 3));
        List<String> crowd = IntStream.range(0, Guests.MOST_PER_ROLE)
                .mapToObj(k -> "Expert " + k)
                .toList();

        assertThatThrownBy(() ->
                        panels.add(study, Origin.PAPER, List.of(fine, new ExpertAnswers("Expert A", fine.answers()))))
                .hasMessageContaining("already has answers");
        assertThatThrownBy(() -> panels.add(
                        study,
                        Origin.PAPER,
                        List.of(fine, new ExpertAnswers("Expert C", Answers.none(List.of("A", "X"))))))
                .hasMessageContaining("about A, X, but this study's criteria are A, B, C");
        assertThatThrownBy(() -> panels.invite(study, List.of("Expert B", " EXPERT B "), null))
                .hasMessageContaining("already in the list");
        assertThatThrownBy(() -> panels.invite(study, crowd, null)).hasMessageContaining("500 experts at most");
        assertThatThrownBy(() -> panels.invite(study, List.of("Expert B"), Instant.EPOCH))
                .hasMessageContaining("has passed");

        assertThat(panels.roster(study)).isEqualTo(before);
    }

    @Test
    void deletingTheStudyEndsItsLinks() {
        sheet.save(answers -> answers.with(A_OVER_B));

        studies.delete(study);

        assertThatThrownBy(sheet::read).isInstanceOf(LinkEnded.class);
    }

    private Answers counted() {
        List<ExpertAnswers> answers = panels.roster(study).answers();
        assertThat(answers).hasSize(1);
        return answers.get(0).answers();
    }
}
