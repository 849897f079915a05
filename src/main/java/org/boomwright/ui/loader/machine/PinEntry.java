package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.boomwright.files.loader.PinsTable;
import org.boomwright.files.table.Csv;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.sizing.PinSurvey;
import org.boomwright.loader.study.Refit;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** Takes an existing linkage of any type by the coordinates of its pins in one pose, typed or from a table. */
@StyleSheet("context://styles/loader-machine.css")
public final class PinEntry extends Div {
    private static final double FARTHEST_MILLIMETRES = 1e6;
    private static final int DRAWING_HEIGHT = 330;

    private record Coordinates(DecimalField x, DecimalField y) {
        boolean isFilled() {
            return !x.isEmpty() && !y.isEmpty();
        }
    }

    private final LoaderStudy study;
    private final Select<LinkageType> type =
            Widgets.select("Linkage type", List.of(LinkageType.values()), LinkageType::plainName, LinkageType.Z_BAR);

    /** By symbol, so that what is typed for a pin stays when another type is chosen. */
    private final Map<String, Coordinates> typed = new HashMap<>();

    private final Div grid = Widgets.div("pin-grid");
    private final DrawingView drawing = new DrawingView();
    private final Notice verdict = new Notice();
    private final Checkbox adaptMachine = new Checkbox();
    private final Div sampleTable = Layouts.row();

    private PinEntry(LoaderStudy study) {
        this.study = study;
        addClassName("pin-entry");

        adaptMachine.addValueChangeListener(change -> check());
        drawing.setMaxDrawingHeight(DRAWING_HEIGHT);

        type.addValueChangeListener(change -> showType());
        showType();
        FileUpload upload = FileUpload.withPreview(
                "Read a table of pins",
                1,
                (file, notes) -> PinsTable.read(file, type.getValue(), notes),
                (name, pins) -> fill(pins));
        add(Layouts.stack(type, grid), Layouts.stack(drawing, verdict, adaptMachine, upload, sampleTable));
    }

    private void showType() {

        Widgets.fill(grid, new Span(), new Span("x, forward"), new Span("y, up"));
        forEachPin((pin, pair) -> grid.add(new Span(pin.symbol() + " · " + pin.plainName()), pair.x, pair.y));
        sampleTable.removeAll();
        LoaderDrawing sample = new LoaderDrawing(
                study, new Linkage(type.getValue().sample(study.machine().boom().length())));
        sample.anyPose().ifPresent(pose -> {
            drawing.setDrawing(sample.linkage(pose));
            sampleTable.add(new Download("Sample table", "pins.csv", () -> Csv.bytes(PinsTable.table(pose))));
        });
        adaptMachine.setVisible(false);
        check();
    }

    /**
     * Opens the dialog. The receiver gets the linkage and the study that it belongs to. That is the given study, unless
     * the designer chose to take over the lengths of boom and bucket; then it must be saved too.
     */
    public static void open(LoaderStudy study, BiConsumer<LoaderStudy, Linkage> receiver) {
        PinEntry entry = new PinEntry(study);
        Runnable use = () -> {
            PinSurvey survey = entry.survey();
            LoaderStudy target = entry.target(survey);
            receiver.accept(target, survey.linkage(target));
        };
        String hint = "Read every point from one side view, in any pose. The origin can be anywhere,"
                + " and the machine can face either way.";
        Dialogs.form("Enter a linkage by its pins", "Use these pins", use, Layouts.hint(hint), entry)
                .setWidth("62rem");
    }

    private void forEachPin(BiConsumer<Joint, Coordinates> action) {
        type.getValue().points().forEach(pin -> action.accept(pin, fields(pin)));
    }

    private Coordinates fields(Joint pin) {
        return typed.computeIfAbsent(pin.symbol(), symbol -> new Coordinates(field(symbol, "x"), field(symbol, "y")));
    }

    private DecimalField field(String pin, String axis) {
        DecimalField field = new DecimalField("", "mm").between(-FARTHEST_MILLIMETRES, FARTHEST_MILLIMETRES);
        field.setAriaLabel(pin + " " + axis);
        field.addFocusListener(focus -> drawing.highlight(pin));
        return field.onNumber(number -> check());
    }

    private void fill(Map<Joint, Vec2> pins) {
        forEachPin((pin, pair) -> {
            Vec2 at = pins.get(pin);
            if (at == null) {
                List.of(pair.x, pair.y).forEach(DecimalField::clear);
            } else {
                pair.x.setNumber(at.x() * 1e3);
                pair.y.setNumber(at.y() * 1e3);
            }
        });
        check();
    }

    private void check() {
        List<String> missing = type.getValue().points().stream()
                .filter(pin -> !fields(pin).isFilled())
                .map(Joint::symbol)
                .toList();
        if (!missing.isEmpty()) {
            verdict.show(Tone.NEUTRAL, "Still needed: " + String.join(", ", missing) + ".");
            return;
        }
        try {
            PinSurvey survey = survey();
            adaptMachine.setVisible(!survey.fits(study.machine()));
            adaptMachine.setLabel("Change the study’s boom to " + Numbers.fixed(survey.boomLength() * 1e3, 0)
                    + " mm and its bucket to " + Numbers.fixed(survey.bucketLength() * 1e3, 0)
                    + " mm, for all variants");
            LoaderStudy target = target(survey);
            Pose pose = survey.pose(target);
            drawing.setDrawing(new LoaderDrawing(target, survey.linkage(target)).linkage(pose));
            verdict.show(
                    Tone.GOOD,
                    "These pins make a linkage of this type, with the boom at "
                            + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 1) + "° and the bucket floor at "
                            + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 1) + "°.");
        } catch (InputException e) {
            verdict.show(e);
        }
    }

    private PinSurvey survey() {
        Map<Joint, Vec2> coordinates = new LinkedHashMap<>();
        forEachPin((pin, pair) -> coordinates.put(pin, new Vec2(pair.x.number() / 1e3, pair.y.number() / 1e3)));
        return new PinSurvey(type.getValue(), coordinates);
    }

    private LoaderStudy target(PinSurvey survey) {
        return adaptMachine.getValue() && !survey.fits(study.machine())
                ? Refit.afterEdit(study, survey.adapted(study))
                : study;
    }
}
