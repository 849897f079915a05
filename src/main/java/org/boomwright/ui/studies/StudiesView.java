package org.boomwright.ui.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.access.SignedIn;
import org.boomwright.study.Example;
import org.boomwright.study.Examples;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyTransfer;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.kit.Tone;

/** A designer's studies: create, open, copy, rename, delete, import and export. */
@Route(value = "", layout = MainLayout.class)
@PermitAll
@com.vaadin.flow.component.dependency.StyleSheet("context://styles/studies.css")
public class StudiesView extends Page {
    private static final int LARGEST_IMPORT_MEGABYTES = 100;

    private final Studies studies;
    private final StudyKinds kinds;
    private final StudyTransfer transfer;
    private final Examples examples;
    private final String ownerId;

    StudiesView(Studies studies, StudyKinds kinds, StudyTransfer transfer, Examples examples, SignedIn signedIn) {
        this.studies = studies;
        this.kinds = kinds;
        this.transfer = transfer;
        this.examples = examples;
        this.ownerId = signedIn.require().id();
        show();
    }

    private void show() {
        reset("Studies", "A study takes one machine from its description to a decision that you can defend.");
        addActions(Buttons.plain(VaadinIcon.UPLOAD_ALT, "Import", this::askForFile), newStudyMenu());
        List<Study> owned = studies.list(ownerId);
        if (owned.isEmpty()) {
            add(new EmptyState(
                    VaadinIcon.FOLDER_OPEN_O,
                    "No studies yet",
                    "Choose New study to start from your own machine or from an example."));
        }
        Div cards = new Div();
        cards.addClassName("study-cards");
        owned.forEach(study -> cards.add(card(study)));
        add(cards);
    }

    private MenuBar newStudyMenu() {
        MenuBar bar = new MenuBar();
        bar.setId("new-study");
        bar.addThemeVariants(MenuBarVariant.LUMO_PRIMARY, MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
        SubMenu menu = bar.addItem("New study").getSubMenu();
        menu.addItem("Wheel loader…", click -> UI.getCurrent().navigate("studies/new-loader"));
        menu.addItem("Excavator slewing drive…", click -> UI.getCurrent().navigate("studies/new-excavator"));
        menu.addSeparator();
        for (Example example : examples.all()) {
            menu.addItem("Example: " + example.title(), click -> open(examples.create(example, ownerId)));
        }
        return bar;
    }

    private Section card(Study study) {
        Div actions = Layouts.row(
                Buttons.icon(
                        VaadinIcon.PENCIL,
                        "Rename",
                        () -> askForName("Rename", study.name(), name -> studies.rename(study, name))),
                Buttons.icon(
                        VaadinIcon.COPY_O,
                        "Copy",
                        () -> askForName("Copy", study.name() + " (copy)", name -> transfer.copy(study, name))),
                Buttons.icon(VaadinIcon.DOWNLOAD_ALT, "Export", () -> offerExports(study)),
                Buttons.icon(VaadinIcon.TRASH, "Delete", () -> confirmDeletion(study)));
        Div steps = Layouts.row();
        steps.addClassName("study-card-steps");
        for (Class<? extends Component> view : StudyLinks.steps(study)) {
            StudyStep step = view.getAnnotation(StudyStep.class);
            if (!step.minor()) {
                steps.add(new Anchor(StudyLinks.path(study, view), step.label()));
            }
        }
        Div footer = new Div(Layouts.hint("Changed " + Times.format(study.updatedAt())), actions);
        footer.addClassName("panel-header");
        Panel card = new Panel(
                "",
                Layouts.row(new Badge(Tone.INFO, kinds.of(study).label())),
                new H2(new Anchor(StudyLinks.home(study), study.name())),
                steps,
                footer);
        card.addClassName("study-card");
        return card;
    }

    private void askForName(String verb, String proposal, Consumer<String> action) {
        TextField name = new TextField("Name");
        name.setValue(proposal);
        name.setAutoselect(true);
        Dialogs.form(
                verb + " study",
                verb,
                () -> {
                    action.accept(name.getValue());
                    show();
                },
                name);
    }

    private void confirmDeletion(Study study) {
        Dialogs.confirm(
                "Delete this study?",
                "“" + study.name()
                        + "” goes with its variants, runs, answers and comments, and its links stop working. This cannot be undone.",
                "Delete",
                () -> {
                    studies.delete(study);
                    show();
                });
    }

    private void offerExports(Study study) {
        Dialogs.show(
                "Export study",
                Layouts.row(new Download(
                        "Whole study", study.name() + StudyTransfer.EXTENSION, () -> transfer.export(study))),
                Layouts.hint(
                        "With variants, runs, answers, decisions and comments, but no live links. Import reads it back."),
                Layouts.row(new Download(
                        "Machine only (JSON)",
                        study.name() + ".json",
                        () -> study.document().getBytes(UTF_8))),
                Layouts.hint("The file that the command line takes."));
    }

    private void askForFile() {
        Dialog dialog = Dialogs.show(
                "Import study",
                Layouts.hint("A whole study (" + StudyTransfer.EXTENSION
                        + ") or a machine (JSON). It becomes a new study."));
        dialog.add(new FileUpload("Choose file", LARGEST_IMPORT_MEGABYTES, (fileName, content) -> {
            Study imported = transfer.importFile(ownerId, fileName, content);
            dialog.close();
            show();
            Problems.done("Imported “" + imported.name() + "”.");
        }));
    }

    private static void open(Study study) {
        UI.getCurrent().navigate(StudyLinks.home(study));
    }
}
