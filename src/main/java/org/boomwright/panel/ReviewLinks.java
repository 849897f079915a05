package org.boomwright.panel;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.boomwright.access.RateLimit;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.panel.Guest.Role;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.SignOff;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * What the holder of a review link can do. Each method throws {@link LinkEnded} unless the link works and its closing
 * date has not passed.
 */
@Service
public class ReviewLinks {
    static final int COMMENTS_A_MINUTE = 10;
    static final int FAVOURITES_A_MINUTE = 30;
    static final int MOST_COMMENTS = 200;

    private final RateLimit commenting = new RateLimit(COMMENTS_A_MINUTE, Duration.ofMinutes(1));
    private final RateLimit marking = new RateLimit(FAVOURITES_A_MINUTE, Duration.ofMinutes(1));
    private final Guests guests;
    private final StakeholderStore store;
    private final StudyEvents events;

    ReviewLinks(Guests guests, StakeholderStore store, StudyEvents events) {
        this.guests = guests;
        this.store = store;
        this.events = events;
    }

    /** Also notes that the link was opened. */
    public Stakeholder read(String token) {
        Stakeholder stakeholder =
                stakeholder(guests.holder(Role.STAKEHOLDER, token).orElseThrow(LinkEnded::new));
        guests.noteOpened(stakeholder.guest(), StudyTopic.REVIEW);
        return stakeholder;
    }

    @Transactional
    public void comment(String token, String variant, String text) {
        Stakeholder author = writer(token);
        String comment = Require.text("Comment", text, Comment.LONGEST);
        if (author.comments().size() >= MOST_COMMENTS) {
            throw new InputException("Comment", "a link may hold " + MOST_COMMENTS + " comments; delete one first");
        }
        pace(author, "Comment");
        store.addComment(author.guest().id(), new Comment(0, checked(variant), comment, Instant.now()));
    }

    /**
     * Approves a winner or objects to it, in place of the holder's earlier word on that winner. An objection needs a
     * reason.
     *
     * @param seen what the holder was shown, which may no longer be the winner
     */
    @Transactional
    public void signOff(String token, SeenWinner seen, boolean approved, String reason) {
        Stakeholder author = writer(token);
        String given = approved && reason.isBlank() ? "" : Require.text("Reason", reason, Comment.LONGEST);
        pace(author, "Sign-off");
        if (withdraw(author, seen) >= SignOff.MOST) {
            throw new InputException(
                    "Sign-off", "a link may hold " + SignOff.MOST + " sign-offs; ask for a new invitation");
        }
        store.addSignOff(author.guest().id(), new SignOff(0, approved, given, seen, Instant.now()));
    }

    /** Takes back the holder's word on this winner. */
    @Transactional
    public void withdrawSignOff(String token, SeenWinner seen) {
        withdraw(writer(token), seen);
    }

    /** Returns how many sign-offs are left. */
    private int withdraw(Stakeholder author, SeenWinner seen) {
        List<SignOff> replaced = author.signOffs().stream()
                .filter(signOff -> signOff.seen().isSameAs(seen))
                .toList();
        replaced.forEach(store::deleteSignOff);
        return author.signOffs().size() - replaced.size();
    }

    private void pace(Stakeholder author, String place) {
        if (!commenting.tryAttempt(author.guest().id())) {
            throw new InputException(place, "too many in a short time; wait a minute and send it again");
        }
    }

    /** Deletes a comment if it is the holder's own. */
    @Transactional
    public void deleteComment(String token, Comment comment) {
        store.deleteComment(writer(token).guest().id(), comment.id());
    }

    /** Each stakeholder has one favourite at most; null withdraws it. */
    @Transactional
    public void markFavourite(String token, @Nullable String variant) {
        String id = writer(token).guest().id();
        if (!marking.tryAttempt(id)) {
            throw new InputException("Favourite", "changed too often in a short time; wait a minute");
        }
        store.setFavourite(id, variant == null ? null : checked(variant));
    }

    /** Locks the link's holder for a write, which is announced once it commits. */
    private Stakeholder writer(String token) {
        Stakeholder stakeholder = stakeholder(guests.lockHolder(Role.STAKEHOLDER, token));
        events.publish(stakeholder.guest().studyId(), StudyTopic.REVIEW);
        return stakeholder;
    }

    private Stakeholder stakeholder(Guest guest) {
        return store.find(guest.id()).filter(found -> !guest.isPastClosing()).orElseThrow(LinkEnded::new);
    }

    private static String checked(String variant) {
        return Require.text("Variant", variant, StakeholderStore.LONGEST_ID);
    }
}
