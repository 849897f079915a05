package org.boomwright.ui.loader.study;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.Cautions;
import org.boomwright.loader.study.OptionalCheck;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;

/** Says what a study does not check, and offers to switch those checks on. It is hidden while all are on. */
public final class UncheckedNotice extends Div {
    private final Consumer<UnaryOperator<LoaderStudy>> revise;

    /** For a page that saves the change itself. */
    public UncheckedNotice(Consumer<UnaryOperator<LoaderStudy>> revise) {
        this.revise = revise;
        setId("unchecked");
    }

    /** Stores the change, then lets the page show it. */
    public static UncheckedNotice of(Study study, SizedStudies studies, Runnable afterSaving) {
        UncheckedNotice notice = new UncheckedNotice(change -> {
            studies.revise(study, change);
            afterSaving.run();
        });
        notice.show(LoaderStudies.model(study));
        return notice;
    }

    public void show(LoaderStudy study) {
        List<OptionalCheck> missing = OptionalCheck.missingIn(study);
        setVisible(!missing.isEmpty());
        removeAll();
        Notice notice = new Notice(
                Tone.WARNING,
                "Not checked in this study: "
                        + missing.stream().map(OptionalCheck::plainName).collect(Collectors.joining(", ")) + ".");
        notice.add(ViewOnly.locked(Buttons.plain("Switch checks on…", () -> ask(study, missing))));
        notice.addClassName("row");
        add(notice);
    }

    private void ask(LoaderStudy study, List<OptionalCheck> missing) {
        Map<OptionalCheck, Checkbox> boxes = new LinkedHashMap<>();
        Div list = new Div();
        for (OptionalCheck check : missing) {
            Checkbox box = new Checkbox(Phrases.capitalised(check.plainName()), true);
            box.setHelperText(check.meaning());
            boxes.put(check, box);
            list.add(new Div(box));
        }
        Notice caution = new Notice(
                Tone.WARNING,
                Cautions.aboutPump(OptionalCheck.switchedOn(study, missing)).orElse(""));
        Paragraph hint = Layouts.hint("Sizes and limits start as assumptions for a machine of this size; change them on"
                + " the Machine page. Your variants are kept and judged again, and some may fail.");
        Dialogs.form("Switch checks on", "Switch on", () -> switchOn(boxes), list, caution, hint)
                .setWidth("38rem");
    }

    private void switchOn(Map<OptionalCheck, Checkbox> boxes) {
        List<OptionalCheck> chosen = boxes.entrySet().stream()
                .filter(box -> box.getValue().getValue())
                .map(Map.Entry::getKey)
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException("Checks", "tick at least one, or cancel");
        }
        revise.accept(study -> OptionalCheck.switchedOn(study, chosen));
    }
}
