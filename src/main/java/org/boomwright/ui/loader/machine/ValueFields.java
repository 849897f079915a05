package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.Section;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** Makes the fields of the Machine page from the table of study values, and keeps them up with the study. */
final class ValueFields {
    private final DocumentForm form;
    private final ProvenanceMarks marks;
    private final Consumer<Explanation> onFocus;
    private final List<Consumer<LoaderStudy>> followers = new ArrayList<>();

    ValueFields(DocumentForm form, ProvenanceMarks marks, Consumer<Explanation> onFocus) {
        this.form = form;
        this.marks = marks;
        this.onFocus = onFocus;
    }

    DocumentForm form() {
        return form;
    }

    /** Hears the study as it is first shown, and after each change that is saved. */
    void follow(Consumer<LoaderStudy> follower) {
        followers.add(follower);
    }

    void show(LoaderStudy study) {
        followers.forEach(follower -> follower.accept(study));
    }

    void explain(Explanation explanation) {
        onFocus.accept(explanation);
    }

    /** A panel for each section. */
    Div panels(Section.Tab tab) {
        Div panels = Layouts.stack();
        for (Section section : tab.sections()) {
            Div grid = Layouts.fields();
            section.members().forEach(value -> grid.add(value.isSwitch() ? toggle(value) : number(value)));
            panels.add(new Panel(section.title(), grid));
        }
        return panels;
    }

    /** While an optional value is not given, its field shows the default. */
    DecimalField number(StudyValue value) {
        boolean optional = value.isOptional() && !value.isPackaging();
        DecimalField field = optional
                ? form.optionalNumber(value.path(), value.label(), value.unit().symbol())
                : form.number(value.path(), value.label(), value.unit().symbol());
        if (optional && !value.isBrochure()) {
            follow(study -> {
                OptionalDouble assumed = study.values().inForce(value);
                field.setPlaceholder(
                        assumed.isPresent()
                                ? Numbers.significant(value.unit().fromSi(assumed.getAsDouble()), 3) + " assumed"
                                : "not given");
            });
        }
        return marked(value.path(), field, Explanation.of(value));
    }

    DecimalField marked(String path, DecimalField field, Explanation explanation) {
        marks.watch(path, field);
        return explained(field, explanation);
    }

    <F extends Component> F explained(F field, Explanation explanation) {
        field.getElement().addEventListener("focusin", focus -> explain(explanation));
        field.getElement().setAttribute("title", explanation.text());
        return field;
    }

    private Checkbox toggle(StudyValue value) {
        JsonNode on =
                value.words().<JsonNode>map(words -> new TextNode(words.on())).orElse(BooleanNode.TRUE);
        Checkbox box = new Checkbox(value.label());
        box.addClassName("whole-row");
        form.bind(value.path(), value.label(), box, on::equals, ticked -> ticked ? on : MissingNode.getInstance());
        return explained(box, Explanation.of(value));
    }
}
