package org.boomwright.ui.loader.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.files.drawing.Dxf;
import org.boomwright.input.Require;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.drawing.PinDrawing;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;

/** One variant to examine and adjust, or a new one being typed in. Nothing is stored until it is saved. */
final class VariantDetails extends Div {
    private static final int LONGEST_NAME = 60;

    private final Study study;
    private final LoaderStudy model;
    private final LoaderVariants variants;
    private final Consumer<String> saved;
    private final Optional<Scores> original;
    private final DesignForm form;
    private final DrawingView drawing = new DrawingView();
    private final Div verdict = Layouts.stack();
    private final Div margins = new Div();
    private final TolerancePanel tolerances;
    private final Div saveButtons = Layouts.row(Buttons.primary("Save as new variant", this::saveAsNew));
    private Design design;
    private List<Parameter> explained = List.of();

    /** {@code saved} gets the id of the variant to show next, which is empty after a removal. */
    VariantDetails(Study study, StudyVariant variant, LoaderVariants variants, Consumer<String> saved) {
        this(study, variant.id(), variant.design(), variant.scores(), links(study, variant), variants, saved);
        if (variant.origin() == Origin.TYPED || variant.origin() == Origin.IMPORTED) {
            saveButtons.add(Buttons.plain("Save changes", () -> {
                variants.replace(study, new Variant(variant.id(), form.design()));
                saved.accept(variant.id());
            }));
        }
        saveButtons.add(Buttons.plain(
                "Remove",
                () -> Dialogs.confirm(
                        "Remove this variant?",
                        "“" + variant.id() + "” leaves the study's ranking. Frozen decisions keep it.",
                        "Remove",
                        () -> {
                            variants.remove(study, List.of(variant.id()));
                            saved.accept("");
                        })));
    }

    VariantDetails(Study study, Design start, LoaderVariants variants, Consumer<String> saved) {
        this(study, "New linkage", start, Optional.empty(), new Badge(Tone.WARNING, "Not saved"), variants, saved);
    }

    private VariantDetails(
            Study study,
            String title,
            Design start,
            Optional<Scores> original,
            Component links,
            LoaderVariants variants,
            Consumer<String> saved) {
        this.study = study;
        this.model = LoaderStudies.model(study);
        this.variants = variants;
        this.saved = saved;
        this.original = original;
        this.design = start;
        this.form = new DesignForm(model, start, this::evaluate, this::explain);
        this.tolerances = new TolerancePanel(model);
        addClassName("stack");
        drawing.setMaxDrawingHeight(420);
        Div inputs =
                Layouts.stack(Layouts.hint("Change any value, and the criteria follow at once."), form, saveButtons);
        add(
                new Panel(title, Layouts.columns(inputs, Layouts.stack(verdict, drawing))).withActions(links),
                Layouts.sidebar(new Panel("Constraint margins", margins), tolerances));
        evaluate(start);
    }

    private static Div links(Study study, StudyVariant variant) {
        String id = org.springframework.web.util.UriUtils.encode(variant.id(), UTF_8);
        Div links = Layouts.row(new Badge(Tone.INFO, variant.source()));
        if (variant.outOfDate()) {
            links.add(new Badge(Tone.WARNING, "Found before an edit; scored again"));
        }
        if (variant.scores().isPresent()) {
            Anchor viewer = StudyLinks.button(study, "viewer?variants=" + id, "View in 3D");
            viewer.addClassName("primary");
            links.add(
                    viewer,
                    StudyLinks.button(study, "analysis/sheet?variants=" + id, "Data sheet"),
                    StudyLinks.button(study, "synthesis?mode=improve&reference=" + id, "Improve"),
                    new Download(
                            "DXF",
                            variant.id() + ".dxf",
                            () -> Dxf.bytes(PinDrawing.forCad(LoaderStudies.model(study), variant.variant()))));
        }
        return links;
    }

    private void evaluate(Design changed) {
        design = changed;
        Evaluation evaluation = Evaluation.of(model, changed);
        verdict.removeAll();
        verdict.add(Verdict.criteria(evaluation, original), Verdict.constraints(evaluation));
        margins.removeAll();
        margins.add(Verdict.margins(evaluation));
        tolerances.show(changed);
        draw();
    }

    private void explain(Parameter parameter) {
        explained = List.of(parameter);
        draw();
    }

    private void draw() {
        LoaderDrawing pictures = new LoaderDrawing(model, design);
        drawing.setDrawing(pictures.anyPose()
                .filter(pose -> !explained.isEmpty())
                .map(pose -> pictures.linkage(pose, explained))
                .orElseGet(pictures::overview));
    }

    private void saveAsNew() {
        Design typed = form.design();
        TextField name = new TextField("Name");
        Dialogs.form(
                "Save as new variant",
                "Save",
                () -> {
                    Variant variant = new Variant(Require.text("Name", name.getValue(), LONGEST_NAME), typed);
                    saved.accept(
                            variants.add(study, Origin.TYPED, List.of(variant)).get(0));
                },
                name);
    }
}
