package org.boomwright.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.panel.review.SignOff;
import org.boomwright.study.Study;
import org.boomwright.study.StudyAttachment;
import org.springframework.stereotype.Component;

/** Carries stakeholders, favourites, comments, replies and sign-offs in copies of a study and in the whole-study file. */
@Component
class ReviewAttachment implements StudyAttachment {
    private static final int FORMAT = 1;

    private final Guests guests;
    private final StakeholderStore store;

    ReviewAttachment(Guests guests, StakeholderStore store) {
        this.guests = guests;
        this.store = store;
    }

    @Override
    public String key() {
        return "review";
    }

    @Override
    public JsonNode export(Study study) {
        ObjectNode review = Json.object().put("format", FORMAT);
        ArrayNode stakeholders = review.putArray("stakeholders");
        for (Stakeholder stakeholder : store.ofStudy(study.id())) {
            ObjectNode written = GuestJson.append(stakeholders, stakeholder.guest())
                    .put("decision", stakeholder.decision())
                    .put("favourite", stakeholder.favourite());
            ArrayNode comments = written.putArray("comments");
            stakeholder.comments().forEach(comment -> write(comment, comments.addObject()));
            for (SignOff signOff : stakeholder.signOffs()) {
                written.withArray("sign_offs")
                        .addObject()
                        .put("approved", signOff.approved())
                        .put("reason", signOff.reason().isEmpty() ? null : signOff.reason())
                        .put("written_at", signOff.writtenAt().toString())
                        .set("seen", signOff.seen().write());
            }
        }
        return review;
    }

    @Override
    public void restore(Study study, JsonValue review) {
        for (JsonValue stakeholder :
                review.requireFormat(FORMAT).get("stakeholders").list()) {
            String id = GuestJson.restore(guests, study, Guest.Role.STAKEHOLDER, stakeholder)
                    .id();
            Optional<JsonValue> decision = stakeholder.find("decision");
            store.insert(
                    id,
                    decision.map(number -> number.integer(1, Integer.MAX_VALUE)).orElse(null));
            stakeholder
                    .find("favourite")
                    .ifPresent(variant -> store.setFavourite(id, variant.text(StakeholderStore.LONGEST_ID)));
            limited(stakeholder.get("comments"), ReviewLinks.MOST_COMMENTS, "comments")
                    .forEach(comment -> store.addComment(id, readComment(comment)));
            if (stakeholder.has("sign_offs")) {
                limited(stakeholder.get("sign_offs"), SignOff.MOST, "sign-offs")
                        .forEach(signOff -> store.addSignOff(id, readSignOff(signOff)));
            }
        }
        review.refuseUnknownKeys();
    }

    private static List<JsonValue> limited(JsonValue list, int most, String things) {
        if (list.list().size() > most) {
            throw list.fault("has more than the limit of " + most + " " + things);
        }
        return list.list();
    }

    private static void write(Comment comment, ObjectNode written) {
        written.put("variant", comment.variant())
                .put("text", comment.text())
                .put("written_at", comment.writtenAt().toString());
        if (!comment.reply().isEmpty()) {
            GuestJson.putMoment(written.put("reply", comment.reply()), "replied_at", comment.repliedAt());
        }
    }

    private static Comment readComment(JsonValue comment) {
        return new Comment(
                0,
                comment.get("variant").text(StakeholderStore.LONGEST_ID),
                comment.get("text").text(Comment.LONGEST),
                StudyAttachment.instant(comment.get("written_at")),
                optionalText(comment, "reply"),
                GuestJson.optionalMoment(comment, "replied_at"));
    }

    private static SignOff readSignOff(JsonValue signOff) {
        return new SignOff(
                0,
                signOff.get("approved").bool(),
                optionalText(signOff, "reason"),
                SeenWinner.read(signOff.get("seen")),
                StudyAttachment.instant(signOff.get("written_at")));
    }

    private static String optionalText(JsonValue owner, String key) {
        return owner.find(key).map(text -> text.text(Comment.LONGEST)).orElse("");
    }
}
