package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.boomwright.files.json.Json;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.Notice;

/**
 * Fields for the keys of an excavator study. A value that its section lists as assumed says so, until the designer
 * types one of their own.
 */
final class StudyForm {
    private final DocumentForm form;
    private final ObjectNode initial;
    private final Map<String, DecimalField> marked = new HashMap<>();
    private BiConsumer<ObjectNode, String> editListener = (document, path) -> {};

    StudyForm(ObjectNode document, Consumer<ObjectNode> save) {
        initial = document;
        form = new DocumentForm(document, save);
        form.onEdit((draft, path) -> {
            confirm(draft, path);
            Optional.ofNullable(marked.remove(path)).ifPresent(field -> field.setHelperText(null));
            editListener.accept(draft, path);
        });
    }

    Notice status() {
        return form.status();
    }

    /** False while a field holds something that was refused; the status then says what. */
    boolean isSaved() {
        return form.edit(draft -> {});
    }

    void onFocus(Consumer<String> listener) {
        form.onFocus(listener);
    }

    /** May change the draft further when the key at a path has been edited. */
    void onEdit(BiConsumer<ObjectNode, String> listener) {
        editListener = listener;
    }

    DecimalField number(String path, String label, String unit) {
        return marking(path, form.number(path, label, unit));
    }

    /** The placeholder says what an empty field stands for. */
    DecimalField optional(String path, String label, String unit, String placeholder) {
        DecimalField field = form.optionalNumber(path, label, unit);
        field.setPlaceholder(placeholder);
        return marking(path, field);
    }

    /** Takes each option's value in the file and then its label; the first stands for a key that is left out. */
    Select<String> choice(String path, String label, String... valuesAndLabels) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (int i = 0; i < valuesAndLabels.length; i += 2) {
            labels.put(valuesAndLabels[i], valuesAndLabels[i + 1]);
        }
        String written = at(initial, path).asText().replace('_', '-');
        return ViewOnly.locked(Controls.select(
                label,
                List.copyOf(labels.keySet()),
                value -> labels.getOrDefault(value, value),
                labels.keySet().stream()
                        .filter(written::equalsIgnoreCase)
                        .findAny()
                        .orElse(valuesAndLabels[0]),
                value -> form.edit(draft -> parent(draft, path).put(key(path), value))));
    }

    /** For a key that is true when it is left out. */
    Checkbox flag(String path, String label) {
        return ViewOnly.locked(new Checkbox(
                label,
                at(initial, path).asBoolean(true),
                change -> form.edit(draft -> parent(draft, path).put(key(path), change.getValue()))));
    }

    TextField text(String path, String label) {
        TextField field = new TextField(label, at(initial, path).asText(), "");
        field.addValueChangeListener(
                change -> form.edit(draft -> parent(draft, path).put(key(path), change.getValue())));
        return ViewOnly.locked(field);
    }

    static boolean isAssumed(JsonNode document, String path) {
        String section = section(path);
        return at(document, section + "assumed")
                .valueStream()
                .map(entry -> section + listedKey(entry))
                .anyMatch(key -> path.equals(key) || path.startsWith(key + ".") || path.startsWith(key + "["));
    }

    /** Takes a key off its section's list of assumed values. */
    static void confirm(ObjectNode document, String path) {
        String section = section(path);
        if (at(document, section + "assumed") instanceof ArrayNode assumed) {
            assumed.removeIf(entry -> path.equals(section + listedKey(entry)));
        }
    }

    static JsonNode at(JsonNode document, String path) {
        return document.at(Json.pointer(path));
    }

    private DecimalField marking(String path, DecimalField field) {
        if (isAssumed(initial, path)) {
            field.setHelperText("assumed");
            marked.put(path, field);
        }
        return field;
    }

    /** An entry may carry a remark after its key. */
    private static String listedKey(JsonNode entry) {
        return entry.asText().split(" ", 2)[0];
    }

    /** The part of a path that leads to the object with the list of assumed keys. */
    private static String section(String path) {
        return path.matches("(task|cycle|log|elasticity|more_attachments\\[\\d+])\\..*")
                ? path.substring(0, path.indexOf('.') + 1)
                : "";
    }

    private static ObjectNode parent(ObjectNode document, String path) {
        return (ObjectNode) at(document, path.substring(0, Math.max(0, path.lastIndexOf('.'))));
    }

    private static String key(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
