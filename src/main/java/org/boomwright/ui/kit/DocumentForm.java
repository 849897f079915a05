package org.boomwright.ui.kit;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Binds fields to the keys of a JSON document and saves on every valid change. The file's reader is the only
 * validation: its error appears at the field that it names. A refused draft stays in the fields, unsaved, so that two
 * values that depend on each other can be changed one after the other.
 */
public final class DocumentForm {
    private final ObjectNode draft;
    private final Consumer<ObjectNode> save;
    private final Map<String, DecimalField> fields = new LinkedHashMap<>();
    private final Map<String, InputException> unreadable = new LinkedHashMap<>();
    private final Notice status = new Notice(Tone.NEUTRAL, "Changes are saved as you make them.");
    private Consumer<String> focusListener = path -> {};
    private BiConsumer<ObjectNode, String> editListener = (document, path) -> {};

    /** {@code save} checks, stores and redraws; it throws an {@code InputException} whose place is a key path. */
    public DocumentForm(ObjectNode document, Consumer<ObjectNode> save) {
        this.draft = document.deepCopy();
        this.save = save;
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
        return bind(path, new DecimalField(label, unit), false);
    }

    /** As {@link #number}, for a key that is left out while the field is empty. */
    public DecimalField optionalNumber(String path, String label, String unit) {
        return bind(path, new DecimalField(label, unit), true);
    }

    /** Applies any other change, such as a choice or an imported catalogue. Tells whether the document was saved. */
    public boolean edit(Consumer<ObjectNode> change) {
        change.accept(draft);
        fields.forEach((path, field) -> {
            if (!unreadable.containsKey(path)) {
                load(path, field);
            }
        });
        return submit(null);
    }

    private DecimalField bind(String path, DecimalField field, boolean optional) {
        field.setId(path);
        load(path, field);
        fields.put(path, field);
        field.addFocusListener(focus -> focusListener.accept(path));
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                take(path, field, optional);
                submit(field);
            }
        });
        return field;
    }

    private void take(String path, DecimalField field, boolean optional) {
        try {
            put(pointer(path), optional ? field.optionalNumber() : OptionalDouble.of(field.number()));
            unreadable.remove(path);
            editListener.accept(draft, path);
        } catch (InputException e) {
            unreadable.put(path, e);
        }
    }

    private boolean submit(@Nullable DecimalField edited) {
        if (!unreadable.isEmpty()) {
            refuse(Problems.describe(unreadable.values().iterator().next()));
            return false;
        }
        fields.values().forEach(field -> field.setInvalid(false));
        try {
            save.accept(draft.deepCopy());
            status.show(Tone.GOOD, "Saved.");
            return true;
        } catch (InputException e) {
            List<DecimalField> named = fieldsAt(e.place());
            DecimalField blamed = named.isEmpty() || named.contains(edited) ? edited : named.get(0);
            if (blamed != null) {
                blamed.showProblem(named.isEmpty() ? Problems.describe(e) : e.problem());
                // The field that is named may be out of sight.
                if (edited != null && !edited.equals(blamed)) {
                    edited.showProblem("Does not go with " + blamed.getLabel());
                }
            }
            refuse(
                    blamed == null || named.isEmpty()
                            ? Problems.describe(e)
                            : blamed.getLabel() + " (" + e.place() + "): " + e.problem());
            return false;
        }
    }

    private void refuse(String reason) {
        status.show(Tone.ERROR, "Not saved. " + reason);
    }

    private List<DecimalField> fieldsAt(String place) {
        List<DecimalField> named = new ArrayList<>();
        fields.forEach((path, field) -> {
            if (path.equals(place) || path.startsWith(place + "[") || path.startsWith(place + ".")) {
                named.add(field);
            }
        });
        return named;
    }

    private void load(String path, DecimalField field) {
        JsonNode value = draft.at(pointer(path));
        field.setValue(value.isNumber() ? Numbers.plain(value.doubleValue()) : "");
    }

    private void put(JsonPointer pointer, OptionalDouble number) {
        JsonPointer key = pointer.last();
        if (draft.at(pointer.head()) instanceof ArrayNode array) {
            array.set(key.getMatchingIndex(), node(number.orElseThrow()));
        } else if (number.isPresent()) {
            draft.withObject(pointer.head()).set(key.getMatchingProperty(), node(number.getAsDouble()));
        } else {
            draft.withObject(pointer.head()).remove(key.getMatchingProperty());
        }
    }

    /** Whole numbers stay whole in the file. */
    private static JsonNode node(double number) {
        return number == (int) number ? IntNode.valueOf((int) number) : DoubleNode.valueOf(number);
    }

    private static JsonPointer pointer(String path) {
        return JsonPointer.compile(
                "/" + path.replace('.', '/').replace('[', '/').replace("]", ""));
    }
}
