package org.boomwright.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.boomwright.StorageTest;
import org.boomwright.files.json.Json;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.mail.Contact;
import org.boomwright.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class FurtherLinksTest extends StorageTest {
    @Autowired
    Guests guests;

    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    @Autowired
    ReviewLinks reviews;

    @Autowired
    PanelAttachment attachment;

    @Autowired
    JdbcClient jdbc;

    private Study study;
    private Guest expert;
    private List<String> tokens;

    @BeforeEach
    void inviteAndRemindTwice() {
        study = studies.list(newDesigner().id()).get(0);
        Invitation first = panels.invite(study, List.of("Expert A"), null).get(0);
        expert = guests.find(first.guestId()).orElseThrow();
        tokens = List.of(
                first.token(),
                guests.addLink(expert).token(),
                guests.addLink(expert).token());
    }

    @Test
    void allLinksLeadToTheSameExpertAndNoneIsStored() {
        String stored = jdbc.sql("select * from guest g join further_link f on f.guest_id = g.id")
                .query()
                .listOfRows()
                .toString();
        assertThat(stored).contains(expert.id()).doesNotContain(tokens);
        assertThat(tokens).doesNotHaveDuplicates().allSatisfy(token -> {
            assertThat(sheets.byLink(token).save(answers -> answers).expert().id())
                    .isEqualTo(expert.id());
            assertThatThrownBy(() -> reviews.read(token)).isInstanceOf(LinkEnded.class);
        });
    }

    @Test
    void revokingEndsThemAllForGood() {
        guests.revokeLink(expert);
        assertAllEnded();
        assertThatThrownBy(() -> guests.addLink(expert)).hasMessageContaining("has no working link");
        guests.renewLink(expert);
        assertAllEnded();
    }

    @Test
    void replacingEndsThemAll() {
        String fresh = guests.renewLink(expert).token();
        assertAllEnded();
        assertThat(sheets.byLink(fresh).read().expert().id()).isEqualTo(expert.id());
    }

    @Test
    void deletingTheStudyEndsThemAll() {
        studies.delete(study);
        assertAllEnded();
    }

    @Test
    void aCopyKeepsTheContactButNoLink() {
        Contact contact = new Contact("a@example.com", Language.of(Locale.CHINESE));
        guests.setContact(expert.id(), contact);
        Study copy = studies.create(study.ownerId(), study.kind(), "Copy", study.document());

        attachment.restore(copy, Json.parse(attachment.export(study).toString()));

        assertThat(panels.roster(copy).experts())
                .map(Expert::guest)
                .filteredOn(guest -> guest.name().equals("Expert A"))
                .singleElement()
                .satisfies(guest -> {
                    assertThat(guest.contact()).isEqualTo(contact);
                    assertThat(guest.linked()).isFalse();
                });
    }

    private void assertAllEnded() {
        assertThat(tokens)
                .allSatisfy(
                        token -> assertThatThrownBy(() -> sheets.byLink(token)).isInstanceOf(LinkEnded.class));
    }
}
