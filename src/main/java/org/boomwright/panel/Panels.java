package org.boomwright.panel;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.input.InputException;
import org.boomwright.panel.Expert.Origin;
import org.boomwright.panel.Guest.Role;
import org.boomwright.panel.rounds.SecondRound;
import org.boomwright.panel.rounds.Stance;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The designer's side of a study's expert panel. Every change publishes {@link StudyTopic#PANEL}. */
@Service
public class Panels {
    private final Guests guests;
    private final ExpertStore store;
    private final StudyKinds kinds;
    private final StudyEvents events;

    Panels(Guests guests, ExpertStore store, StudyKinds kinds, StudyEvents events) {
        this.guests = guests;
        this.store = store;
        this.kinds = kinds;
        this.events = events;
    }

    public Roster roster(Study study) {
        return new Roster(
                kinds.of(study).criteria(study),
                store.settings(study.id()),
                store.ofStudy(study.id()),
                store.secondRound(study.id()));
    }

    @Transactional
    public void changeSettings(Study study, UnaryOperator<PanelSettings> change) {
        guests.lockStudy(study.id());
        store.writeSettings(study.id(), change.apply(store.settings(study.id())));
        events.publish(study.id(), StudyTopic.PANEL);
        events.publish(study.id(), StudyTopic.LINKS);
    }

    /** Invites all of the names or, if one is refused, none. */
    @Transactional
    public List<Invitation> invite(Study study, List<String> names, @Nullable Instant closesAt) {
        Answers none = Answers.none(criteria(study));
        List<Invitation> invitations = guests.invite(study.id(), Role.EXPERT, names, closesAt);
        invitations.forEach(invitation -> store.insert(invitation.guestId(), Origin.LINK, none, null));
        return invitations;
    }

    /** Makes room for one expert's answers on paper, to be entered through {@link AnswerSheets#onPaper}. */
    @Transactional
    public Guest startPaper(Study study, String name) {
        return add(study, Origin.PAPER, List.of(new ExpertAnswers(name, Answers.none(criteria(study)))))
                .get(0);
    }

    /**
     * Adds answers that did not come through links: all of them or, if one is refused, none. An expert of the same name
     * who has not answered yet receives them, and loses their link. The first answers of a new panel switch on the questionnaires that they are to.
     */
    @Transactional
    public List<Guest> add(Study study, Origin origin, List<ExpertAnswers> experts) {
        if (origin == Origin.LINK) {
            throw new IllegalArgumentException("Only experts themselves answer through links");
        }
        guests.lockStudy(study.id());
        List<String> criteria = criteria(study);
        List<Expert> present = store.ofStudy(study.id());
        List<Questionnaire> answered = Stream.of(Questionnaire.values())
                .filter(part ->
                        experts.stream().anyMatch(given -> given.answers().answered(part) > 0))
                .toList();
        if (present.isEmpty()
                && !answered.isEmpty()
                && store.chosenSettings(study.id()).isEmpty()) {
            store.writeSettings(study.id(), PanelSettings.DEFAULT.withQuestionnaires(answered));
        }
        List<Guest> added = new ArrayList<>();
        for (ExpertAnswers given : experts) {
            if (!given.answers().criteria().equals(criteria)) {
                throw new InputException(
                        given.name(),
                        "the answers are about "
                                + String.join(", ", given.answers().criteria()) + ", but this study's criteria are "
                                + String.join(", ", criteria));
            }
            Optional<Guest> namesake = present.stream()
                    .map(Expert::guest)
                    .filter(guest -> guest.name().equalsIgnoreCase(given.name().strip()))
                    .findFirst();
            Guest guest = namesake.isPresent() ? fillIn(namesake.get(), origin, given) : create(study, origin, given);
            if (given.say() != Stance.NONE.say()) {
                setSay(guest, given.say());
            }
            added.add(guest);
        }
        return added;
    }

    /** Takes an expert's answers out of the weights, or back in, without deleting them. */
    @Transactional
    public void setCounted(Guest expert, boolean counted) {
        store.setCounted(expert.id(), counted);
        events.publish(expert.studyId(), StudyTopic.PANEL);
    }

    /** An expert with a say of 2 counts like two with the same answers. */
    @Transactional
    public void setSay(Guest expert, double say) {
        store.setStance(expert.id(), locked(expert).stance().withSay(say));
        events.publish(expert.studyId(), StudyTopic.PANEL);
    }

    /**
     * Keeps everyone's answers as those of the first round, and shows the experts the team's weights. So that all can
     * revise, it reopens the panel and lifts closing dates that have passed.
     */
    @Transactional
    public void openSecondRound(Study study) {
        guests.lockStudy(study.id());
        if (store.secondRound(study.id()).isPresent()) {
            throw new InputException("The second round", "is open already");
        }
        store.ofStudy(study.id()).forEach(expert -> guests.lock(expert.guest()));
        Roster roster = roster(study);
        store.insertSecondRound(study.id(), SecondRound.after(Criterion.ids(roster.criteria()), roster.answers()));
        for (Expert expert : roster.experts()) {
            if (expert.hasAnswers()) {
                store.setStance(expert.id(), expert.stance().withFirstRound(expert.answers()));
            }
            if (expert.guest().isPastClosing()) {
                guests.edit(expert.guest(), expert.name(), null);
            }
        }
        changeSettings(study, settings -> settings.withClosed(false));
    }

    private Expert locked(Guest expert) {
        guests.lock(expert);
        return store.find(expert.id()).orElseThrow();
    }

    private Guest create(Study study, Origin origin, ExpertAnswers given) {
        Guest guest =
                guests.add(study.id(), Role.EXPERT, List.of(given.name()), null).get(0);
        store.insert(guest.id(), origin, given.answers(), origin == Origin.PAPER ? Instant.now() : null);
        return guest;
    }

    private Guest fillIn(Guest guest, Origin origin, ExpertAnswers given) {
        // Revoking waits for an answer that is being saved, so what is read next is final.
        guests.revokeLink(guest);
        Expert expert = store.find(guest.id()).orElseThrow();
        if (expert.hasAnswers()) {
            throw new InputException(
                    guest.name(), "already has answers; remove that expert first, or use another name");
        }
        store.setOrigin(guest.id(), origin);
        store.writeAnswers(expert, given.answers());
        return guest;
    }

    private List<String> criteria(Study study) {
        return Criterion.ids(kinds.of(study).criteria(study));
    }
}
