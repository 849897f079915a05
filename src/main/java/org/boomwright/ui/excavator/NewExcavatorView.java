package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.boomwright.access.SignedIn;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.figures.ExcavatorDrawing;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.input.Numbers;
import org.boomwright.study.Studies;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.widgets.Widgets;

/** Starts an excavator study from one of the example machines, or from a machine file. */
@Route(value = "studies/new-excavator", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://styles/excavator.css")
public class NewExcavatorView extends Page {
    private static final int LARGEST_FILE_MB = 4;

    private final Excavators excavators;
    private final SignedIn signedIn;
    private final TextField name = new TextField("Name of the study");

    NewExcavatorView(Excavators excavators, SignedIn signedIn) {
        this.excavators = excavators;
        this.signedIn = signedIn;
        reset(
                "New excavator study",
                "Start from the machine nearest to yours; every dimension can be changed afterwards. The examples are published in V. Jovanović's dissertation (Niš, 2018).");
        name.setPlaceholder("The machine's description");
        name.setMaxLength(Studies.LONGEST_NAME);
        name.setWidth("min(28rem, 100%)");
        Div cards = Widgets.div("machine-cards");
        ExcavatorExamples.MACHINES.forEach(example -> cards.add(card(example)));
        add(
                name,
                cards,
                new Panel(
                        "From a machine file",
                        FileUpload.withPreview(
                                "Upload a machine as JSON",
                                LARGEST_FILE_MB,
                                Json::read,
                                (fileName, json) -> start(StudyDefaults.completed(json.node())))));
    }

    private Panel card(String example) {
        MachineFile file = ExcavatorExamples.machine(example);
        Excavator machine = file.machine();
        Pose pose = machine.pose(machine.lengthsAt(0.55, 0.45, 0.45)).orElseThrow();
        String label = example.replace('_', ' ');
        return new Panel(
                label + ": " + Numbers.fixed(machine.mass() / 1e3, 0) + " t "
                        + (machine.isShovel() ? "face shovel" : "backhoe"),
                DrawingView.thumbnail(ExcavatorDrawing.of(pose), 240, 130),
                Layouts.hint(file.description()),
                Buttons.plain("Start from " + label, () -> start(StudyDefaults.newStudy(example))));
    }

    private void start(ObjectNode document) {
        String title = name.getValue().isBlank() ? document.path("description").asText("Excavator") : name.getValue();
        UI.getCurrent()
                .navigate(StudyLinks.home(excavators.create(signedIn.require().id(), title, document)));
    }
}
