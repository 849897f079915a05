package org.boomwright.ui.panel;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.findings.Camp;
import org.boomwright.decision.verdict.Words;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.WeightSettings;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.input.Numbers;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Guest;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.rounds.SecondRound;
import org.boomwright.study.Study;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.guests.GuestDialogs;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;

/** The team's weights in each round, its camps and its reasons, and the way to a second round. */
final class RoundsCard extends Panel {
    private final Panels panels;
    private final Study study;
    private final GuestDialogs dialogs;
    private final Div figures = Layouts.stack();
    private final Details reasons = new Details();
    private final LastShown shown = new LastShown();

    private record Round(String name, PanelWeights weights) {
        String weight(int criterion) {
            return weights.experts().isEmpty()
                    ? Numbers.NONE
                    : Words.percent(weights.team().get(criterion));
        }

        String agreement() {
            return weights.consensus()
                    .map(found -> Language.ENGLISH.percent(found.agreement(), 0) + ", "
                            + (found.opposed() ? "opposite orders" : found.level()))
                    .orElse(Numbers.NONE);
        }
    }

    RoundsCard(Panels panels, Study study, GuestDialogs dialogs) {
        super("Rounds");
        this.panels = panels;
        this.study = study;
        this.dialogs = dialogs;
        add(figures, reasons);
    }

    void show(Roster roster, WeightSettings settings) {
        showReasons(roster);
        List<ExpertAnswers> first = complete(roster, roster.firstRound());
        List<ExpertAnswers> present = complete(roster, roster.answers());
        boolean second = roster.secondRound().isPresent();
        setVisible(second || !present.isEmpty());
        // Most answers are to a questionnaire that does not count yet, and change nothing here.
        if (!isVisible() || !shown.changesTo(roster.criteria(), first, present, second, settings)) {
            return;
        }
        List<String> ids = Criterion.ids(roster.criteria());
        List<Round> rounds = new ArrayList<>();
        if (!first.isEmpty()) {
            rounds.add(new Round("Round 1", PanelWeights.of(ids, first, settings)));
        }
        rounds.add(new Round(second ? "Round 2" : "Round 1", PanelWeights.of(ids, present, settings)));
        Widgets.fill(figures, table(roster.criteria(), rounds));
        rounds.stream()
                .filter(round -> !round.weights.camps().isEmpty())
                .forEach(round -> figures.add(camps(roster.criteria(), round)));
        figures.add(second ? duringSecondRound() : beforeSecondRound(present.size()));
    }

    private static List<ExpertAnswers> complete(Roster roster, List<ExpertAnswers> experts) {
        return experts.stream()
                .filter(expert -> roster.completes(expert.answers()))
                .toList();
    }

    private static SimpleTable table(List<Criterion> criteria, List<Round> rounds) {
        SimpleTable table = new SimpleTable("The team's weights", line("Team's weight", rounds, Round::name));
        for (Criterion criterion : criteria) {
            table.addRow(line(criterion.name(), rounds, round -> round.weight(criteria.indexOf(criterion))));
        }
        table.addRow(line(
                "Experts",
                rounds,
                round -> String.valueOf(round.weights.experts().size())));
        table.addRow(line("Agreement", rounds, Round::agreement));
        return table;
    }

    private static Notice camps(List<Criterion> criteria, Round round) {
        StringBuilder text =
                new StringBuilder(round.name + " has " + round.weights.camps().size() + " camps.");
        for (Camp camp : round.weights.camps()) {
            int favourite = camp.favourite(round.weights.team());
            text.append(" For " + criteria.get(favourite).name() + " ("
                    + Language.ENGLISH.percent(camp.weights().get(favourite), 0) + "): " + Words.list(camp.experts())
                    + ".");
        }
        return new Notice(Tone.WARNING, text.toString());
    }

    private Component beforeSecondRound(int experts) {
        return experts < SecondRound.FEWEST_EXPERTS
                ? Layouts.hint(
                        "A second round needs " + SecondRound.FEWEST_EXPERTS + " experts with a complete questionnaire."
                                + " With fewer, the team's weights would give an expert's answers away.")
                : Layouts.row(
                        ViewOnly.locked(Buttons.plain(VaadinIcon.REFRESH, "Open a second round", this::askToOpen)));
    }

    private Component duringSecondRound() {
        return Layouts.stack(
                Layouts.hint(
                        "The ranking uses round 2. An expert who does not revise counts with their first answers."),
                Layouts.row(
                        ViewOnly.locked(
                                Buttons.plain(VaadinIcon.ENVELOPE, "Call the experts to round 2", this::announce)),
                        new Download("Round 1 as JSON", study.name() + " experts round 1.json", this::firstRound)));
    }

    private void askToOpen() {
        Dialogs.form(
                "Open a second round",
                "Open the round",
                () -> {
                    panels.openSecondRound(study);
                    announce();
                },
                new Paragraph(
                        "Each expert will see the team's weights beside their own, and the others' reasons without"
                                + " names, and may revise. The present answers are kept as round 1."),
                new Paragraph(
                        "A closed panel reopens, and closing dates that have passed are lifted. This cannot be undone."));
    }

    private void announce() {
        List<Guest> linked = panels.roster(study).experts().stream()
                .map(Expert::guest)
                .filter(Guest::linked)
                .toList();
        if (!linked.isEmpty()) {
            dialogs.announceSecondRound(linked);
        }
    }

    private void showReasons(Roster roster) {
        UnorderedList list = new UnorderedList();
        for (Criterion criterion : roster.criteria()) {
            for (Expert expert : roster.experts()) {
                String reason = expert.stance().reasons().get(criterion.id());
                if (reason != null) {
                    list.add(new ListItem(criterion.name() + ", " + expert.name() + ": " + reason));
                }
            }
        }
        list.getStyle().set("overflow-wrap", "anywhere");
        reasons.setSummaryText("The experts' reasons (" + list.getElement().getChildCount() + ")");
        Widgets.fill(reasons, list);
        reasons.setVisible(list.getElement().getChildCount() > 0);
    }

    private byte[] firstRound() {
        Roster roster = panels.roster(study);
        return ExpertsFile.write(Criterion.ids(roster.criteria()), roster.firstRound())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> line(String first, List<Round> rounds, Function<Round, String> cell) {
        return Stream.concat(Stream.of(first), rounds.stream().map(cell)).toList();
    }
}
