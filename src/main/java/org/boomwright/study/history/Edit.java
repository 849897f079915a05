package org.boomwright.study.history;

import java.time.Instant;
import java.util.List;

/**
 * One step in a study's history.
 *
 * @param number counts from 1; version n is the study as edit n left it
 * @param author a designer's sign-in name, or empty if it is not known
 * @param target the edit that was undone or redone, or the version that was restored
 */
public record Edit(int number, String author, Instant madeAt, Action action, int target, List<Change> changes) {
    /** How an edit came about. The names are stored. */
    public enum Action {
        EDIT,
        UNDO,
        REDO,
        RESTORE
    }

    /** One value in a designer's words. Without an earlier value, the later one says what happened, such as "added". */
    public record Change(String field, String before, String after) {
        public String sentence() {
            return field + ": " + (before.isEmpty() ? "" : before + " → ") + after;
        }
    }

    /** The first change, and whether there are more. */
    public String summary() {
        return changes.isEmpty() ? "no change" : changes.get(0).sentence() + (changes.size() > 1 ? ", and more" : "");
    }
}
