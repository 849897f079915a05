package org.boomwright.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boomwright.StorageTest;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.review.PhrasebookTest;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.Standing;
import org.boomwright.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ReviewsTest extends StorageTest {
    @Autowired
    Reviews reviews;

    @Autowired
    ReviewLinks links;

    @Autowired
    Guests guests;

    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    static final SeenWinner WINNER = new SeenWinner("V1", Map.of("A", 1.0), true, "");

    Study study;
    String first;
    String second;

    @BeforeEach
    void inviteTwoStakeholders() {
        study = studies.create(newDesigner().id(), LetterKind.KEY, "Letters", LetterKind.document("AB"));
        List<Invitation> invitations = reviews.invite(study, List.of("Stakeholder A", "Stakeholder B"), null, null);
        first = invitations.get(0).token();
        second = invitations.get(1).token();
    }

    @Test
    void eachHasOneFavouriteAndOnlyTheirOwnComments() {
        links.markFavourite(first, "V1");
        links.markFavourite(first, "V2");
        links.comment(first, "V1", " '); delete from guest; -- ");
        Comment comment = links.read(first).comments().get(0);

        links.deleteComment(second, comment);

        assertThat(links.read(second).comments()).isEmpty();
        assertThat(reviews.stakeholders(study))
                .extracting(Stakeholder::favourite)
                .containsExactly("V2", null);
        assertThat(links.read(first).comments()).extracting(Comment::text).containsExactly("'); delete from guest; --");
        links.deleteComment(first, comment);
        assertThat(links.read(first).comments()).isEmpty();
    }

    @Test
    void commentsAreLimitedInLengthAndRateForEachStakeholder() {
        assertThatThrownBy(() -> links.comment(first, "V1", "x".repeat(Comment.LONGEST + 1)))
                .hasMessageContaining("2000 characters at most")
                .satisfies(ReviewsTest::assertTranslated);
        for (int sent = 0; sent < ReviewLinks.COMMENTS_A_MINUTE; sent++) {
            links.comment(first, "V1", "Comment " + sent);
        }

        assertThatThrownBy(() -> links.comment(first, "V1", "One more"))
                .hasMessageContaining("wait a minute")
                .satisfies(ReviewsTest::assertTranslated);

        assertThat(links.read(first).comments()).hasSize(ReviewLinks.COMMENTS_A_MINUTE);
        links.comment(second, "V1", "Not held up by the first");
        assertThat(links.read(second).comments()).hasSize(1);
    }

    @Test
    void everyCallChecksTheLinkAgain() {
        links.comment(first, "V1", "Before");
        Comment comment = links.read(first).comments().get(0);
        guests.revokeLink(links.read(first).guest());
        guests.edit(links.read(second).guest(), "Stakeholder B", Instant.now().minusSeconds(1));
        String expertsToken =
                panels.invite(study, List.of("Expert A"), null).get(0).token();

        for (String token : List.of(first, second, expertsToken, "")) {
            assertThatThrownBy(() -> links.read(token)).isInstanceOf(LinkEnded.class);
            assertThatThrownBy(() -> links.comment(token, "V1", "After")).isInstanceOf(LinkEnded.class);
            assertThatThrownBy(() -> links.markFavourite(token, "V1")).isInstanceOf(LinkEnded.class);
            assertThatThrownBy(() -> links.signOff(token, WINNER, true, "")).isInstanceOf(LinkEnded.class);
            assertThatThrownBy(() -> links.withdrawSignOff(token, WINNER)).isInstanceOf(LinkEnded.class);
            assertThatThrownBy(() -> links.deleteComment(token, comment)).isInstanceOf(LinkEnded.class);
        }
        assertThat(reviews.stakeholders(study).get(0).comments()).containsExactly(comment);
    }

    @Test
    void aSignOffReplacesOnlyTheOneOnTheSameWinner() {
        SeenWinner other = new SeenWinner("V2", Map.of("A", 2.0), true, "");
        links.signOff(first, WINNER, false, "Too dear");
        links.signOff(first, WINNER, true, " ");
        links.signOff(first, other, false, "Too weak");

        assertThat(Standing.of(links.read(first), Optional.of(WINNER)).inWords())
                .isEqualTo("Approves V1");
        assertThat(Standing.of(links.read(first), Optional.of(other)).inWords()).isEqualTo("Objects to V2");
        links.withdrawSignOff(first, other);
        assertThat(Standing.of(links.read(first), Optional.of(other)).inWords()).isEqualTo("Outdated: approved V1");
        assertThat(links.read(first).signOffs()).hasSize(1);
        assertThat(links.read(second).signOffs()).isEmpty();
    }

    @Test
    void aSecondTabOverwritesNeitherNoteNorReply() {
        links.comment(first, "V1", "Why?");
        Stakeholder seen = links.read(first);
        reviews.reply(seen.guest(), seen.comments().get(0), "Because");
        reviews.changeNote(study, "", "First");

        assertThatThrownBy(() -> reviews.reply(seen.guest(), seen.comments().get(0), "Other"))
                .hasMessageContaining("elsewhere");
        assertThatThrownBy(() -> reviews.changeNote(study, "", "Second")).hasMessageContaining("elsewhere");
        assertThat(links.read(first).comments().get(0).reply()).isEqualTo("Because");
        assertThat(reviews.note(study)).isEqualTo("First");
    }

    @Test
    void aReviewLinkOpensNoQuestionnaire() {
        assertThatThrownBy(() -> sheets.byLink(first)).isInstanceOf(LinkEnded.class);
    }

    private static void assertTranslated(Throwable refusal) {
        PhrasebookTest.assertTranslated(refusal.getMessage() + ".");
    }
}
