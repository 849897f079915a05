package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.ui.kit.KeyedTabs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.QueryValues;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A page that edits some part of an excavator study's document and shows what follows from it. */
@StyleSheet("context://styles/excavator.css")
abstract class ExcavatorPage extends StudyPage {
    private String modelOf = "";
    private @Nullable ExcavatorStudy model;

    /** One tab, which is built when it is opened, from the study as it then is. */
    record Section(String key, String label, Supplier<Component> content) {}

    final ExcavatorStudy model() {
        if (model == null || !modelOf.equals(study().fingerprint())) {
            model = ExcavatorStudy.read(study().document());
            modelOf = study().fingerprint();
        }
        return model;
    }

    /** A copy of the document with every section present. */
    final ObjectNode document() {
        return StudyDefaults.completed(Json.parse(study().document()).node());
    }

    /** Saves a change, or throws and saves nothing. A form that is on the page must be built anew afterwards. */
    final void change(Consumer<ObjectNode> edit) {
        ObjectNode document = document();
        edit.accept(document);
        save(Json.pretty(document));
    }

    /** A form that saves every valid change. A page shows one at a time, since each keeps its own draft. */
    final StudyForm form(ObjectNode draft, Runnable afterSave) {
        return new StudyForm(draft, edited -> {
            save(Json.pretty(edited));
            afterSave.run();
        });
    }

    /** Adds tabs that keep their place in the address. The first is open unless the address says otherwise. */
    final void addTabs(List<Section> sections) {
        KeyedTabs tabs = new KeyedTabs();
        sections.forEach(section -> tabs.addTab(section.key(), section.label()));
        query("tab").ifPresent(tabs::select);
        Div content =
                Layouts.stack(sections.get(tabs.getSelectedIndex()).content().get());
        tabs.addSelectedChangeListener(change -> {
            Section section = sections.get(tabs.getSelectedIndex());
            remember("tab", section.key());
            Widgets.fill(content, section.content().get());
        });
        add(tabs, content);
    }

    /** The content, or the reason why the study as it stands gives none. */
    static Component orProblem(Supplier<Component> content) {
        try {
            return content.get();
        } catch (InputException e) {
            return new Notice(Tone.ERROR, Problems.describe(e));
        }
    }

    /** A choice that is kept in the address. It starts as the first option, unless the address names another. */
    final <E extends Enum<E>> Select<E> keptChoice(
            String key, String label, List<E> options, Function<E, String> names, Consumer<E> listener) {
        E named = QueryValues.option(query(key), options.get(0));
        E chosen = options.contains(named) ? named : options.get(0);
        return Controls.select(label, options, names, chosen, next -> {
            remember(key, QueryValues.word(next));
            listener.accept(next);
        });
    }
}
