package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.LinkedHashMap;
import java.util.Map;
import org.boomwright.files.loader.Provenance;
import org.boomwright.files.loader.Provenances;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Tone;

/** Marks each field that is not the designer's own, and is itself the legend of those marks. */
final class ProvenanceMarks extends Div {
    private final Map<String, DecimalField> fields = new LinkedHashMap<>();
    private final Map<String, Provenance> shown = new LinkedHashMap<>();

    ProvenanceMarks() {
        addClassName("origin-legend");
    }

    static Badge badge(Provenance origin) {
        Tone tone = switch (origin) {
            case PUBLISHED -> Tone.NEUTRAL;
            case DERIVED -> Tone.INFO;
            case ASSUMED, ESTIMATED -> Tone.WARNING;
        };
        Badge badge = new Badge(tone, origin.label());
        badge.setTitle("This value is " + origin.meaning() + ".");
        return badge;
    }

    void watch(String path, DecimalField field) {
        fields.put(path, field);
    }

    void show(Provenances origins) {
        fields.forEach((path, field) -> {
            Provenance origin = origins.at(path).orElse(null);
            if (origin == null) {
                shown.remove(path);
                field.setHelperComponent(null);
            } else if (shown.put(path, origin) != origin) {
                field.setHelperComponent(badge(origin));
            }
        });
        removeAll();
        origins.counts().forEach((origin, count) -> {
            Paragraph line = Layouts.hint("");
            line.add(
                    badge(origin),
                    new Text(" " + count + (count == 1 ? " value is " : " values are ") + origin.meaning() + "."));
            add(line);
        });
        if (!origins.counts().isEmpty()) {
            add(Layouts.hint("A value loses its mark when you change it."));
        }
    }
}
