package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.loader.pictures.ClearanceDrawing;
import org.boomwright.ui.widgets.Widgets;

/** A design from the side: in its worst clash if it has one, with a dimension explained, or where two parts come nearest. */
final class DesignPicture extends Div {
    private static final int HEIGHT = 420;

    private final LoaderStudy study;
    private final Consumer<Pose> viewIn3d;
    private final DrawingView drawing = new DrawingView();
    private final Div caption = Layouts.row();
    private final Div clearanceTable = Widgets.div("clearances");
    private Design design;
    private Optional<Clearances> clearances = Optional.empty();
    private Optional<Dimension> explained = Optional.empty();
    private Optional<Constraint> watched = Optional.empty();

    DesignPicture(LoaderStudy study, Design start, Consumer<Pose> viewIn3d) {
        this.study = study;
        this.design = start;
        this.viewIn3d = viewIn3d;

        drawing.setMaxDrawingHeight(HEIGHT);
        add(drawing, caption);
    }

    /** The list of clearances, each with a button that turns the picture to its worst pose. */
    Div clearanceTable() {
        return clearanceTable;
    }

    void show(Design changed, Evaluation evaluation) {
        design = changed;
        clearances = evaluation.clearances();
        clearanceTable.removeAll();
        clearances.ifPresent(found -> clearanceTable.add(table(found, evaluation)));
        draw();
    }

    void explain(Dimension dimension) {
        explained = Optional.of(dimension);
        draw();
    }

    private SimpleTable table(Clearances found, Evaluation evaluation) {
        SimpleTable table = new SimpleTable("Clearances", List.of("Clearance", "To spare", "Worst pose"));
        for (Clearance clearance : found.least()) {
            Constraint constraint = clearance.constraint();
            Button show = Widgets.inlineButton("Show", () -> {
                watched = Optional.of(constraint);
                explained = Optional.empty();
                draw();
                drawing.getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
            });
            show.setAriaLabel("Show the worst pose: " + constraint.plainName());
            table.addRow(List.of(
                    new Div(new Span(constraint.plainName() + " "), new Span(clearance.between())),
                    Verdict.margin(evaluation.check(constraint).orElseThrow()),
                    show));
        }
        return table;
    }

    /** A clash comes before a dimension, so that it shows as soon as it is typed. */
    private void draw() {
        caption.removeAll();
        Optional<Clearance> asked = watched.flatMap(constraint -> clearances.flatMap(found -> found.least(constraint)));
        Optional<Clearance> shown = asked.filter(clearance -> clearance.clashes() || explained.isEmpty())
                .or(this::worstClash);
        if (shown.isPresent()) {
            draw(shown.get());
            return;
        }
        LoaderDrawing pictures = new LoaderDrawing(study, design);
        drawing.setDrawing(explained
                .flatMap(dimension -> pictures.anyPose().map(pose -> pictures.dimensioned(pose, List.of(dimension))))
                .orElseGet(pictures::overview));
    }

    private void draw(Clearance clearance) {
        Pose pose = clearance.pose();
        drawing.setDrawing(ClearanceDrawing.of(Loader.of(study, design).orElseThrow(), clearances.orElseThrow(), pose));
        caption.add(
                Layouts.hint(clearance.between() + (clearance.clashes() ? " are too near" : " come nearest")
                        + " with the boom at "
                        + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 0) + "° and the bucket's floor at "
                        + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 0) + "°."),
                Buttons.plain("This pose in 3D", () -> viewIn3d.accept(pose)));
    }

    private Optional<Clearance> worstClash() {
        return clearances.map(Clearances::least).flatMap(ClearanceDrawing::worst);
    }
}
