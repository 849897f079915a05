package org.boomwright.ui.excavator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boomwright.excavator.Excavator;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.Listing;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.ExcavatorKind;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.widgets.Widgets;

/** The machine with its attachments, and the catalogues that its bearing and drive are picked from. */
@Route(value = "studies/:study/excavator", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = ExcavatorKind.KEY, order = 10, label = "Machine", icon = VaadinIcon.TOOLS)
public class ExcavatorView extends ExcavatorPage {
    private static final String MORE = "more_attachments";
    private static final int LARGEST_MACHINE_MB = 2;

    @Override
    protected void show(Study study) {
        reset(
                "Machine",
                "Describe the excavator and the attachments it will carry, and list the parts to choose from.");
        addActions(
                new Download(
                        "Machine (JSON)",
                        study.name() + ".json",
                        () -> study().document().getBytes(StandardCharsets.UTF_8)),
                StudyLinks.button(study, "bearing", "Next: bearing"));
        List<Section> sections = new ArrayList<>(List.of(new Section("", "Machine", this::machine)));
        for (Listing<?> listing : Listings.CATALOGUES) {
            sections.add(
                    new Section(listing.name(), listing.title(), () -> new ListingEditor(this, listing, () -> {})));
        }
        addTabs(sections);
    }

    private Component machine() {
        List<MachineFile> attachments = model().attachments();
        List<Integer> indices = IntStream.range(0, attachments.size()).boxed().toList();
        int shown = indices.stream()
                .filter(index ->
                        String.valueOf(index + 1).equals(query("attachment").orElse("")))
                .findAny()
                .orElse(0);
        String prefix = shown == 0 ? "" : MORE + "[" + (shown - 1) + "].";
        Excavator machine = attachments.get(shown).machine();
        MachineSketch sketch = new MachineSketch(machine);
        StudyForm form = form(
                MachineForm.withAllKeys(document(), prefix),
                () -> sketch.show(model().attachments().get(shown).machine()));

        Div bar = Layouts.row();
        if (attachments.size() > 1) {
            Select<Integer> which = Controls.select(
                    "Attachment",
                    indices,
                    index -> attachments.get(index).description() + (index == 0 ? " (main)" : ""),
                    shown,
                    this::open);
            which.setWidth("min(24rem, 100%)");
            bar.add(which);
        }
        bar.add(ViewOnly.locked(Buttons.plain(VaadinIcon.PLUS, "Add an attachment", this::askForAttachment)));
        if (shown > 0) {
            bar.add(
                    ViewOnly.locked(Buttons.plain("Make it the main one", () -> {
                        change(document -> StudyDefaults.swapMainAttachment(document, shown - 1));
                        open(0);
                    })),
                    ViewOnly.locked(Buttons.plain(
                            VaadinIcon.TRASH,
                            "Remove",
                            () -> Dialogs.confirm(
                                    "Remove this attachment?", "Its dimensions are lost.", "Remove attachment", () -> {
                                        change(document ->
                                                document.withArrayProperty(MORE).remove(shown - 1));
                                        open(0);
                                    }))));
        }
        return Layouts.stack(
                bar, Layouts.besideDrawing(new MachineForm(form, prefix, machine.isShovel(), sketch), sketch));
    }

    private void askForAttachment() {
        Map<String, JsonNode> sources = new LinkedHashMap<>(Map.of("A copy of the main attachment", document()));
        for (String name : ExcavatorExamples.MACHINES) {
            ObjectNode example = ExcavatorExamples.document("machine-" + name);
            sources.put("Example " + name + ": " + example.path("description").asText(), example);
        }
        List<String> names = List.copyOf(sources.keySet());
        Select<String> source = Widgets.select("Start from", names, name -> name, names.get(0));
        Dialog dialog = Dialogs.form(
                "Add an attachment",
                "Add",
                () -> addAttachment(Objects.requireNonNull(sources.get(source.getValue()))),
                source,
                Layouts.hint(
                        "It goes on this study's undercarriage and platform, and the bearing must then carry it too."));
        dialog.add(FileUpload.withPreview(
                "Or take it from a machine file", LARGEST_MACHINE_MB, Json::read, (name, json) -> {
                    addAttachment(StudyDefaults.completed(json.node()));
                    dialog.close();
                }));
    }

    private void addAttachment(JsonNode machine) {
        ObjectNode attachment = StudyDefaults.attachmentOf(machine);
        List<String> taken =
                model().attachments().stream().map(MachineFile::description).toList();
        String wanted = attachment.path("description").asText("Attachment");
        String description = wanted;
        for (int copy = 2; taken.contains(description); copy++) {
            description = wanted + " (" + copy + ")";
        }
        attachment.put("description", description);
        change(document -> document.withArrayProperty(MORE).add(attachment));
        open(taken.size());
    }

    private void open(int attachment) {
        remember("attachment", attachment == 0 ? "" : String.valueOf(attachment + 1));
        rebuild();
    }
}
