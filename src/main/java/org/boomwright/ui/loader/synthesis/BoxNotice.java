package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.boomwright.geometry.Interval;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.BoxPressure;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.Tone;

/** Says that good variants press against the search box, and offers to widen it. Hidden if they do not. */
final class BoxNotice extends Div {
    private final LoaderStudy study;
    private final List<BoxPressure> faces;
    private final Consumer<UnaryOperator<LoaderStudy>> revise;

    /** {@code revise} stores a change of the study. */
    BoxNotice(LoaderStudy study, List<BoxPressure> faces, Consumer<UnaryOperator<LoaderStudy>> revise) {
        this.study = study;
        this.faces = faces;
        this.revise = revise;
        setVisible(!faces.isEmpty());
        Notice notice = new Notice(
                Tone.INFO,
                "The best variants press against " + Phrases.counted(faces.size(), "limit") + " of the search box.");
        notice.addClassName("row");
        notice.add(ViewOnly.locked(Buttons.plain("Widen the box…", this::ask)));
        add(notice);
    }

    private void ask() {
        Map<BoxPressure, Checkbox> ticks = new LinkedHashMap<>();
        Div list = new Div();
        for (BoxPressure face : faces) {
            if (ticks.keySet().stream().noneMatch(earlier -> earlier.type() == face.type())) {
                list.add(new H4(face.type().plainName()));
            }
            Dimension dimension = face.dimension();
            Checkbox tick = new Checkbox(
                    dimension.symbol() + " " + dimension.plainName() + ": " + (face.upper() ? "up" : "down") + " to "
                            + limit(face.widened(study), face) + " instead of " + limit(study, face),
                    true);
            ticks.put(face, tick);
            list.add(new Div(tick));
        }
        Dialogs.form(
                        "Widen the search box",
                        "Widen",
                        () -> widen(faces.stream()
                                .filter(face ->
                                        Objects.requireNonNull(ticks.get(face)).getValue())
                                .toList()),
                        Layouts.hint(
                                "Better variants may lie beyond these limits. Untick one that the machine really has. Your variants are kept."),
                        new Notice(
                                Tone.WARNING,
                                study.packaging().isPresent()
                                        ? ""
                                        : "This study does not check clearances, so only the box keeps the parts apart. Switch the checks on before you search a wider one."),
                        list)
                .setWidth("42rem");
    }

    private void widen(List<BoxPressure> chosen) {
        if (chosen.isEmpty()) {
            throw new InputException("Limits", "tick at least one, or cancel");
        }
        revise.accept(stored -> {
            LoaderStudy widened = stored;
            for (BoxPressure face : chosen) {
                widened = face.widened(widened);
            }
            return widened;
        });
        Problems.done("The box is wider now. Synthesise again to use it.");
    }

    private static String limit(LoaderStudy study, BoxPressure face) {
        Dimension dimension = face.dimension();
        Interval range = Objects.requireNonNull(study.box(face.type()).get(dimension));
        return Numbers.significant(dimension.toUnit(face.upper() ? range.max() : range.min()), 4)
                + Phrases.unbroken(dimension.unit());
    }
}
