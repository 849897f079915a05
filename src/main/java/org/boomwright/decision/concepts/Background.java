package org.boomwright.decision.concepts;

import java.util.Map;
import java.util.Optional;

/**
 * What a comparison needs to know of the variants beside their values.
 *
 * @param types by id, the name of each variant's type of construction; empty if all are of one type
 * @param baseline the id of the variant against which figures read as gains
 */
public record Background(Map<String, String> types, Optional<String> baseline) {
    public static final Background NONE = new Background(Map.of(), Optional.empty());

    public Background {
        types = Map.copyOf(types);
    }

    /** Empty if all are of one type. */
    public String typeOf(String id) {
        return types.getOrDefault(id, "");
    }
}
