package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.InputException;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.baseline.Baseline;
import org.boomwright.study.criteria.StudyCriteria;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.concepts.ConceptTable;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.TableDownloads;
import org.boomwright.ui.loader.VariantPicker;
import org.boomwright.ui.loader.controls.TypeChoice;
import org.boomwright.ui.loader.machine.PinEntry;
import org.boomwright.ui.loader.study.UncheckedNotice;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Ranks a study's variants, and lets the designer type in or adjust one. */
@Route(value = "studies/:study/variants", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://styles/variants.css")
@StudyStep(kind = LoaderStudies.KIND, order = 30, label = "Variants", icon = VaadinIcon.TABLE)
public class VariantsView extends StudyPage {
    private static final int LARGEST_IMPORT_MEGABYTES = 20;
    private static final String NAME_FILTER = "name";

    private final LoaderVariants variants;
    private final ShortList shortList;
    private final Baseline baseline;
    private final SizedStudies revisions;
    private final StudyCriteria criteria;
    private final Stars stars = new Stars(this::star);
    private final ConceptTable concepts = new ConceptTable(this::starredName);
    private final TypeComparison types = new TypeComparison(this::variantName, this::sizeMassForDesignLoads);

    private final Div details = Layouts.stack();
    private final VariantsGrid grid =
            new VariantsGrid(this::choose, this::reveal, this::star, text -> remember(NAME_FILTER, text));
    private @Nullable VariantSet shown;
    private @Nullable VariantDetails opened;

    VariantsView(
            LoaderVariants variants,
            ShortList shortList,
            Baseline baseline,
            SizedStudies revisions,
            StudyCriteria criteria) {
        this.criteria = criteria;
        this.baseline = baseline;
        this.revisions = revisions;
        this.variants = variants;
        this.shortList = shortList;
        details.setId("variant-details");
    }

    @Override
    protected void show(Study study) {
        reset(
                "Variants",
                "Ranked by the sum of the equally weighted criteria "
                        + named(LoaderStudies.model(study))
                        + (criteria.of(study).used().isEmpty()
                                ? ". All figures are model values."
                                : ". Your own criteria count on Decision; all other figures are model values.")
                        + " Star the ones to compare and to show to stakeholders.");
        addActions(
                ViewOnly.locked(Buttons.plain(VaadinIcon.PLUS, "Type in", this::typeIn)),
                ViewOnly.locked(Buttons.plain(
                        VaadinIcon.CROSSHAIRS,
                        "Enter pins from CAD",
                        () -> PinEntry.open(LoaderStudies.model(study()), this::takePins))),
                ViewOnly.locked(Buttons.plain(VaadinIcon.UPLOAD_ALT, "Import", this::askForFile)));
        VariantSet set = variants.of(study);
        shown = set;
        onChange(this::refresh, StudyTopic.PARTS, StudyTopic.RUNS, StudyTopic.STUDY);
        details.removeAll();
        opened = null;
        add(UncheckedNotice.of(study, revisions, this::rebuild));
        if (set.all().isEmpty()) {
            add(
                    new EmptyState(
                            VaadinIcon.TABLE,
                            "No variants yet",
                            "Let the search generate linkages, or type in or import one that you have.",
                            StudyLinks.button(study, "synthesis", "Go to Synthesis")),
                    details);
            return;
        }
        grid.filterByName(query(NAME_FILTER).orElse(""));
        showSet(set);
        types.setOpened(types.isOpened() || query("compare").isPresent());
        query("run").ifPresent(run -> grid.filterBySource("Run " + run));
        add(concepts, types, new Panel("All variants", grid, tableActions(study)), details);
        (query("run").isPresent() ? query(VariantPicker.QUERY) : chosenVariants())
                .flatMap(ids -> set.find(ids.split(",", 2)[0]))
                .or(grid::first)
                .ifPresent(this::open);
    }

    private static String named(LoaderStudy model) {
        List<Measure> ranked = model.measures();
        return model.chosen().isEmpty()
                ? ranked.get(0).key() + " to " + ranked.get(ranked.size() - 1).key()
                : Words.list(ranked.stream()
                        .map(measure -> Words.name(measure.criterion()))
                        .toList());
    }

    private void showSet(VariantSet set) {
        shown = set;
        concepts.show(set.concepts());
        types.show(set);
        grid.show(set, shortList.ids(study().id()), criteria.of(study()).used());
        if (opened != null) {
            opened.compareWith(set.baseline());
        }
    }

    private Component variantName(String id) {
        Button name = Widgets.inlineButton(
                id, () -> Objects.requireNonNull(shown).find(id).ifPresent(this::reveal));
        return name;
    }

    private Component starredName(String id) {
        return Widgets.div(
                "variant-cell", stars.of(id, shortList.ids(study().id()).contains(id)), variantName(id));
    }

    private void sizeMassForDesignLoads() {
        revisions.revise(study(), model -> model.switched(StudyValue.DESIGN_MASS, true));
        rebuild();
    }

    private Div tableActions(Study study) {
        return Layouts.row(
                Buttons.plain(VaadinIcon.CUBE, "Compare starred in 3D", () -> {
                    if (shortList.ids(study.id()).isEmpty()) {
                        throw new InputException("Short list", "is empty; star two to four variants first");
                    }
                    UI.getCurrent()
                            .navigate(
                                    StudyLinks.path(study, "viewer"),
                                    QueryParameters.of(
                                            VariantPicker.QUERY, String.join(",", shortList.ids(study.id()))));
                }),
                new TableDownloads(study.name() + " variants", grid::table));
    }

    /** Leaves the details alone while it can, as they may hold an unsaved adjustment. */
    private void refresh() {
        Optional<Study> current = storedStudy();
        VariantSet before = shown;
        if (current.isEmpty() || before == null) {
            return;
        }
        VariantSet set = variants.of(current.get());
        if (!current.get().fingerprint().equals(study().fingerprint())
                || set.all().isEmpty() != before.all().isEmpty()) {
            rebuild();
        } else {
            showSet(set);
        }
    }

    private void choose(StudyVariant variant) {
        remember(VariantPicker.QUERY, variant.id());
        open(variant);
    }

    private void reveal(StudyVariant variant) {
        choose(variant);
        details.scrollIntoView();
    }

    private void open(StudyVariant variant) {
        grid.highlight(variant);
        showDetails(new VariantDetails(store(), variant));
    }

    private void showDetails(VariantDetails shownDetails) {
        opened = shownDetails;
        shownDetails.compareWith(Objects.requireNonNull(shown).baseline());
        Widgets.fill(details, shownDetails);
    }

    private VariantDetails.Store store() {
        return new VariantDetails.Store(study(), variants, baseline, this::showSaved);
    }

    private void star(String id) {
        shortList.toggle(study().id(), id);
    }

    private void showSaved(String id) {
        remember("run", "");
        remember(NAME_FILTER, "");
        remember(VariantPicker.QUERY, id);
        grid.clearFilters();
        rebuild();
    }

    /** The pins may also have set the lengths of boom and bucket. */
    private void takePins(LoaderStudy measured, Linkage linkage) {
        if (!measured.equals(LoaderStudies.model(study()))) {
            save(Json.pretty(StudyFile.write(measured)));
            rebuild();
        }
        edit(startingPoint(linkage.type()).with(linkage));
    }

    private void typeIn() {
        edit(startingPoint(variants.of(study()).best().map(StudyVariant::type).orElse(LinkageType.Z_BAR)));
    }

    /** The best variant of the type, or else a sample. */
    private Design startingPoint(LinkageType type) {
        LoaderStudy model = LoaderStudies.model(study());
        List<Cylinder> sizes = model.catalogue().cylinders();
        Linkage sample = new Linkage(type.sample(model.machine().boom().length()));
        Cylinder middling = sizes.get(sizes.size() / 2);
        VariantSet set = variants.of(study());
        Design cylinders = set.best().map(StudyVariant::design).orElse(new Design(sample, middling, middling));
        return set.all().stream()
                .filter(variant -> variant.type() == type && variant.scores().isPresent())
                .min(Comparator.comparing(variant -> !variant.feasible()))
                .map(StudyVariant::design)
                .orElse(cylinders.with(sample));
    }

    private void edit(Design start) {
        TypeChoice choice = new TypeChoice(false, chosen -> edit(startingPoint(chosen.get(0))));
        choice.choose(List.of(start.linkage().type()));
        showDetails(new VariantDetails(store(), start, choice));
        details.scrollIntoView();
    }

    private void askForFile() {
        Dialog dialog = Dialogs.show(
                "Import variants",
                Layouts.hint(
                        "A table in CSV or XLSX with an id, a type (z-bar, parallel, tool-carrier or tp; none means z-bar), both cylinders' bore and rod, and that type's dimensions. Export the grid to see the columns."));
        dialog.add(FileUpload.withPreview(
                "Choose file",
                LARGEST_IMPORT_MEGABYTES,
                (file, notes) ->
                        VariantsTable.read(file, LoaderStudies.model(study()).catalogue(), notes),
                (fileName, read) -> {
                    List<String> ids = variants.add(study(), Origin.IMPORTED, read);
                    dialog.close();
                    Problems.done("Imported " + Phrases.counted(ids.size(), "variant") + ".");
                    showSaved(ids.get(0));
                }));
    }
}
