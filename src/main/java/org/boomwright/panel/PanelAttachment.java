package org.boomwright.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.files.decision.AnswersJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.panel.rounds.SecondRound;
import org.boomwright.panel.rounds.Stance;
import org.boomwright.study.Study;
import org.boomwright.study.StudyAttachment;
import org.springframework.stereotype.Component;

/** Carries the panel's settings, experts and answers in copies of a study and in the whole-study file. */
@Component
class PanelAttachment implements StudyAttachment {
    private static final int FORMAT = 1;

    private final Guests guests;
    private final ExpertStore store;

    PanelAttachment(Guests guests, ExpertStore store) {
        this.guests = guests;
        this.store = store;
    }

    @Override
    public String key() {
        return "panel";
    }

    @Override
    public JsonNode export(Study study) {
        PanelSettings settings = store.settings(study.id());
        ObjectNode panel =
                Json.object().put("format", FORMAT).put("note", settings.note()).put("closed", settings.closed());
        ArrayNode questionnaires = panel.putArray("questionnaires");
        settings.questionnaires().forEach(asked -> questionnaires.add(word(asked)));
        ArrayNode experts = panel.putArray("experts");
        for (Expert expert : store.ofStudy(study.id())) {
            ObjectNode written = GuestJson.append(experts, expert.guest())
                    .put("origin", word(expert.origin()))
                    .put("counted", expert.counted());
            GuestJson.putMoment(written, "answered_at", expert.answeredAt());
            written.set("answers", AnswersJson.write(expert.answers()));
            if (!expert.stance().equals(Stance.NONE)) {
                written.set("stance", expert.stance().write());
            }
        }
        store.secondRound(study.id()).ifPresent(round -> panel.set("second_round", round.write()));
        return panel;
    }

    @Override
    public void restore(Study study, JsonValue panel) {
        panel.requireFormat(FORMAT);
        List<Questionnaire> questionnaires =
                panel.get("questionnaires").list(asked -> asked.choice(Questionnaire.class));
        store.writeSettings(
                study.id(),
                new PanelSettings(
                        questionnaires,
                        panel.get("note").text(),
                        panel.get("closed").bool()));
        for (JsonValue expert : panel.get("experts").list()) {
            Guest guest = GuestJson.restore(guests, study, Guest.Role.EXPERT, expert);
            store.insert(
                    guest.id(),
                    expert.get("origin").choice(Expert.Origin.class),
                    AnswersJson.read(expert.get("answers")),
                    GuestJson.optionalMoment(expert, "answered_at"));
            store.setCounted(guest.id(), expert.get("counted").bool());
            expert.find("stance").ifPresent(stance -> store.setStance(guest.id(), Stance.read(stance)));
        }
        panel.find("second_round").ifPresent(round -> store.insertSecondRound(study.id(), SecondRound.read(round)));
        panel.refuseUnknownKeys();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
