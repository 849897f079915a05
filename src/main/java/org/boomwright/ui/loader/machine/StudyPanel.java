package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.input.Numbers;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.sizing.Sizing;
import org.boomwright.loader.study.Cautions;
import org.boomwright.loader.study.MachineFigures;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The drawing beside the form, what it shows in words, and a few figures that follow from the study. */
final class StudyPanel extends Panel {
    private static final int DRAWING_HEIGHT = 400;

    private final H2 title = new H2();
    private final Paragraph text = Layouts.hint("");
    private final DrawingView view = new DrawingView();
    private final Notice cautions = new Notice();
    private final Div figures = Stat.group();
    private Explanation.@Nullable Subject subject;
    private @Nullable Explanation explanation;

    StudyPanel() {
        super("");
        addClassName("study-panel");
        view.setMaxDrawingHeight(DRAWING_HEIGHT);
        add(Widgets.div("panel-header", title), text, view, cautions, figures);
    }

    void show(LoaderStudy study) {
        subject = new Explanation.Subject(study);
        List<String> doubts = new ArrayList<>(StudyFile.implausible(study));
        doubts.addAll(Cautions.about(study));
        if (!subject.drawing(LinkageType.Z_BAR).boxLooksUsable()) {
            doubts.add("None of the Z-bars tried from the search box assembles over the working range. If you changed"
                    + " the size of the boom or the bucket, move the search box too.");
        }
        cautions.show(Tone.WARNING, String.join(" ", doubts));
        Machine machine = study.machine();
        KeyPoses key = study.keyPoses();
        MachineFigures derived = new MachineFigures(study);
        Widgets.fill(
                figures,
                new Stat("Mass without cylinders", Numbers.fixed(Sizing.massWithoutCylinders(machine) / 1e3, 2), "t"),
                new Stat("Payload", Numbers.fixed(study.payload() / 1e3, 2), "t"),
                new Stat("Boom swing", Numbers.fixed(Math.toDegrees(key.lift().width()), 1), "°"),
                new Stat("Hinge height at top", Numbers.fixed(derived.hingeHeight(), 2), "m"));
        redraw();
    }

    void explain(Explanation focused) {
        explanation = focused;
        title.setText(focused.title());
        text.setText(focused.text());
        redraw();
    }

    private void redraw() {
        if (subject != null && explanation != null) {
            view.setDrawing(explanation.drawing().apply(subject));
        }
    }
}
