package org.boomwright.study.history;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.boomwright.input.InputException;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.springframework.stereotype.Service;

/** Lists a study's edits, and takes them back. Going back is an edit too, so it loses nothing. */
@Service
public class History {
    /** For a page. */
    public static final String LIMITS = "The last " + EditStore.MOST_EDITS + " edits are kept, as far as they fit in "
            + EditStore.MOST_MEGABYTES + " MB.";

    private final EditStore store;
    private final Recorder recorder;
    private final Studies studies;
    private final StudyParts parts;

    /** The edits that the signed-in designer's next undo and redo would reverse. */
    public record Next(Optional<Edit> undo, Optional<Edit> redo) {}

    History(EditStore store, Recorder recorder, Studies studies, StudyParts parts) {
        this.store = store;
        this.recorder = recorder;
        this.studies = studies;
        this.parts = parts;
    }

    /** The oldest first. */
    public List<Edit> list(String studyId) {
        return store.list(studyId);
    }

    /** Each designer undoes their own edits only. */
    public Next next(String studyId) {
        Deque<Edit> done = new ArrayDeque<>();
        Deque<Edit> undone = new ArrayDeque<>();
        String author = Recorder.author();
        for (Edit edit : list(studyId)) {
            if (!edit.author().equals(author)) {
                continue;
            }
            (edit.action() == Edit.Action.UNDO ? undone : done).push(edit);
            switch (edit.action()) {
                case UNDO -> done.removeIf(earlier -> earlier.number() == edit.target());
                case REDO -> undone.removeIf(earlier -> earlier.number() == edit.target());
                case EDIT, RESTORE -> undone.clear();
            }
        }
        return new Next(Optional.ofNullable(done.peek()), Optional.ofNullable(undone.peek()));
    }

    /** Keeps what others have changed since, and refuses if they changed the same value. Returns the new edit. */
    public Edit undo(String studyId) {
        return reverse(studyId, Edit.Action.UNDO, Next::undo);
    }

    public Edit redo(String studyId) {
        return reverse(studyId, Edit.Action.REDO, Next::redo);
    }

    /** Puts back all that the history covers as the edit with this number left it. */
    public void restore(String studyId, int version) {
        parts.together(studyId, () -> {
            List<Edit> edits = list(studyId);
            if (edits.isEmpty() || version < edits.get(0).number() - 1) {
                throw new InputException("This version", "is too old, and is no longer kept");
            }
            recorder.mark(studyId, Edit.Action.RESTORE, version);
            store.items(studyId, version + 1, Integer.MAX_VALUE)
                    .forEach(item -> write(studyId, item, content(studyId, item, version)));
            return version;
        });
    }

    private Edit reverse(String studyId, Edit.Action action, Function<Next, Optional<Edit>> choice) {
        int number = parts.together(studyId, () -> {
            String verb = action.name().toLowerCase(Locale.ROOT);
            Edit edit = choice.apply(next(studyId))
                    .orElseThrow(() -> new InputException("History", "has nothing of yours to " + verb));
            recorder.mark(studyId, action, edit.number());
            store.items(studyId, edit.number(), edit.number())
                    .forEach(item -> write(studyId, item, without(studyId, item, edit)));
            return store.lastNumber(studyId) + 1;
        });
        return list(studyId).stream()
                .filter(edit -> edit.number() == number)
                .findFirst()
                .orElseThrow();
    }

    private String without(String studyId, Item item, Edit edit) {
        String before = content(studyId, item, edit.number() - 1);
        String after = content(studyId, item, edit.number());
        String now = current(studyId, item);
        if (now.equals(after)) {
            return before;
        }
        String kind = store.kind(studyId);
        try {
            return item.text(Merge.of(item.whole(kind, after), item.whole(kind, before), item.whole(kind, now)));
        } catch (InputException crossed) {
            if (item == Item.ESTIMATES) {
                return now;
            }
            throw new InputException(
                    "Your edit (" + edit.summary() + ")",
                    "has been changed again by someone else; restore a version under History instead");
        }
    }

    private String content(String studyId, Item item, int version) {
        return store.content(studyId, item, version).map(Packed::unpack).orElseGet(() -> current(studyId, item));
    }

    private String current(String studyId, Item item) {
        return switch (item) {
            case NAME -> study(studyId).name();
            case DOCUMENT -> study(studyId).document();
            default -> parts.read(studyId, item.key).orElse("");
        };
    }

    private void write(String studyId, Item item, String earlier) {
        String content = item.replacing(current(studyId, item), earlier);
        if (item == Item.NAME) {
            studies.rename(study(studyId), content);
        } else if (item == Item.DOCUMENT) {
            studies.save(study(studyId), content);
        } else if (content.isEmpty()) {
            parts.delete(studyId, item.key);
        } else {
            parts.write(studyId, item.key, content);
        }
    }

    private Study study(String studyId) {
        return studies.find(studyId).orElseThrow();
    }
}
