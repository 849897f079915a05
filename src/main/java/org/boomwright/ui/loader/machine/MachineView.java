package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.drawing.CylinderDrawing;
import org.boomwright.study.Study;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.KeyedTabs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;

/** Every value of a loader study, in tabs beside a drawing that explains the focused field. */
@Route(value = "studies/:study/machine", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = "loader", order = 10, label = "Machine", icon = VaadinIcon.TRUCK)
@StyleSheet("context://styles/loader-machine.css")
public class MachineView extends StudyPage {
    private static final String TAB = "tab";
    private static final FieldGroup CYLINDERS = new FieldGroup(
            "cylinders",
            "Cylinders",
            new Explanation(
                    "Cylinders",
                    "The synthesis chooses among these sizes, each with any stroke up to its longest. A cylinder weighs"
                            + " its base mass plus the mass of its stroke.",
                    unused -> CylinderDrawing.explained()),
            List.of());
    static final List<FieldGroup> GROUPS = List.of(
            MachineFields.CHASSIS_GROUP,
            MachineFields.MANIPULATOR_GROUP,
            RequirementFields.GROUP,
            DriveFields.HYDRAULICS_GROUP,
            DriveFields.STRUCTURE_GROUP,
            CriteriaFields.GROUP,
            SearchBoxFields.GROUP,
            CYLINDERS);

    private final SizedStudies sized;

    public MachineView(SizedStudies sized) {
        this.sized = sized;
    }

    @Override
    protected void show(Study study) {
        reset("Machine", "The loader, what its linkage must achieve, and where the pins may go.");
        addActions(StudyLinks.button(study, "synthesis", "Next: Synthesis"));
        ObjectNode document = (ObjectNode) Json.parse(study.document()).node();
        LoaderStudy loader = StudyFile.read(Json.of(document));
        StudyPanel side = new StudyPanel();
        ProvenanceMarks marks = new ProvenanceMarks();
        DocumentForm form = new DocumentForm(document, edited -> {
            LoaderStudy checked = StudyFile.read(Json.of(edited));
            save(Json.pretty(edited));
            side.show(checked);
            marks.show(sized.provenances(study()));
        });
        side.addComponentAtIndex(0, form.status());

        List<Component> contents = new ArrayList<>();
        for (FieldGroup group : GROUPS) {
            contents.add(
                    group.equals(CYLINDERS)
                            ? new CatalogueEditor(loader.catalogue(), form)
                            : new GroupForm(group, form, marks, side::explain));
        }
        side.show(loader);
        marks.show(sized.provenances(study));
        Div forms = Layouts.stack(contents.toArray(Component[]::new));
        forms.add(marks);
        add(tabs(contents, side), Layouts.besideDrawing(forms, side));
    }

    private KeyedTabs tabs(List<Component> contents, StudyPanel side) {
        KeyedTabs tabs = new KeyedTabs();
        GROUPS.forEach(group -> tabs.addTab(group.key(), group.title()));
        tabs.getElement().setAttribute("aria-label", "Groups of values");
        query(TAB).ifPresent(tabs::select);
        Runnable showSelected = () -> {
            for (int i = 0; i < contents.size(); i++) {
                contents.get(i).setVisible(i == tabs.getSelectedIndex());
            }
            side.explain(GROUPS.get(tabs.getSelectedIndex()).overview());
        };
        showSelected.run();
        tabs.addSelectedChangeListener(change -> {
            showSelected.run();
            remember(TAB, tabs.selectedKey());
        });
        return tabs;
    }
}
