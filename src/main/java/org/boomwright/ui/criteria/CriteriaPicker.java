package org.boomwright.ui.criteria;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;

/** A tick for each criterion that a study could decide on. */
final class CriteriaPicker {
    private final Map<String, Checkbox> boxes = new LinkedHashMap<>();
    private final Set<String> before;
    private final Div grid = Widgets.div("criteria-picker");
    private final Span count = new Span();

    CriteriaPicker(List<Criterion> computable, List<OwnCriterion> own, List<Criterion> chosen) {
        before = chosen.stream().map(Criterion::id).collect(Collectors.toSet());
        count.addClassName("criteria-count");
        count.getElement().setAttribute("role", "status");
        Stream.concat(own.stream().map(OwnCriterion::criterion), computable.stream())
                .forEach(this::offer);
        showCount();
    }

    /** The listener hears the ids that were ticked, and those that were unticked. */
    void open(BiConsumer<Set<String>, Set<String>> save) {
        Dialog dialog = Dialogs.form(
                "Choose criteria",
                "Save",
                () -> save.accept(switched(true), switched(false)),
                Layouts.hint("Experts keep every answer that still applies, and are asked only what is new."),
                grid);
        dialog.setWidth("56rem");
        dialog.getFooter().addComponentAsFirst(count);
    }

    private void offer(Criterion criterion) {
        Checkbox box = new Checkbox(criterion.label(), before.contains(criterion.id()));
        box.setHelperText(criterion.description());
        box.addValueChangeListener(change -> showCount());
        boxes.put(criterion.id(), box);
        grid.add(box);
    }

    private void showCount() {
        long ticked = boxes.values().stream().filter(Checkbox::getValue).count();
        count.setText(ticked + " chosen; " + Criterion.FEWEST + " to " + Criterion.MOST + " allowed");
        count.setClassName("out-of-range", ticked < Criterion.FEWEST || ticked > Criterion.MOST);
    }

    private Set<String> switched(boolean on) {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().getValue() == on && before.contains(box.getKey()) != on)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
