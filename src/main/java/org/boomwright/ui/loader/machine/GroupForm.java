package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;

/** The fields of one tab, a panel to each section. */
final class GroupForm extends Div {

    GroupForm(FieldGroup group, DocumentForm form, ProvenanceMarks marks, Consumer<Explanation> onFocus) {
        addClassNames("stack", "group-" + group.key());
        for (FieldGroup.Section section : group.sections()) {
            Div fields = Layouts.fields();
            for (FieldGroup.Field declared : section.fields()) {
                DecimalField field = declared.optional()
                        ? form.optionalNumber(declared.path(), declared.label(), declared.unit())
                        : form.number(declared.path(), declared.label(), declared.unit());
                field.addFocusListener(focus -> onFocus.accept(declared.explanation()));
                field.setTitle(declared.explanation().text());
                marks.watch(declared.path(), field);
                fields.add(field);
            }
            add(new Panel(section.title(), fields));
        }
    }
}
