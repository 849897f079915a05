package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.boomwright.files.excavator.cautions.Assumed;
import org.boomwright.files.json.Json;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.widgets.Widgets;

/**
 * Fields for the keys of an excavator study. A value that its section lists as assumed says so, until the designer
 * types one of their own.
 */
final class StudyForm {
    private static final int SHORT_LABEL = 10;

    private final DocumentForm form;
    private final ObjectNode initial;
    private final Map<String, DecimalField> marked = new HashMap<>();
    private BiConsumer<ObjectNode, String> editListener = (document, path) -> {};

    StudyForm(ObjectNode document, Consumer<ObjectNode> save) {
        initial = document;
        form = new DocumentForm(document, save);
        form.onEdit((draft, path) -> {
            Assumed.confirm(draft, path);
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
        Select<String> select = Widgets.select(label, labels.keySet(), labels::get, valuesAndLabels[0]);
        select.setClassName("double-width", labels.values().stream().anyMatch(name -> name.length() > SHORT_LABEL));
        return form.bind(
                path,
                label,
                select,
                written -> labels.keySet().stream()
                        .filter(written.asText().replace('_', '-')::equalsIgnoreCase)
                        .findAny()
                        .orElse(valuesAndLabels[0]),
                Json::tree);
    }

    /** For a key that is true when it is left out. */
    Checkbox flag(String path, String label) {
        Checkbox box = new Checkbox(label);
        box.addClassName("double-width");
        return form.bind(path, label, box, written -> written.asBoolean(true), Json::tree);
    }

    TextField text(String path, String label) {
        return form.bind(path, label, new TextField(label), JsonNode::asText, Json::tree);
    }

    static JsonNode at(JsonNode document, String path) {
        return document.at(Json.pointer(path));
    }

    private DecimalField marking(String path, DecimalField field) {
        if (Assumed.is(initial, path)) {
            field.setHelperText("assumed");
            marked.put(path, field);
        }
        return field;
    }
}
