package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.files.drawing.Dxf;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Design;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.drawing.PinDrawing;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.study.Study;
import org.boomwright.study.baseline.Baseline;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.VariantPicker;
import org.boomwright.ui.widgets.Widgets;

/** One variant to examine and adjust, or a new one being typed in. Nothing is stored until it is saved. */
final class VariantDetails extends Div {
    private static final int LONGEST_NAME = 60;
    private static final String NEW = "New linkage";

    /**
     * Where variants are kept.
     *
     * @param saved gets the id of the variant to show next, which is empty after a removal
     */
    record Store(Study study, LoaderVariants variants, Baseline baseline, Consumer<String> saved) {}

    private final Store store;
    private final LoaderStudy model;
    private final Optional<StudyVariant> original;
    private final DesignForm form;
    private final DesignPicture picture;
    private final Div figures = new Div();
    private final Div verdict = new Div();
    private final Div margins = new Div();
    private final TolerancePanel tolerances;
    private final Badge unsaved = new Badge(Tone.WARNING, "Not saved");
    private final Checkbox isBaseline = ViewOnly.locked(new Checkbox("Baseline"));
    private Optional<StudyVariant> baseline = Optional.empty();
    private Evaluation evaluation;

    // The download reads this outside the page's lock.
    private volatile Design design;

    VariantDetails(Store store, StudyVariant variant) {
        this(store, Optional.of(variant), variant.design(), new Div());
    }

    /** A new linkage, below a choice of its type. */
    VariantDetails(Store store, Design start, Component typeChoice) {
        this(store, Optional.empty(), start, typeChoice);
    }

    private VariantDetails(Store store, Optional<StudyVariant> original, Design start, Component above) {
        this.store = store;
        this.original = original;
        model = LoaderStudies.model(store.study());
        design = start;
        evaluation = Evaluation.of(model, start);
        picture = new DesignPicture(model, start, this::viewIn3d);
        form = new DesignForm(model, start, this::evaluate, picture::explain);
        tolerances = new TolerancePanel(model);
        addClassName("stack");
        above.setVisible(original.isEmpty());
        Div inputs =
                Layouts.stack(Layouts.hint("Change any value, and the criteria follow at once."), form, saveButtons());
        add(
                new Panel(
                                name(),
                                above,
                                figures,
                                Layouts.columns(Layouts.stack(picture, verdict, picture.clearanceTable()), inputs))
                        .withActions(actions()),
                Layouts.sidebar(new Panel("Constraint margins", margins), tolerances));
        showEvaluation();
    }

    void compareWith(Optional<StudyVariant> marked) {
        baseline = marked;
        isBaseline.setValue(marked.map(StudyVariant::id).equals(original.map(StudyVariant::id)));
        showFigures();
    }

    private String name() {
        return original.map(StudyVariant::id).orElse(NEW);
    }

    private boolean isEdited() {
        return original.filter(variant -> variant.design().equals(design)).isEmpty();
    }

    private Div actions() {
        Div actions = Layouts.row(
                unsaved, new Badge(Tone.NEUTRAL, design.linkage().type().plainName()));
        original.ifPresent(variant -> {
            actions.add(new Badge(Tone.INFO, variant.source()));
            if (variant.outOfDate()) {
                actions.add(new Badge(Tone.WARNING, "Found before an edit; scored again"));
            }
            if (variant.scores().isPresent()) {
                actions.add(baselineSwitch(variant));
            }
        });
        actions.add(
                Buttons.primary("View in 3D", () -> open("viewer", VariantPicker.QUERY, Map.of())),
                Buttons.plain("Data sheet", () -> open("analysis/sheet", VariantPicker.QUERY, Map.of())),
                Buttons.plain(
                        "Improve", () -> open("synthesis", "reference", Map.of("mode", SynthesisMode.IMPROVE.key()))),
                new Download("DXF", name() + ".dxf", this::dxf));
        return actions;
    }

    private Checkbox baselineSwitch(StudyVariant variant) {
        isBaseline.getElement().setAttribute("title", "Read every variant's figures as gains against this one");
        Widgets.onEdit(isBaseline, ticked -> {
            if (ticked) {
                store.baseline().mark(store.study().id(), variant.id());
            } else {
                store.baseline().clear(store.study().id());
            }
        });
        return isBaseline;
    }

    private Div saveButtons() {
        Div buttons = ViewOnly.locked(
                Layouts.row(Buttons.primary("Save as new variant", () -> saveAsNew("Save", store.saved()))));
        original.ifPresent(variant -> {
            if (variant.origin() == Origin.TYPED || variant.origin() == Origin.IMPORTED) {
                buttons.add(Buttons.plain("Save changes", () -> {
                    store.variants().edit(store.study(), variant.variant(), form.design());
                    store.saved().accept(variant.id());
                }));
            }
            buttons.add(Buttons.plain(
                    "Remove",
                    () -> Dialogs.confirm(
                            "Remove this variant?",
                            "“" + variant.id() + "” leaves the study's ranking. Frozen decisions keep it.",
                            "Remove",
                            () -> {
                                store.variants().remove(store.study(), List.of(variant.id()));
                                store.saved().accept("");
                            })));
        });
        return buttons;
    }

    private void evaluate(Design changed) {
        design = changed;
        evaluation = Evaluation.of(model, changed);
        showEvaluation();
    }

    private void showEvaluation() {
        unsaved.setVisible(isEdited());
        showFigures();
        Widgets.fill(verdict, Verdict.constraints(model, design, evaluation));
        Widgets.fill(margins, Verdict.margins(evaluation));
        tolerances.show(design);
        picture.show(design, evaluation);
    }

    private void showFigures() {
        Widgets.fill(
                figures,
                Verdict.criteria(
                        model,
                        evaluation,
                        original.flatMap(StudyVariant::scores),
                        baseline.filter(marked -> !isBaseline.getValue())));
    }

    private byte[] dxf() {
        Variant drawn = new Variant(name() + (isEdited() ? " (not saved)" : ""), design);
        requireMotion(drawn.design());
        return Dxf.bytes(PinDrawing.forCad(model, drawn));
    }

    private void requireMotion(Design wanted) {
        if (Loader.of(model, wanted).isEmpty()) {
            throw new InputException(
                    name(), "cannot move through the working range; mend its broken constraints first");
        }
    }

    private void viewIn3d(Pose pose) {
        open(
                "viewer",
                VariantPicker.QUERY,
                Map.of(
                        "boom", Numbers.plain(Math.toDegrees(pose.boomAngle())),
                        "bucket", Numbers.plain(Math.toDegrees(pose.floorAngle()))));
    }

    /** Other pages know only stored variants, so an edit is saved first, or left behind knowingly. */
    private void open(String page, String variantParameter, Map<String, String> more) {
        Consumer<String> go = id -> UI.getCurrent()
                .navigate(
                        StudyLinks.path(store.study(), page),
                        QueryParameters.simple(more).merging(variantParameter, id));
        requireMotion(form.design());
        if (!isEdited()) {
            go.accept(name());
            return;
        }
        Dialog dialog = saveAsNew("Save and open", go);
        dialog.addComponentAsFirst(
                Layouts.hint("This linkage is not saved, and other pages show only saved variants."));
        original.ifPresent(variant -> dialog.getFooter().addComponentAsFirst(Buttons.plain("Drop the changes", () -> {
            dialog.close();
            go.accept(variant.id());
        })));
    }

    private Dialog saveAsNew(String verb, Consumer<String> then) {
        Design typed = form.design();
        TextField name = new TextField("Name");
        return Dialogs.form(
                "Save as new variant",
                verb,
                () -> {
                    Variant variant = new Variant(Require.text("Name", name.getValue(), LONGEST_NAME), typed);
                    then.accept(store.variants()
                            .add(store.study(), Origin.TYPED, List.of(variant))
                            .get(0));
                },
                name);
    }
}
