package org.boomwright.ui.panel;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.files.decision.AnswersTable;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.table.Xlsx;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.study.Study;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.guests.GuestDialogs;
import org.boomwright.ui.guests.GuestList;
import org.boomwright.ui.guests.GuestRow;
import org.boomwright.ui.guests.GuestRow.Action;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.panel.ExpertStatus.Stage;
import org.boomwright.ui.widgets.Widgets;

/** Who is on the panel, and how far each has come. */
final class RosterCard extends Panel {
    private final Panels panels;
    private final Study study;
    private final Consumer<Guest> openAnswers;
    private final GuestList<ExpertStatus> list;
    private final Div totals = Stat.group();
    private final Div onward;
    private final Button remind;
    private List<Guest> awaited = List.of();
    private final EmptyState empty = new EmptyState(
            VaadinIcon.USERS,
            "No experts yet",
            "Press Invite experts. They need no account, and can answer on a phone. Until"
                    + " someone has answered, all criteria count the same.");

    RosterCard(Panels panels, Study study, GuestDialogs dialogs, Consumer<Guest> openAnswers) {
        super("Panel");
        this.panels = panels;
        this.study = study;
        this.openAnswers = openAnswers;
        list = new GuestList<>(dialogs, status -> status.expert().guest(), this::paint);
        onward = Layouts.row(
                StudyLinks.button(study, "decision", "See weights and ranking"),
                new Download("Answers as a table", study.name() + " answers.xlsx", this::table),
                new Download("Answers as JSON", study.name() + " experts.json", this::json));
        remind = Buttons.plain(VaadinIcon.BELL, "Remind those who have not finished", () -> dialogs.remind(awaited));
        add(empty, totals, list, Layouts.row(ViewOnly.locked(remind)), onward);
    }

    void show(Roster roster) {
        boolean secondRound = roster.secondRound().isPresent();
        List<ExpertStatus> experts = roster.experts().stream()
                .map(expert -> new ExpertStatus(expert, roster.criteria(), roster.settings(), secondRound))
                .toList();
        list.show(experts);
        awaited = experts.stream()
                .filter(ExpertStatus::isAwaited)
                .map(status -> status.expert().guest())
                .filter(Guest::isOpen)
                .toList();
        remind.setVisible(!awaited.isEmpty() && !roster.settings().closed());
        Widgets.fill(
                totals,
                new Stat("Finished", count(experts, Stage.FINISHED), "of " + experts.size()),
                new Stat("Under way", count(experts, Stage.UNDER_WAY), ""),
                new Stat("Not started", count(experts, Stage.NOT_STARTED), ""));
        if (experts.stream().anyMatch(expert -> expert.stage() == Stage.OUTDATED)) {
            totals.add(new Stat("New criterion open", count(experts, Stage.OUTDATED), ""));
        }
        empty.setVisible(experts.isEmpty());
        totals.setVisible(!experts.isEmpty());
        onward.setVisible(!roster.counting().isEmpty());
    }

    private void paint(ExpertStatus status, GuestRow row) {
        Expert expert = status.expert();
        Guest guest = expert.guest();
        List<Action> actions = new ArrayList<>();
        boolean editable = !ViewOnly.applies();
        if (editable && expert.origin() == Expert.Origin.PAPER) {
            actions.add(new Action("Edit the answers", () -> openAnswers.accept(guest)));
        } else if (expert.hasAnswers()) {
            actions.add(new Action("See the answers", () -> openAnswers.accept(guest)));
        }
        if (editable && expert.hasAnswers()) {
            actions.add(new Action(
                    expert.counted() ? "Leave out of the weights" : "Count in the weights",
                    () -> panels.setCounted(guest, !expert.counted())));
        }
        if (editable) {
            actions.add(new Action("Set the weight", () -> askSay(expert)));
        }
        row.show(guest, expert.origin() == Expert.Origin.LINK, actions, status.meters(), status.badges());
    }

    private void askSay(Expert expert) {
        DecimalField say = new DecimalField("Weight", "", expert.stance().say())
                .between(ExpertAnswers.LEAST_SAY, ExpertAnswers.MOST_SAY);
        say.setHelperText("An expert with 2 counts like two with the same answers. Experts do not see this.");
        Dialogs.form("Weight of " + expert.name(), "Save", () -> panels.setSay(expert.guest(), say.number()), say);
    }

    private byte[] table() {
        return Xlsx.bytes(AnswersTable.of(panels.roster(study).answers()));
    }

    private byte[] json() {
        Roster roster = panels.roster(study);

        return ExpertsFile.write(Criterion.ids(roster.criteria()), roster.answers())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String count(List<ExpertStatus> experts, Stage stage) {
        return String.valueOf(
                experts.stream().filter(expert -> expert.stage() == stage).count());
    }
}
