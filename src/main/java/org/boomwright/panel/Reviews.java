package org.boomwright.panel;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.panel.Guest.Role;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The designer's side of a study's review. Every change but that of the note publishes {@link StudyTopic#REVIEW}. */
@Service
public class Reviews {
    private static final String NOTE = "review/note";

    private final Guests guests;
    private final StudyParts parts;
    private final StakeholderStore store;
    private final StudyEvents events;

    Reviews(Guests guests, StudyParts parts, StakeholderStore store, StudyEvents events) {
        this.parts = parts;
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

    /** The designer's word to the stakeholders; empty if there is none. */
    public String note(Study study) {
        return readNote(parts.read(study.id(), NOTE));
    }

    /** Refused if the note is no longer the one that the writer has {@code seen}. An empty text removes it. */
    public void changeNote(Study study, String seen, String text) {
        String note = optionalText("Note", text);
        parts.update(study.id(), NOTE, stored -> {
            if (!readNote(stored).equals(seen)) {
                throw new InputException("Note", "was changed elsewhere meanwhile; copy your text and open it again");
            }
            return Json.compact(Json.object().put("format", 1).put("text", note));
        });
    }

    /** Replaces the reply that the comment was read with. An empty text removes it. */
    @Transactional
    public void reply(Guest author, Stakeholder.Comment comment, String text) {
        if (!store.setReply(author.id(), comment, optionalText("Reply", text))) {
            throw new InputException("Reply", "the comment has been deleted or answered elsewhere meanwhile");
        }
        events.publish(author.studyId(), StudyTopic.REVIEW);
    }

    private static String optionalText(String place, String text) {
        return text.isBlank() ? "" : Require.text(place, text, Stakeholder.Comment.LONGEST);
    }

    private static String readNote(Optional<String> stored) {
        return stored.map(text -> Json.parse(text).requireFormat(1).get("text").text())
                .orElse("");
    }

    @Transactional
    public void deleteComment(Guest author, Stakeholder.Comment comment) {
        store.deleteComment(author.id(), comment.id());
        events.publish(author.studyId(), StudyTopic.REVIEW);
    }
}
