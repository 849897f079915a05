package org.boomwright.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.boomwright.files.InputFile;
import org.boomwright.files.archive.TextArchive;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Copies a study with all that belongs to it, and moves it in and out as one file. */
@Service
public class StudyTransfer {
    public static final String EXTENSION = ".boomwright";
    private static final String MANIFEST = "manifest.json";
    private static final String DOCUMENT = "study.json";
    private static final String PART_FOLDER = "parts/";
    private static final String NO_STUDY =
            "describes neither a loader nor an excavator; export an example to see the keys that a study needs";

    private final Studies studies;
    private final StudyKinds kinds;
    private final StudyParts parts;
    private final ObjectProvider<StudyAttachment> attachments;

    StudyTransfer(Studies studies, StudyKinds kinds, StudyParts parts, ObjectProvider<StudyAttachment> attachments) {
        this.studies = studies;
        this.kinds = kinds;
        this.parts = parts;
        this.attachments = attachments;
    }

    /** The whole study as it is now, with no live link in it. */
    public byte[] export(Study study) {
        return TextArchive.pack(contents(study));
    }

    @Transactional
    public Study copy(Study study, String name) {
        return copyFor(study.ownerId(), study, name);
    }

    /** The copy is shared with no one. */
    @Transactional
    public Study copyFor(String ownerId, Study study, String name) {
        return studies.rename(restore(ownerId, contents(study)), name);
    }

    /** Takes a whole-study file, or a study file in JSON. Either all of it is stored or nothing. */
    @Transactional
    public Study importFile(String ownerId, String fileName, byte[] content) {
        InputFile file = InputFile.of(fileName, content);
        if (TextArchive.isArchive(content)) {
            return file.locating(() -> restore(ownerId, TextArchive.unpack(content)));
        }
        JsonValue document = Json.read(file);
        StudyKind kind = kinds.recognise(document.node()).orElseThrow(() -> new InputException(fileName, NO_STUDY));
        return file.locating(() -> {
            String name = document.find("name").map(JsonValue::text).orElse(fileName);
            return studies.create(ownerId, kind.key(), name, Json.pretty(document.node()));
        });
    }

    private Map<String, String> contents(Study known) {
        Study study = studies.find(known.id()).orElseThrow(Studies::deleted);
        Map<String, String> texts = new LinkedHashMap<>();
        ObjectNode manifest = Json.object().put("format", 1).put("kind", study.kind());
        texts.put(MANIFEST, Json.pretty(manifest.put("name", study.name())));
        texts.put(DOCUMENT, study.document());
        for (String name : parts.names(study.id(), "")) {
            parts.read(study.id(), name).ifPresent(content -> texts.put(PART_FOLDER + name, content));
        }
        attachments.forEach(
                attachment -> texts.put(attachment.key() + ".json", Json.compact(attachment.export(study))));
        return texts;
    }

    private Study restore(String ownerId, Map<String, String> contents) {
        Map<String, String> unread = new LinkedHashMap<>(contents);
        JsonValue manifest = Json.parse(take(unread, MANIFEST)).requireFormat(1);
        Study study = studies.create(
                ownerId, manifest.get("kind").text(), manifest.get("name").text(), take(unread, DOCUMENT));
        for (String entry : contents.keySet()) {
            if (entry.startsWith(PART_FOLDER)) {
                parts.write(study.id(), entry.substring(PART_FOLDER.length()), take(unread, entry));
            }
        }
        for (StudyAttachment attachment : attachments) {
            String entry = attachment.key() + ".json";
            try {
                if (unread.containsKey(entry)) {
                    attachment.restore(study, Json.parse(take(unread, entry)));
                }
            } catch (InputException e) {
                throw e.within(entry);
            }
        }
        for (String entry : unread.keySet()) {
            if (!entry.endsWith("/")) {
                throw new InputException(entry, "is unknown to this version, and would be lost");
            }
        }
        // Scoring reads the variants, so damaged ones are refused now rather than on a later page.
        kinds.of(study).matrix(study);
        return study;
    }

    private static String take(Map<String, String> unread, String entry) {
        String text = unread.remove(entry);
        if (text == null || text.indexOf('\0') >= 0) {
            throw new InputException(entry, "is missing or not text, so this is not a whole-study file");
        }
        return text;
    }
}
