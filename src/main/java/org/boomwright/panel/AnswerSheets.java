package org.boomwright.panel;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boomwright.access.RateLimit;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.weights.Answers;
import org.boomwright.input.InputException;
import org.boomwright.panel.Guest.Role;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyTopic;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Hands out the {@link AnswerSheet} of one expert at a time. */
@Service
public class AnswerSheets {
    /** Far beyond any hand, but it keeps a script with a link from filling the disk. */
    private static final int ANSWERS_A_MINUTE = 300;

    private final RateLimit answering = new RateLimit(ANSWERS_A_MINUTE, Duration.ofMinutes(1));
    private final Guests guests;
    private final ExpertStore store;
    private final Studies studies;
    private final StudyKinds kinds;
    private final StudyEvents events;
    private final TransactionTemplate transaction;

    AnswerSheets(
            Guests guests,
            ExpertStore store,
            Studies studies,
            StudyKinds kinds,
            StudyEvents events,
            TransactionTemplate transaction) {
        this.guests = guests;
        this.store = store;
        this.studies = studies;
        this.kinds = kinds;
        this.events = events;
        this.transaction = transaction;
    }

    /**
     * Notes that the link was opened.
     *
     * @throws LinkEnded unless the token belongs to an expert's working link
     */
    public AnswerSheet byLink(String token) {
        Supplier<Guest> holder = () -> guests.holder(Role.EXPERT, token).orElseThrow(LinkEnded::new);
        guests.noteOpened(holder.get(), StudyTopic.PANEL);
        return new Sheet(Expert.Origin.LINK, holder, () -> guests.lockHolder(Role.EXPERT, token));
    }

    /** For the designer, who can read any expert's answers but change only those from paper. */
    public AnswerSheet onPaper(Guest expert) {
        return new Sheet(Expert.Origin.PAPER, () -> expert, () -> {
            guests.lock(expert);
            return expert;
        });
    }

    private Sitting sitting(Guest guest) {
        Expert expert = store.find(guest.id()).orElseThrow(() -> Guests.removed(guest));
        Study study = studies.find(guest.studyId()).orElseThrow(() -> Guests.removed(guest));
        return new Sitting(
                study,
                kinds.of(study).criteria(study),
                store.settings(study.id()),
                expert,
                store.secondRound(study.id()));
    }

    private final class Sheet implements AnswerSheet {
        private final Expert.Origin writable;
        private final Supplier<Guest> find;
        private final Supplier<Guest> lock;

        Sheet(Expert.Origin writable, Supplier<Guest> find, Supplier<Guest> lock) {
            this.writable = writable;
            this.find = find;
            this.lock = lock;
        }

        @Override
        public Sitting read() {
            return sitting(find.get());
        }

        @Override
        public Sitting save(UnaryOperator<Answers> change) {
            return write(sitting -> change.apply(sitting.answers()));
        }

        @Override
        public Sitting confirm(boolean keepEarlier) {
            return write(sitting -> keepEarlier || !sitting.needsConfirming()
                    ? sitting.answers()
                    : Answers.none(Criterion.ids(sitting.criteria())));
        }

        @Override
        public Sitting explain(String criterion, String reason) {
            return change(sitting -> {
                if (!Criterion.ids(sitting.criteria()).contains(criterion)) {
                    throw new InputException(criterion, "is not one of the criteria");
                }
                store.setStance(sitting.expert().id(), sitting.expert().stance().withReason(criterion, reason));
            });
        }

        @Override
        public Sitting finishSecondRound() {
            return change(sitting -> {
                if (sitting.secondRound().isEmpty()) {
                    throw new InputException("The second round", "has not been opened");
                }
                store.setStance(sitting.expert().id(), sitting.expert().stance().asReconsidered());
            });
        }

        @Override
        public Map<String, List<String>> othersReasons() {
            Guest guest = find.get();
            return store.secondRound(guest.studyId()).isEmpty()
                    ? Map.of()
                    : store.otherStances(guest).stream()
                            .flatMap(stance -> stance.reasons().entrySet().stream())
                            .sorted(Map.Entry.comparingByValue())
                            .collect(Collectors.groupingBy(
                                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        }

        private Sitting write(Function<Sitting, Answers> answers) {
            return change(sitting -> store.writeAnswers(sitting.expert(), answers.apply(sitting)));
        }

        private Sitting change(Consumer<Sitting> change) {
            return Objects.requireNonNull(transaction.execute(status -> {
                Guest guest = lock.get();
                Sitting before = sitting(guest);
                if (before.expert().origin() != writable) {
                    throw new InputException(guest.name(), "these answers cannot be changed from here");
                }
                if (before.isClosed()) {
                    throw new InputException("The panel", "has closed, so this answer was not saved");
                }
                if (!answering.tryAttempt(guest.id())) {
                    throw new InputException("Answers", "too many in a short time; wait a minute and answer again");
                }
                change.accept(before);
                events.publish(guest.studyId(), StudyTopic.PANEL);
                return new Sitting(
                        before.study(),
                        before.criteria(),
                        before.settings(),
                        store.find(guest.id()).orElseThrow(),
                        before.secondRound());
            }));
        }
    }
}
