package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.study.Study;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.guests.GuestDialogs;
import org.boomwright.ui.guests.GuestList;
import org.boomwright.ui.guests.GuestRow;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Who has a review link, and which decision it shows. */
final class StakeholdersCard extends Panel {
    private static final Choice CURRENT = new Choice(null, "The current decision");

    private final Reviews reviews;
    private final FrozenDecisions frozen;
    private final Study study;
    private final GuestDialogs dialogs;
    private final GuestList<Line> list;
    private final Paragraph empty = Layouts.hint("No one yet. Press Invite stakeholders, and send each their link. It"
            + " needs no account, and lets them look, comment and sign off, but change nothing.");

    private record Choice(@Nullable Integer number, String label) {}

    /** The choice is empty once its frozen decision has been deleted. */
    private record Line(Stakeholder stakeholder, Optional<Choice> sees) {}

    StakeholdersCard(Reviews reviews, FrozenDecisions frozen, Study study, GuestDialogs dialogs) {
        super("Stakeholders");
        this.reviews = reviews;
        this.frozen = frozen;
        this.study = study;
        this.dialogs = dialogs;
        list = new GuestList<>(dialogs, line -> line.stakeholder().guest(), this::paint);
        add(empty, list);
    }

    void invite() {
        Select<Choice> decision = decisionField(CURRENT);
        dialogs.invite(
                "Invite stakeholders",
                (names, closesAt) -> reviews.invite(
                        study, names, closesAt, decision.getValue().number()),
                decision);
    }

    void show(List<Stakeholder> stakeholders) {
        List<Choice> choices = choices();
        list.show(stakeholders.stream()
                .map(stakeholder -> new Line(
                        stakeholder,
                        choices.stream()
                                .filter(choice -> Objects.equals(choice.number(), stakeholder.decision()))
                                .findFirst()))
                .toList());
        empty.setVisible(stakeholders.isEmpty());
    }

    private void paint(Line line, GuestRow row) {
        Stakeholder stakeholder = line.stakeholder();
        Div badges = Layouts.row(line.sees()
                .map(choice -> new Badge(Tone.NEUTRAL, choice.label()))
                .orElseGet(() -> new Badge(Tone.WARNING, "Sees nothing: the decision was deleted")));
        if (stakeholder.favourite() != null) {
            badges.add(new Badge(Tone.INFO, "Favourite: " + stakeholder.favourite()));
        }
        row.show(
                stakeholder.guest(),
                true,
                List.of(new GuestRow.Action("Show another decision", () -> choose(line))),
                badges);
    }

    private void choose(Line line) {
        Select<Choice> decision = decisionField(line.sees().orElse(CURRENT));
        Dialogs.form(
                line.stakeholder().guest().name(),
                "Save",
                () -> reviews.showDecision(
                        line.stakeholder().guest(), decision.getValue().number()),
                decision);
    }

    private Select<Choice> decisionField(Choice chosen) {
        Select<Choice> field = Widgets.select("Decision to show", choices(), Choice::label, chosen);
        field.setHelperText("The current one follows the study. Freeze one on the Decision page to keep it fixed.");

        return ViewOnly.locked(field);
    }

    private List<Choice> choices() {
        return Stream.concat(
                        Stream.of(CURRENT),
                        frozen.list(study).stream()
                                .map(decision -> new Choice(decision.number(), "Frozen: " + decision.name())))
                .toList();
    }
}
