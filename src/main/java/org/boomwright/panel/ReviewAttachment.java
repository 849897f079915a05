package org.boomwright.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.panel.Stakeholder.Comment;
import org.boomwright.study.Study;
import org.boomwright.study.StudyAttachment;
import org.springframework.stereotype.Component;

/** Carries stakeholders, favourites and comments in copies of a study and in the whole-study file. */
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
            ArrayNode comments = GuestJson.append(stakeholders, stakeholder.guest())
                    .put("decision", stakeholder.decision())
                    .put("favourite", stakeholder.favourite())
                    .putArray("comments");
            for (Comment comment : stakeholder.comments()) {
                comments.addObject()
                        .put("variant", comment.variant())
                        .put("text", comment.text())
                        .put("written_at", comment.writtenAt().toString());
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
            store.insert(
                    id,
                    stakeholder
                            .find("decision")
                            .map(number -> number.integer(1, Integer.MAX_VALUE))
                            .orElse(null));
            store.setFavourite(
                    id,
                    stakeholder
                            .find("favourite")
                            .map(variant -> variant.text(StakeholderStore.LONGEST_ID))
                            .orElse(null));
            List<JsonValue> comments = stakeholder.get("comments").list();
            if (comments.size() > ReviewLinks.MOST_COMMENTS) {
                throw stakeholder.fault("has more than the limit of " + ReviewLinks.MOST_COMMENTS + " comments");
            }
            for (JsonValue comment : comments) {
                store.addComment(
                        id,
                        comment.get("variant").text(StakeholderStore.LONGEST_ID),
                        comment.get("text").text(Comment.LONGEST),
                        GuestJson.moment(comment.get("written_at")));
            }
        }
        review.refuseUnknownKeys();
    }
}
