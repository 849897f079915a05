package org.boomwright.ui.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.dependency.StyleSheet;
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
import org.boomwright.access.Accounts;
import org.boomwright.access.SignedIn;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.InputFile;
import org.boomwright.files.archive.TextArchive;
import org.boomwright.files.json.Json;
import org.boomwright.study.Example;
import org.boomwright.study.Examples;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.sharing.Access;
import org.boomwright.study.sharing.Bin;
import org.boomwright.study.sharing.Shares;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ShareDialog;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.FileUpload;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Live;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Times;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;

/** A designer's studies: their own, those shared with them, and their bin. */
@Route(value = "", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://styles/studies.css")
public class StudiesView extends Page {
    private static final int LARGEST_IMPORT_MEGABYTES = 100;

    private final Studies studies;
    private final StudyKinds kinds;
    private final StudyTransfer transfer;
    private final Examples examples;
    private final Shares shares;
    private final Bin bin;
    private final Accounts accounts;
    private final String designerId;
    private final LastShown shown = new LastShown();

    /** The note says with whom the study is shared, or by whom. */
    private record Card(Study study, Access access, String note) {}

    StudiesView(
            Studies studies,
            StudyKinds kinds,
            StudyTransfer transfer,
            Examples examples,
            Shares shares,
            Bin bin,
            Accounts accounts,
            SignedIn signedIn,
            Live live) {
        this.studies = studies;
        this.kinds = kinds;
        this.transfer = transfer;
        this.examples = examples;
        this.shares = shares;
        this.bin = bin;
        this.accounts = accounts;
        this.designerId = signedIn.require().id();
        show();
        live.on(this, designerId, this::show, StudyTopic.ACCESS);
    }

    private void show() {
        List<Card> owned = studies.list(designerId).stream().map(this::ownCard).toList();
        List<Card> shared = shares.sharedWith(designerId).stream()
                .flatMap(study -> shares
                        .access(designerId, study.id())
                        .map(access -> new Card(study, access, "Shared by " + shares.ownerName(study.id())))
                        .stream())
                .toList();
        List<Bin.Entry> binned = bin.list(designerId);
        if (!shown.changesTo(owned, shared, binned)) {
            return;
        }
        reset("Studies", "A study takes one machine from its description to a decision that you can defend.");
        if (!binned.isEmpty()) {
            addActions(Buttons.plain(
                    VaadinIcon.TRASH,
                    "Bin (" + binned.size() + ")",
                    () -> BinDialog.open(bin, designerId, this::show)));
        }
        addActions(Buttons.plain(VaadinIcon.UPLOAD_ALT, "Import", this::askForFile), newStudyMenu());
        add(
                owned.isEmpty()
                        ? new EmptyState(
                                VaadinIcon.FOLDER_OPEN_O,
                                "No studies yet",
                                "Choose New study to start from your own machine or from an example.")
                        : cards(owned));
        if (!shared.isEmpty()) {
            H2 heading = new H2("Shared with you");
            heading.addClassName("studies-heading");
            add(heading, cards(shared));
        }
    }

    private Card ownCard(Study study) {
        List<String> names =
                shares.of(study.id()).stream().map(Shares.Share::login).toList();
        return new Card(study, Access.OWN, names.isEmpty() ? "" : "Shared with " + Words.list(names));
    }

    private Div cards(List<Card> all) {
        Div cards = Widgets.div("study-cards");
        all.forEach(card -> cards.add(card(card)));
        return cards;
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
            menu.addItem("Example: " + example.title(), click -> open(examples.create(example, designerId)));
        }
        return bar;
    }

    private Div actions(Study study, Access access) {
        Div actions = Layouts.row();
        if (access.mayEdit()) {
            actions.add(Buttons.icon(
                    VaadinIcon.PENCIL,
                    "Rename",
                    () -> askForName(
                            "Rename", study.name(), name -> studies.rename(allowed(study, Access.EDIT), name))));
        }
        actions.add(
                Buttons.icon(
                        VaadinIcon.COPY_O,
                        "Copy",
                        () -> askForName(
                                "Copy",
                                study.name() + " (copy)",
                                name -> transfer.copyFor(designerId, allowed(study, Access.VIEW), name))),
                Buttons.icon(VaadinIcon.DOWNLOAD_ALT, "Export", () -> offerExports(study)));
        if (access == Access.OWN) {
            actions.add(
                    Buttons.icon(
                            VaadinIcon.USERS, "Share", () -> ShareDialog.open(shares, accounts, study, designerId)),
                    Buttons.icon(VaadinIcon.TRASH, "Delete", () -> confirmDeletion(study)));
        }
        return actions;
    }

    /** The study as it is now. A dialog may have been open since before it was taken back. */
    private Study allowed(Study study, Access least) {
        shares.require(designerId, study.id(), least);
        return studies.find(study.id()).orElse(study);
    }

    private Section card(Card listed) {
        Study study = listed.study();
        Div badges = Layouts.row(new Badge(Tone.INFO, kinds.of(study).label()));
        if (listed.access() != Access.OWN) {
            badges.add(new Badge(Tone.NEUTRAL, listed.access().mayEdit() ? "Can edit" : "View only"));
        }
        badges.add(Layouts.hint(listed.note()));
        Div steps = Layouts.row();
        steps.addClassName("study-card-steps");
        for (Class<? extends Component> view : StudyLinks.steps(study)) {
            StudyStep step = view.getAnnotation(StudyStep.class);
            if (!step.minor()) {
                steps.add(new Anchor(StudyLinks.path(study, view), step.label()));
            }
        }
        Div footer = Widgets.div(
                "panel-header",
                Layouts.hint("Changed " + Times.format(study.updatedAt())),
                actions(study, listed.access()));
        Panel card = new Panel("", badges, new H2(new Anchor(StudyLinks.home(study), study.name())), steps, footer);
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
                "“" + study.name() + "” goes to the bin, from which you can restore it for " + Bin.DAYS
                        + " days. Meanwhile no one can open it, and its personal links and runs stop.",
                "Delete",
                () -> {
                    bin.put(designerId, study.id());
                    show();
                });
    }

    private void offerExports(Study study) {
        Dialogs.show(
                "Export study",
                Layouts.row(new Download(
                        "Whole study",
                        study.name() + StudyTransfer.EXTENSION,
                        () -> transfer.export(allowed(study, Access.VIEW)))),
                Layouts.hint(
                        "With variants, runs, answers, decisions, comments and the history of edits, but no live links. Import reads it back."),
                Layouts.row(new Download(
                        "Machine only (JSON)",
                        study.name() + ".json",
                        () -> allowed(study, Access.VIEW).document().getBytes(UTF_8))),
                Layouts.hint("The file that the command line takes."));
    }

    private void askForFile() {
        Dialog dialog = Dialogs.show(
                "Import study",
                Layouts.hint("A whole study (" + StudyTransfer.EXTENSION
                        + ") or a machine (JSON). It becomes a new study."));
        dialog.add(new FileUpload(
                "Choose file",
                LARGEST_IMPORT_MEGABYTES,
                (fileName, content) -> FileUpload.preview(
                        InputFile.of(fileName, content),
                        (file, notes) -> TextArchive.isArchive(content) ? file : Json.read(file, notes),
                        unused -> {
                            Study imported = transfer.importFile(designerId, fileName, content);
                            dialog.close();
                            show();
                            Problems.done("Imported “" + imported.name() + "”.");
                        })));
    }

    private static void open(Study study) {
        UI.getCurrent().navigate(StudyLinks.home(study));
    }
}
