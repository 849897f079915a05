package org.boomwright.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.StorageTest;
import org.boomwright.access.LinkTokens;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.files.InputFile;
import org.boomwright.files.archive.TextArchive;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Experts and stakeholders in copies of a study and in the whole-study file. */
class GuestTransferTest extends StorageTest {
    private static final String[] NEW_IN_A_COPY = {".*\\bid", ".*studyId", ".*linked", ".*openedAt"};

    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    @Autowired
    Reviews reviews;

    @Autowired
    ReviewLinks links;

    @Autowired
    StudyTransfer transfer;

    Study study;
    String expert;
    String stakeholder;

    @BeforeEach
    void holdAPanelAndAReview() {
        study = studies.list(newDesigner().id()).stream()
                .filter(example -> panels.roster(example).experts().isEmpty())
                .findFirst()
                .orElseThrow();
        ExpertsFile published = ExpertsFile.read(InputFile.example("decision/experts.json"));
        Instant nextWeek = Instant.now().plus(Duration.ofDays(7));
        panels.setCounted(
                panels.add(study, Expert.Origin.PUBLISHED, published.experts()).get(1), false);
        panels.startPaper(study, "Стручњак Б");
        expert = panels.invite(study, List.of("Expert A"), nextWeek).get(0).token();
        sheets.byLink(expert).save(none -> SyntheticAnswers.complete(published.criteria(), 1));
        panels.setSay(sheets.byLink(expert).explain("K2", "Hard rock").expert().guest(), 2.5);
        panels.openSecondRound(study);
        sheets.byLink(expert).finishSecondRound();
        panels.changeSettings(study, settings -> new PanelSettings(List.of(Questionnaire.AHP), "For a quarry", true));
        stakeholder = reviews.invite(study, List.of("Stakeholder A"), nextWeek, 2)
                .get(0)
                .token();
        links.comment(stakeholder, "V.271", "First line\nsecond line");
        links.comment(stakeholder, "V.111", "=1+1");
        links.markFavourite(stakeholder, "V.111");
        links.signOff(stakeholder, new SeenWinner("V.271", Map.of("K1", 0.25), true, "Gate 2"), true, "");
        links.signOff(stakeholder, new SeenWinner("V.111", Map.of("K1", 1.0), false, ""), false, "太重");
        Stakeholder author = links.read(stakeholder);
        reviews.reply(author.guest(), author.comments().get(0), "Noted");
        reviews.changeNote(study, "", "By Friday");
    }

    @Test
    void nothingIsLostAndNoLinkTravels() {
        byte[] file = transfer.export(study);

        assertThat(String.join("", TextArchive.unpack(file).values()))
                .contains("Expert A", "Stakeholder A")
                .doesNotContain(expert, stakeholder, LinkTokens.hash(expert), LinkTokens.hash(stakeholder));
        for (Study twin :
                List.of(transfer.importFile(study.ownerId(), "a.boomwright", file), transfer.copy(study, "Copy"))) {
            assertThat(panels.roster(twin))
                    .usingRecursiveComparison()
                    .ignoringFieldsMatchingRegexes(NEW_IN_A_COPY)
                    .isEqualTo(panels.roster(study));
            assertThat(reviews.stakeholders(twin))
                    .usingRecursiveComparison()
                    .ignoringFieldsMatchingRegexes(NEW_IN_A_COPY)
                    .isEqualTo(reviews.stakeholders(study));
            assertThat(reviews.note(twin)).isEqualTo("By Friday");
            assertThat(panels.roster(twin).experts())
                    .hasSize(5)
                    .noneMatch(member -> member.guest().linked());
            assertThat(reviews.stakeholders(twin))
                    .hasSize(1)
                    .noneMatch(member -> member.guest().linked());
        }
        assertThat(sheets.byLink(expert).read().study().id()).isEqualTo(study.id());
    }

    @Test
    void aDamagedAnswerIsNamedAndImportsNothing() {
        Map<String, String> contents = new LinkedHashMap<>(TextArchive.unpack(transfer.export(study)));
        contents.computeIfPresent("panel.json", (name, text) -> text.replace("\"slightly\"", "\"hugely\""));
        int before = studies.list(study.ownerId()).size();

        assertThatThrownBy(() -> transfer.importFile(study.ownerId(), "a.boomwright", TextArchive.pack(contents)))
                .hasMessageContainingAll("panel.json", "experts[0].answers.ahp[1].term", "hugely");

        assertThat(studies.list(study.ownerId())).hasSize(before);
    }
}
