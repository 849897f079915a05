package org.boomwright.panel;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.boomwright.files.json.JsonValue;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.mail.Contact;
import org.boomwright.study.Study;
import org.boomwright.study.StudyAttachment;
import org.jspecify.annotations.Nullable;

/** A guest in the whole-study file. Nothing of the link is written but its closing date. */
final class GuestJson {

    private GuestJson() {}

    static ObjectNode append(ArrayNode list, Guest guest) {
        ObjectNode written = list.addObject().put("name", guest.name());
        putMoment(written, "closes_at", guest.closesAt());
        if (!guest.contact().equals(Contact.NONE)) {
            written.put("email", guest.contact().address())
                    .put("mail_language", guest.contact().language().tag());
        }
        return written;
    }

    static Guest restore(Guests guests, Study study, Guest.Role role, JsonValue guest) {
        String name = guest.get("name").text(Guest.LONGEST_NAME);
        Instant closesAt = optionalMoment(guest, "closes_at");
        String address = guest.find("email").map(JsonValue::text).orElse("");
        Language language = guest.find("mail_language")
                .map(tag -> Language.of(Locale.forLanguageTag(tag.text())))
                .orElse(Contact.NONE.language());
        return guest.locating(() -> {
            Guest added = guests.add(study.id(), role, List.of(name), closesAt).get(0);
            guests.setContact(added.id(), new Contact(address, language));
            return added;
        });
    }

    static void putMoment(ObjectNode owner, String key, @Nullable Instant moment) {
        if (moment != null) {
            owner.put(key, moment.toString());
        }
    }

    static @Nullable Instant optionalMoment(JsonValue owner, String key) {
        return owner.find(key).map(StudyAttachment::instant).orElse(null);
    }
}
