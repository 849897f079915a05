package org.boomwright.ui.kit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.HasValidation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;
import org.boomwright.study.history.Merge;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Binds fields to the keys of a JSON document and saves on every valid change. The file's reader is the only
 * validation: its error appears at the field that it names, with labels in the place of keys. A refused draft stays in
 * the fields, unsaved, so that two values that depend on each other can be changed one after the other. An edit that
 * is valid by itself is saved even so.
 */
public final class DocumentForm {
    /** The attribute that marks the status while the form holds something that it has not saved. */
    static final String UNSAVED = "data-unsaved";

    private final Draft draft;
    private final Consumer<ObjectNode> save;
    private final Map<String, Binding> bindings = new LinkedHashMap<>();

    private final Notice status = new Notice(Tone.NEUTRAL, "Changes are saved as you make them.");
    private JsonNode lastSaved;
    private JsonNode lastSubmitted;
    private Consumer<String> focusListener = path -> {};
    private BiConsumer<ObjectNode, String> editListener = (document, path) -> {};

    /**
     * {@code save} checks, stores and redraws; it throws an {@code InputException} whose place is a key path. What it
     * changes in the document that it gets appears in the fields.
     */
    public DocumentForm(ObjectNode document, Consumer<ObjectNode> save) {
        this.draft = new Draft(document);
        this.save = save;
        lastSaved = document.deepCopy();
        lastSubmitted = lastSaved;
        if (ViewOnly.applies()) {
            status.clear();
        }
        status.setId("form-status");
    }

    /** Says whether the form is saved, and if not, why. Put it on the page. */
    public Notice status() {
        return status;
    }

    /** Hears the key path of the field that gets the focus. */
    public void onFocus(Consumer<String> listener) {
        focusListener = listener;
    }

    /** May change the draft further, before it is saved, when the user has edited the key at a path. */
    public void onEdit(BiConsumer<ObjectNode, String> listener) {
        editListener = listener;
    }

    /** A field for the number at a path such as {@code machine.boom.centre_m[0]}, which is also the field's id. */
    public DecimalField number(String path, String label, String unit) {
        return decimal(path, label, unit, field -> OptionalDouble.of(field.number()));
    }

    /** As {@link #number}, for a key that is left out while the field is empty. A list is left out while all of its fields are. */
    public DecimalField optionalNumber(String path, String label, String unit) {
        return decimal(path, label, unit, DecimalField::optionalNumber);
    }

    /**
     * Binds any field. A missing node stands for a key that is left out.
     *
     * @param label what errors call the field
     * @param stored may throw an {@code InputException}
     */
    public <V, F extends AbstractField<?, V> & HasValidation> F bind(
            String path, String label, F field, Function<JsonNode, V> shown, Function<V, JsonNode> stored) {
        Binding binding = new Binding(path, label, field, node -> field.setValue(shown.apply(node)));
        field.setId(path);
        field.setManualValidation(true);
        binding.load();
        bindings.put(path, binding);
        Widgets.onEdit(field, value -> {
            take(binding, () -> stored.apply(value));
            submit(binding);
        });
        return ViewOnly.locked(field);
    }

    /** Forgets the fields whose paths begin like this, when they leave the page. */
    public void unbind(String pathStart) {
        bindings.keySet().removeIf(path -> path.startsWith(pathStart));
    }

    /** What the fields show while the document has nothing at a path. It is stored whole once one of them is edited. */
    public void assume(String path, Supplier<JsonNode> content) {
        draft.assume(path, content);
    }

    /** Applies any other change, such as a choice or an imported catalogue. Tells whether it was saved. */
    public boolean edit(Consumer<ObjectNode> change) {
        change.accept(draft.document());
        reload();
        return submit(null);
    }

    private DecimalField decimal(String path, String label, String unit, Function<DecimalField, OptionalDouble> read) {
        DecimalField field = new DecimalField(label, unit);
        field.addFocusListener(focus -> focusListener.accept(path));
        return bind(
                path,
                label,
                field,
                node -> node.isNumber() ? Numbers.plain(node.doubleValue()) : "",
                text -> node(read.apply(field)));
    }

    private void take(Binding binding, Supplier<JsonNode> typed) {
        try {
            draft.put(binding.path, typed.get());
            binding.shown = draft.at(binding.path).deepCopy();
            binding.unreadable = null;
            editListener.accept(draft.document(), binding.path);
        } catch (InputException e) {
            binding.unreadable = e.problem();
        }
    }

    /** Tells whether the latest edit was saved. */
    private boolean submit(@Nullable Binding edited) {
        JsonNode alone = Merge.overriding(lastSubmitted, draft.document(), lastSaved);
        lastSubmitted = draft.document().deepCopy();
        bindings.values().forEach(binding -> binding.field.setInvalid(false));
        boolean saved = bindings.values().stream().allMatch(binding -> binding.unreadable == null)
                || !Merge.same(draft.document(), lastSaved);
        try {
            refuseGaps();
            if (saved) {
                store(draft.document());
            }
            status.show(Tone.GOOD, "Saved.");
            status.getElement().removeAttribute(UNSAVED);
        } catch (InputException e) {
            saved = storeAlone(alone);
            blame(e, saved ? null : edited);
        }
        // Last, as the draft may be at fault for what such a field held before its present text.
        for (Binding binding : bindings.values()) {
            if (binding.unreadable != null) {
                binding.showProblem(binding.unreadable);
                refuse(binding.label + ": " + binding.unreadable);
            }
        }
        if (saved && status.getElement().hasAttribute(UNSAVED)) {
            status.setText(status.getText().replaceFirst("\\.?$", ". Your latest change is saved."));
        }
        return saved;
    }

    /** Saves the latest edit without the refused ones before it, if there are any and it is valid so. */
    private boolean storeAlone(JsonNode alone) {
        if (Merge.same(alone, lastSaved) || Merge.same(alone, draft.document())) {
            return false;
        }
        try {
            store(alone);
            return true;
        } catch (InputException alsoRefused) {
            return false;
        }
    }

    /** What the draft has beyond the submitted document stays in it. */
    private void store(JsonNode submitted) {
        ObjectNode saved = submitted.deepCopy();
        save.accept(saved);
        draft.replace((ObjectNode) Merge.overriding(submitted, draft.document(), saved));
        lastSaved = saved.deepCopy();
        lastSubmitted = draft.document().deepCopy();
        reload();
    }

    private void refuseGaps() {
        for (String path : bindings.keySet()) {
            if (path.endsWith("]") && draft.at(path).isNull()) {
                throw new InputException(path, "is needed too; or leave both ends empty");
            }
        }
    }

    private void blame(InputException fault, @Nullable Binding edited) {
        List<Binding> named = bindings.values().stream()
                .filter(binding ->
                        Draft.isWithin(binding.path, fault.place()) || Draft.isWithin(fault.place(), binding.path))
                .toList();
        String problem = withLabels(fault);
        if (named.isEmpty()) {
            if (edited != null) {
                edited.showProblem(fault.place() + ": " + problem);
            }
            refuse(fault.place() + ": " + problem);
            return;
        }
        Binding blamed = edited != null && named.contains(edited) ? edited : named.get(0);
        blamed.showProblem(problem);
        // The field that is named may be out of sight.
        if (edited != null && !edited.equals(blamed)) {
            edited.showProblem("Does not go with " + blamed.label);
        }
        refuse(blamed.label + ": " + problem);
    }

    /** A message quotes a key by its whole path or, if it lies beside the key at fault, by its name. */
    private String withLabels(InputException fault) {
        String beside = fault.place().substring(0, fault.place().lastIndexOf('.') + 1);
        String problem = fault.problem();
        List<Binding> longestFirst = bindings.values().stream()
                .sorted(Comparator.comparingInt(binding -> -binding.path.length()))
                .toList();
        for (Binding binding : longestFirst) {
            String name = binding.path.startsWith(beside) ? binding.path.substring(beside.length()) : "";
            for (String key : List.of(binding.path, name)) {
                // A key without these marks is also a plain word.
                if (key.contains("_") || key.contains(".")) {
                    problem = problem.replace(key, "“" + binding.label + "”");
                }
            }
        }
        return problem;
    }

    private void refuse(String reason) {
        status.show(Tone.ERROR, "Not saved. " + reason);
        status.getElement().setAttribute(UNSAVED, true);
    }

    private void reload() {
        List.copyOf(bindings.values()).stream()
                .filter(binding ->
                        binding.unreadable == null && !draft.at(binding.path).equals(binding.shown))
                .forEach(Binding::load);
    }

    /** Whole numbers stay whole in the file. */
    private static JsonNode node(OptionalDouble typed) {
        if (typed.isEmpty()) {
            return MissingNode.getInstance();
        }
        double number = typed.getAsDouble();
        return number == (int) number ? IntNode.valueOf((int) number) : DoubleNode.valueOf(number);
    }

    private final class Binding {
        private final String path;
        private final String label;
        private final HasValidation field;
        private final Consumer<JsonNode> show;
        private JsonNode shown = MissingNode.getInstance();
        /** Why its text cannot go into the draft, if it cannot. */
        private @Nullable String unreadable;

        Binding(String path, String label, HasValidation field, Consumer<JsonNode> show) {
            this.path = path;
            this.label = label;
            this.field = field;
            this.show = show;
        }

        void load() {
            shown = draft.at(path).deepCopy();
            show.accept(shown);
        }

        void showProblem(String problem) {
            field.setErrorMessage(Phrases.capitalised(problem));
            field.setInvalid(true);
        }
    }
}
