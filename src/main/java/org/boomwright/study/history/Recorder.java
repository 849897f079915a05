package org.boomwright.study.history;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.boomwright.study.Study;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Makes one edit of all that a transaction changes in a study. Its callers hold the study's lock. */
@Service
public class Recorder {
    private final EditStore store;

    Recorder(EditStore store) {
        this.store = store;
    }

    /** What the same transaction goes on to write is the study's first version, and no edit. */
    public void created(String studyId) {
        step(studyId).creation = true;
    }

    public void changed(Study before, Study after) {
        Step step = step(before.id());
        step.note(Item.NAME, before::name, after.name());
        if (!before.fingerprint().equals(after.fingerprint())) {
            step.note(Item.DOCUMENT, before::document, after.document());
        }
    }

    /** Call it before the part is written. An empty text stands for no part. */
    public void changing(String studyId, String part, Supplier<String> before, String after) {
        Item.ofPart(part).ifPresent(item -> step(studyId).note(item, before, after));
    }

    void mark(String studyId, Edit.Action action, int target) {
        Step step = step(studyId);
        step.action = action;
        step.target = target;
    }

    static String author() {
        Authentication session = SecurityContextHolder.getContext().getAuthentication();
        return session != null && session.getPrincipal() instanceof UserDetails designer ? designer.getUsername() : "";
    }

    private Step step(String studyId) {
        for (TransactionSynchronization known : TransactionSynchronizationManager.getSynchronizations()) {
            if (known instanceof Step step && step.studyId.equals(studyId)) {
                return step;
            }
        }
        Step step = new Step(studyId);
        TransactionSynchronizationManager.registerSynchronization(step);
        return step;
    }

    private record Versions(String before, String after) {}

    private final class Step implements TransactionSynchronization {
        private final String studyId;
        private final Map<Item, Versions> items = new EnumMap<>(Item.class);
        private boolean creation;
        private Edit.Action action = Edit.Action.EDIT;
        private int target;

        Step(String studyId) {
            this.studyId = studyId;
        }

        void note(Item item, Supplier<String> before, String after) {
            if (!creation) {
                items.compute(item, (key, known) -> new Versions(known == null ? before.get() : known.before(), after));
            }
        }

        @Override
        public void beforeCommit(boolean readOnly) {
            items.values().removeIf(versions -> versions.before().equals(versions.after()));
            if (items.isEmpty() && action == Edit.Action.EDIT) {
                return;
            }
            Differences differences = new Differences();
            String kind = store.kind(studyId);
            items.forEach((item, versions) -> differences.add(kind, item, versions.before(), versions.after()));
            int number = store.lastNumber(studyId);
            if (action != Edit.Action.EDIT || !differences.changes().isEmpty()) {
                store.insert(
                        studyId, new Edit(++number, author(), Instant.now(), action, target, differences.changes()));
            } else if (number > 0) {
                // What no designer would notice, such as the marks on fitted values, belongs to the edit before it.
                store.items(studyId, number, number).forEach(items::remove);
            } else {
                return;
            }
            for (Map.Entry<Item, Versions> item : items.entrySet()) {
                store.insertItem(
                        studyId,
                        number,
                        item.getKey(),
                        Packed.pack(item.getValue().before()));
            }
            store.trim(studyId);
        }
    }
}
