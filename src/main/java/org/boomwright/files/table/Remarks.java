package org.boomwright.files.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.files.Spelling;

/** What was skipped or guessed in reading one file, with like things in one sentence. */
final class Remarks {
    static final String HIDDEN = "hidden rows were passed over";

    private static final int MOST_NAMED = 8;

    private static final class Group {
        final List<String> named = new ArrayList<>();
        int size;
    }

    private final Map<String, Group> groups = new LinkedHashMap<>();

    /** For instance, "these columns were not read" and a title. */
    void add(String what, String item) {
        Group group = groups.computeIfAbsent(what, unused -> new Group());
        if (group.size++ < MOST_NAMED) {
            group.named.add(item);
        }
    }

    void add(String what, RawRow row) {
        add(what, "row " + row.number() + " (" + Spelling.quoted(row.firstFilled()) + ")");
    }

    List<String> sentences(String fileName) {
        List<String> sentences = new ArrayList<>();
        groups.forEach((what, group) -> {
            String separator = group.named.stream().anyMatch(item -> item.contains(", ")) ? "; " : ", ";
            String more = group.size > MOST_NAMED ? " and " + (group.size - MOST_NAMED) + " more" : "";
            sentences.add(fileName + ": " + what + ": " + String.join(separator, group.named) + more + ".");
        });
        return sentences;
    }
}
