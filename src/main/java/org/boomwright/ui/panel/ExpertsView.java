package org.boomwright.ui.panel;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Guests;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.guests.GuestDialogs;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.PublicLinks;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.panel.interview.Illustrations;
import org.boomwright.ui.panel.interview.Interview;
import org.boomwright.ui.widgets.Widgets;

/** The designer's view of the panel or, with {@code ?expert=}, of one expert's answers. */
@Route(value = "studies/:study/experts", layout = MainLayout.class)
@PermitAll
@StudyStep(order = 50, label = "Experts", icon = VaadinIcon.USERS)
@StyleSheet("context://styles/guests.css")
public class ExpertsView extends StudyPage {
    private static final String EXPERT = "expert";

    private final Panels panels;
    private final AnswerSheets sheets;
    private final Illustrations illustrations;
    private final Decisions decisions;
    private final GuestDialogs dialogs;

    ExpertsView(
            Panels panels,
            AnswerSheets sheets,
            Guests guests,
            PublicLinks links,
            Illustrations illustrations,
            Decisions decisions) {
        this.decisions = decisions;
        this.panels = panels;
        this.sheets = sheets;
        this.illustrations = illustrations;
        dialogs = new GuestDialogs(guests, links, ExpertView.ROUTE, "answers");
    }

    @Override
    protected void show(Study study) {
        query(EXPERT).flatMap(this::member).ifPresentOrElse(this::showAnswers, () -> showPanel(study));
    }

    private void showPanel(Study study) {
        reset(
                "Experts",
                "Ask people who know the work how much each criterion matters. Their answers rank the variants.");
        Button close = Buttons.plain(VaadinIcon.LOCK, "Close the panel", () -> setClosed(true));
        Button reopen = Buttons.plain(VaadinIcon.UNLOCK, "Reopen the panel", () -> setClosed(false));
        addActions(
                ViewOnly.locked(close),
                ViewOnly.locked(reopen),
                ViewOnly.locked(Buttons.primary("Invite experts", this::invite)));
        Notice closed =
                new Notice(Tone.INFO, "The panel is closed. Experts can see their own answers, but not change them.");
        RosterCard experts = new RosterCard(panels, study, dialogs, this::openAnswers);
        SettingsCard settings = new SettingsCard(change -> panels.changeSettings(study, change));
        RoundsCard rounds = new RoundsCard(panels, study, dialogs);
        Div columns = Widgets.div(
                "with-aside",
                Layouts.stack(experts, rounds),
                Layouts.stack(
                        ViewOnly.locked(settings), new PaperCard(panels, study, illustrations, this::openAnswers)));
        add(closed, columns);
        Runnable refresh = () -> {
            Roster roster = panels.roster(study);
            experts.show(roster);
            settings.show(roster);
            rounds.show(roster, decisions.settings(study).weighting());
            close.setVisible(!roster.settings().closed() && !roster.experts().isEmpty());
            reopen.setVisible(roster.settings().closed());
            closed.setVisible(roster.settings().closed());
        };
        refresh.run();
        onChange(refresh, StudyTopic.PANEL, StudyTopic.PARTS);
    }

    private void showAnswers(Expert expert) {
        reset(
                expert.name(),
                expert.origin() == Expert.Origin.PAPER
                        ? "Choose what the expert wrote, and skip what they left open. Each answer is saved at once."
                        : "These are the expert's own answers, so you can read them but not change them.");
        addActions(ExpertStatus.origin(expert), StudyLinks.button(study(), "experts", "Back to the panel"));
        Interview interview = new Interview(
                sheets.onPaper(expert.guest()),
                Interview.Reader.DESIGNER,
                illustrations,
                step -> remember(ExpertView.STEP, step));
        add(interview);
        interview.open(query(ExpertView.STEP).orElse(""));
        onChange(
                () -> member(expert.id()).ifPresentOrElse(still -> interview.refresh(), this::rebuild),
                StudyTopic.PANEL,
                StudyTopic.PARTS);
    }

    /** The id comes from the address, so it is looked for in this study only. */
    private Optional<Expert> member(String id) {
        return panels.roster(study()).experts().stream()
                .filter(expert -> expert.id().equals(id))
                .findFirst();
    }

    private void invite() {
        dialogs.invite("Invite experts", (names, closesAt) -> panels.invite(study(), names, closesAt));
    }

    private void setClosed(boolean closed) {
        panels.changeSettings(study(), settings -> settings.withClosed(closed));
    }

    private void openAnswers(Guest expert) {
        UI.getCurrent().navigate(StudyLinks.path(study(), "experts"), QueryParameters.of(EXPERT, expert.id()));
    }
}
