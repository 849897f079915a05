package org.boomwright.study.loader;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.loader.DesignJson;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.Design;
import org.boomwright.loader.Variant;

/** The part of a study that holds the variants which come from no run. */
final class OwnVariants {
    static final String PART = "variants";

    private static final int FORMAT = 1;
    private static final int MOST = 50_000;
    private static final int LONGEST_ID = 60;
    private static final int ROOM_FOR_SUFFIX = 8;

    record Entry(Variant variant, Origin origin) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Integer> lastSuffixes = new LinkedHashMap<>();

    OwnVariants(Optional<String> stored, CylinderCatalogue catalogue) {
        stored.ifPresent(text -> {
            for (JsonValue json :
                    Json.parse(text).requireFormat(FORMAT).get("variants").list()) {
                String id = json.get("id").text(LONGEST_ID);
                if (!isFree(id) || id.contains(",")) {
                    throw json.get("id").fault("is taken already, or holds a comma");
                }
                put(
                        id,
                        DesignJson.read(json.get("design"), catalogue),
                        json.get("origin").choice(Origin.class));
            }
        });
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    /** Returns the id under which it is kept. */
    String add(Variant variant, Origin origin) {
        String wanted = Require.text("Name", variant.id(), LONGEST_ID).replace(',', ';');
        String stem = wanted.substring(0, Math.min(wanted.length(), LONGEST_ID - ROOM_FOR_SUFFIX));
        String id = wanted;
        while (!isFree(id)) {
            id = stem + " (" + (lastSuffixes.merge(stem, 1, Integer::sum) + 1) + ")";
        }
        put(id, variant.design(), origin);
        return id;
    }

    /** A published or imported variant that is changed is the designer's from then on. */
    void replace(Variant changed) {
        if (!entries.containsKey(changed.id())) {
            throw new InputException(changed.id(), "cannot be changed; save it under a new name");
        }
        put(changed.id(), changed.design(), Origin.TYPED);
    }

    void requireUnchanged(Variant seen) {
        Entry stored = entries.get(seen.id());
        if (stored != null && !DesignJson.of(stored.variant().design()).equals(DesignJson.of(seen.design()))) {
            throw new InputException(
                    seen.id(),
                    "was changed meanwhile, in another tab or by another designer; save yours under a new name");
        }
    }

    void remove(Set<String> ids) {
        entries.keySet().removeAll(ids);
    }

    String write() {
        ObjectNode json = Json.object().put("format", FORMAT);
        ArrayNode list = json.putArray("variants");
        for (Entry entry : entries.values()) {
            list.addObject()
                    .put("id", entry.variant.id())
                    .put("origin", entry.origin.name().toLowerCase(Locale.ROOT))
                    .set("design", DesignJson.of(entry.variant.design()));
        }
        return Json.compact(json);
    }

    private void put(String id, Design design, Origin origin) {
        entries.put(id, new Entry(new Variant(id, design), origin));
        if (entries.size() > MOST) {
            throw new InputException("Variants", "a study holds " + MOST + " at most beside those of its runs");
        }
    }

    private boolean isFree(String id) {
        return !entries.containsKey(id) && !SynthesisRuns.isVariantId(id);
    }
}
