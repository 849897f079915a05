package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.PinsTable;
import org.boomwright.files.table.Csv;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.drawing.StudyDrawing;
import org.boomwright.loader.sizing.PinSurvey;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;

/** Takes an existing linkage by the coordinates of its pins in one pose, typed or from a table. */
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
    private final Map<Pin, Coordinates> fields = new EnumMap<>(Pin.class);
    private final DrawingView drawing = new DrawingView();
    private final Notice verdict = new Notice();
    private final Checkbox adaptMachine = new Checkbox();

    private PinEntry(LoaderStudy study) {
        this.study = study;
        addClassName("pin-entry");
        Div grid = new Div(new Span(), new Span("x, forward"), new Span("y, up"));
        grid.addClassName("pin-grid");
        for (Pin pin : Pin.values()) {
            Coordinates pair = new Coordinates(field(pin, "x"), field(pin, "y"));
            fields.put(pin, pair);
            grid.add(new Span(pin.symbol() + " · " + pin.plainName()), pair.x, pair.y);
        }
        adaptMachine.setVisible(false);
        adaptMachine.addValueChangeListener(change -> check());
        drawing.setMaxDrawingHeight(DRAWING_HEIGHT);
        Div side = Layouts.stack(drawing, verdict, adaptMachine, new FileUpload("Read a table of pins", 1, this::fill));
        LoaderDrawing sample = new LoaderDrawing(study, new StudyDrawing(study).standIn());
        sample.anyPose().ifPresent(pose -> {
            drawing.setDrawing(sample.linkage(pose));
            side.add(Layouts.row(new Download("Sample table", "pins.csv", () -> Csv.bytes(PinsTable.table(pose)))));
        });
        add(grid, side);
    }

    /**
     * Opens the dialog. The receiver gets the linkage and the study that it belongs to. That is the given study, unless
     * the designer chose to take over the lengths of boom and bucket; then it must be saved too.
     */
    public static void open(LoaderStudy study, BiConsumer<LoaderStudy, Linkage> receiver) {
        PinEntry entry = new PinEntry(study);
        Dialogs.form(
                        "Enter a linkage by its pins",
                        "Use these pins",
                        () -> {
                            PinSurvey survey = entry.survey();
                            LoaderStudy target = entry.target(survey);
                            receiver.accept(target, survey.linkage(target));
                        },
                        Layouts.hint("Read all ten points from one side view, in any pose. The origin can be anywhere,"
                                + " and the machine can face either way."),
                        entry)
                .setWidth("62rem");
    }

    private DecimalField field(Pin pin, String axis) {
        DecimalField field = new DecimalField("", "mm").between(-FARTHEST_MILLIMETRES, FARTHEST_MILLIMETRES);
        field.setAriaLabel(pin.symbol() + " " + axis);
        field.addFocusListener(focus -> drawing.highlight(pin.symbol()));
        return field.onNumber(number -> check());
    }

    private void fill(String name, byte[] content) {
        Map<Pin, Vec2> pins = PinsTable.read(InputFile.of(name, content));
        fields.forEach((pin, pair) -> {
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
        List<String> missing = fields.keySet().stream()
                .filter(pin -> !Objects.requireNonNull(fields.get(pin)).isFilled())
                .map(Pin::symbol)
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
                    "These pins make a Z-bar linkage, with the boom at "
                            + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 1) + "° and the bucket floor at "
                            + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 1) + "°.");
        } catch (InputException e) {
            verdict.show(e);
        }
    }

    private PinSurvey survey() {
        Map<Pin, Vec2> coordinates = new EnumMap<>(Pin.class);
        fields.forEach((pin, pair) -> coordinates.put(pin, new Vec2(pair.x.number() / 1e3, pair.y.number() / 1e3)));
        return new PinSurvey(coordinates);
    }

    private LoaderStudy target(PinSurvey survey) {
        return adaptMachine.getValue() && !survey.fits(study.machine()) ? survey.adapted(study) : study;
    }
}
