package org.boomwright.panel;

import java.time.Instant;
import java.util.List;
import org.boomwright.panel.Guest.Role;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The designer's side of a study's review. Every change publishes {@link StudyTopic#REVIEW}. */
@Service
public class Reviews {
    private final Guests guests;
    private final StakeholderStore store;
    private final StudyEvents events;

    Reviews(Guests guests, StakeholderStore store, StudyEvents events) {
        this.guests = guests;
        this.store = store;
        this.events = events;
    }

    /** In the order in which they were invited. */
    public List<Stakeholder> stakeholders(Study study) {
        return store.ofStudy(study.id());
    }

    /**
     * Invites all of the names or, if one is refused, none.
     *
     * @param decision the number of a frozen decision, or null to show the current one
     */
    @Transactional
    public List<Invitation> invite(
            Study study, List<String> names, @Nullable Instant closesAt, @Nullable Integer decision) {
        List<Invitation> invitations = guests.invite(study.id(), Role.STAKEHOLDER, names, closesAt);
        invitations.forEach(invitation -> store.insert(invitation.guestId(), decision));
        return invitations;
    }

    /** Points a stakeholder's link at a frozen decision or, with null, at the current one. */
    @Transactional
    public void showDecision(Guest stakeholder, @Nullable Integer decision) {
        store.setDecision(stakeholder.id(), decision);
        events.publish(stakeholder.studyId(), StudyTopic.LINKS);
        events.publish(stakeholder.studyId(), StudyTopic.REVIEW);
    }

    @Transactional
    public void deleteComment(Guest author, Stakeholder.Comment comment) {
        store.deleteComment(author.id(), comment.id());
        events.publish(author.studyId(), StudyTopic.REVIEW);
    }
}
