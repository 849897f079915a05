package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.drawing.CylinderDrawing;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Refit;
import org.boomwright.loader.study.Section;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.KeyedTabs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.loader.study.UncheckedNotice;
import org.springframework.beans.factory.annotation.Autowired;

/** Every value of a loader study, in tabs beside a drawing that explains the focused field. */
@Route(value = "studies/:study/machine", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = "loader", order = 10, label = "Machine", icon = VaadinIcon.TRUCK)
@StyleSheet("context://styles/loader-machine.css")
public class MachineView extends StudyPage {
    private static final String TAB = "tab";
    private static final String TYPE = "type";

    /**
     * One tab.
     *
     * @param key names it in the page's address
     * @param overview what stands beside it until a field has the focus
     */
    private record Tab(String key, String title, Component content, Supplier<Explanation> overview) {}

    private final SizedStudies sized;

    @Autowired
    private LoaderVariants variants;

    public MachineView(SizedStudies sized) {
        this.sized = sized;
    }

    @Override
    protected void show(Study study) {
        reset("Machine", "The loader, what its linkage must achieve, and where the pins may go.");
        addActions(StudyLinks.button(study, "synthesis", "Next: Synthesis"));
        add(new Editor(study));
    }

    private final class Editor extends Div {
        private final StudyPanel side = new StudyPanel();
        private final ProvenanceMarks marks = new ProvenanceMarks();
        private final UncheckedNotice unchecked = new UncheckedNotice(this::revise);
        private final DocumentForm form;
        private final ValueFields fields;
        private final BrochureTab brochure;

        /** What the product has been asked to change in the draft that is being saved. */
        private UnaryOperator<LoaderStudy> revision = UnaryOperator.identity();

        Editor(Study study) {
            addClassName("stack");
            form = new DocumentForm((ObjectNode) Json.parse(study.document()).node(), this::store);
            fields = new ValueFields(form, marks, side::explain);
            brochure = new BrochureTab(fields, variants.of(study).best().map(StudyVariant::variant));
            side.addComponentAtIndex(0, form.status());
            List<Tab> tabs = tabs();
            Div forms = Layouts.stack(tabs.stream().map(Tab::content).toArray(Component[]::new));
            forms.add(marks);
            showSaved();
            add(unchecked, strip(tabs), Layouts.besideDrawing(forms, side));
        }

        private void store(ObjectNode edited) {
            LoaderStudy typed = StudyFile.read(Json.of(edited));
            LoaderStudy fitted = revision.apply(Refit.afterEdit(LoaderStudies.model(study()), typed));
            StudyFile.revise(edited, typed, fitted);
            sized.markEstimates(save(Json.pretty(edited)), typed, fitted);
            showSaved();
        }

        private void revise(UnaryOperator<LoaderStudy> change) {
            revision = change;
            try {
                form.edit(document -> {});
            } finally {
                revision = UnaryOperator.identity();
            }
        }

        private void showSaved() {
            LoaderStudy saved = LoaderStudies.model(study());
            fields.show(saved);
            side.show(saved);
            unchecked.show(saved);
            marks.show(sized.provenances(study()));
        }

        private List<Tab> tabs() {
            LoaderStudy loader = LoaderStudies.model(study());
            return List.of(
                    tab(
                            "brochure",
                            "Brochure",
                            brochure,
                            Feature.KEY_POSES,
                            "Type a figure, and boom, pivot, bucket, counterweight and pump are fitted to it. The other tabs hold every value."),
                    tab(
                            "chassis",
                            "Chassis",
                            fields.panels(Section.Tab.CHASSIS),
                            Feature.MACHINE,
                            "x runs forward from the articulation joint, and y up from the ground. Click into a field to see what it means."),
                    tab(
                            "boom",
                            "Boom and bucket",
                            fields.panels(Section.Tab.BOOM),
                            Feature.MANIPULATOR,
                            "Boom and bucket are given; levers, links and cylinders are what the synthesis finds. The linkage drawn is only one from the search box."),
                    tab(
                            "requirements",
                            "Requirements",
                            fields.panels(Section.Tab.REQUIREMENTS),
                            Feature.KEY_POSES,
                            "Every variant must dig, carry and dump in these poses. A variant that misses one requirement is not feasible."),
                    new Tab(
                            "packaging",
                            "Packaging",
                            new PackagingTab(fields, this::revise),
                            () -> new Explanation(
                                    "Packaging",
                                    "Clearances are measured between these bodies, in every pose. The linkage drawn only stands in for those that are sought.",
                                    subject -> new PackagingDrawing(subject.study()).overview())),
                    tab(
                            "hydraulics",
                            "Hydraulics",
                            fields.panels(Section.Tab.HYDRAULICS),
                            Feature.CYLINDERS,
                            "One constant-power pump feeds the boom cylinders and the bucket cylinder, one at a time."),
                    tab(
                            "structure",
                            "Structure",
                            fields.panels(Section.Tab.STRUCTURE),
                            Feature.MANIPULATOR,
                            "Members and pins are sized from these values, to compare the mass and friction of variants. This is no proof of strength."),
                    tab(
                            "criteria",
                            "Scoring",
                            fields.panels(Section.Tab.CRITERIA),
                            Feature.FORCE_DIRECTIONS,
                            "These settings decide how variants are scored, not whether they are feasible. Directions count anticlockwise from the line O4–Ow."),
                    boxTab(loader),
                    new Tab(
                            "cylinders",
                            "Cylinders",
                            new CatalogueEditor(loader.catalogue(), form),
                            () -> new Explanation(
                                    "Cylinders",
                                    "The synthesis chooses among these sizes, each with any stroke up to its longest. A cylinder weighs its base mass plus the mass of its stroke.",
                                    unused -> CylinderDrawing.explained())));
        }

        private static Tab tab(String key, String title, Component content, Feature feature, String text) {
            return new Tab(key, title, content, () -> Explanation.of(title, feature, text));
        }

        private Tab boxTab(LoaderStudy loader) {
            LinkageType shown = Arrays.stream(LinkageType.values())
                    .filter(type -> query(TYPE).equals(Optional.of(type.key())))
                    .findFirst()
                    .orElse(LinkageType.Z_BAR);
            SearchBoxTab boxes = new SearchBoxTab(fields, loader, shown, this::revise);
            boxes.choice()
                    .addValueChangeListener(
                            change -> remember(TYPE, change.getValue().key()));
            return new Tab("box", "Search box", boxes, boxes::overview);
        }

        private KeyedTabs strip(List<Tab> tabs) {
            KeyedTabs strip = new KeyedTabs();
            for (Tab tab : tabs) {
                strip.addTab(tab.key(), tab.title());
                tab.content().addClassName("group-" + tab.key());
            }
            strip.getElement().setAttribute("aria-label", "Groups of values");
            query(TAB).ifPresent(strip::select);
            Runnable showSelected = () -> {
                Tab selected = tabs.get(strip.getSelectedIndex());
                tabs.forEach(tab -> tab.content().setVisible(tab.equals(selected)));
                side.explain(selected.overview().get());
            };
            showSelected.run();
            strip.addSelectedChangeListener(change -> {
                showSelected.run();
                remember(TAB, strip.selectedKey());
            });
            return strip;
        }
    }
}
