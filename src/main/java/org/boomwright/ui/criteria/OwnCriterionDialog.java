package org.boomwright.ui.criteria;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.boomwright.decision.Criterion.Goal;
import org.boomwright.decision.own.CriteriaChoice;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;

/** Adds an own criterion, or edits its words. */
final class OwnCriterionDialog {
    private OwnCriterionDialog() {}

    static void open(Optional<OwnCriterion> edited, Consumer<UnaryOperator<CriteriaChoice>> save) {
        TextField name = new TextField("Name", edited.map(OwnCriterion::name).orElse(""), "Serviceability");
        TextField unit = new TextField("Unit", edited.map(OwnCriterion::unit).orElse(""), "points");
        RadioButtonGroup<Goal> goal = new RadioButtonGroup<>("Goal", Goal.MAX, Goal.MIN);
        goal.setItemLabelGenerator(each -> each == Goal.MAX ? "More is better" : "Less is better");
        goal.setValue(edited.map(OwnCriterion::goal).orElse(Goal.MAX));
        TextArea description = new TextArea(
                "Description", edited.map(OwnCriterion::description).orElse(""), "");
        description.setHelperText("Experts and stakeholders read this as you write it, in any language.");
        UnaryOperator<OwnCriterion> reworded = stored -> new OwnCriterion(
                stored.id(),
                name.getValue(),
                unit.getValue(),
                goal.getValue(),
                description.getValue(),
                stored.values());
        UnaryOperator<CriteriaChoice> change = choice -> edited.map(own -> choice.changing(own.id(), reworded))
                .orElseGet(
                        () -> choice.adding(name.getValue(), unit.getValue(), goal.getValue(), description.getValue()));
        String title = edited.isPresent() ? "Edit the criterion" : "Add your own criterion";
        String verb = edited.isPresent() ? "Save" : "Add";
        Component hint = Layouts.hint("You give its values. Only variants that have one are ranked.");
        Dialogs.form(title, verb, () -> save.accept(change), name, unit, goal, description, hint)
                .setWidth("32rem");
    }
}
