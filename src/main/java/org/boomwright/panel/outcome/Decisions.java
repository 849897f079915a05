package org.boomwright.panel.outcome;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.decision.DecisionJson;
import org.boomwright.files.json.Json;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.baseline.Baseline;
import org.boomwright.study.criteria.StudyCriteria;
import org.springframework.stereotype.Service;

/** The decision that follows from a study as it is now. */
@Service
public class Decisions {
    private static final String SETTINGS = "decision/settings";
    private static final int CACHED_VARIANTS = 120_000;

    private final StudyKinds kinds;
    private final StudyParts parts;
    private final Panels panels;
    private final Baseline baseline;
    private final StudyCriteria choices;
    private final ShortList shortList;

    /** Each open page asks again after every change, and most changes leave the decision as it was. */
    private final Cache<String, Decision> latest = Caffeine.newBuilder()
            .maximumWeight(CACHED_VARIANTS)
            .<String, Decision>weigher(
                    (studyId, decision) -> decision.matrix().rows().size())
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    Decisions(
            StudyKinds kinds,
            StudyParts parts,
            Panels panels,
            Baseline baseline,
            StudyCriteria choices,
            ShortList shortList) {
        this.choices = choices;
        this.shortList = shortList;
        this.baseline = baseline;
        this.kinds = kinds;
        this.parts = parts;
        this.panels = panels;
    }

    /** The changes after which {@link #current} may differ. */
    public static StudyTopic[] topics() {
        return new StudyTopic[] {StudyTopic.STUDY, StudyTopic.PARTS, StudyTopic.RUNS, StudyTopic.PANEL};
    }

    /** Empty while the study has no variants to rank. Throws an {@code InputException} if they cannot be ranked as they are. */
    public Optional<Outcome> current(Study study) {
        Optional<PublishedValues> published = published(study).filter(PublishedValues::used);
        StudyKind kind = kinds.of(study);
        DecisionMatrix matrix = published.map(PublishedValues::matrix).orElseGet(() -> kind.matrix(study));
        if (matrix.rows().isEmpty()) {
            return Optional.empty();
        }
        // Published values keep their criteria, and so their experts, when the study's criteria change.
        Roster asked = panels.roster(study);
        Roster roster = new Roster(matrix.criteria(), asked.settings(), asked.experts());
        DecisionSettings stored = settings(study);
        DecisionSettings settings = stored.carriedOver(matrix.criterionIds());
        Background background =
                new Background(published.isPresent() ? Map.of() : kind.types(study), baseline.id(study.id()));
        DecisionInputs inputs = new DecisionInputs(
                matrix, roster.answers(), settings, kind.brokenRequirements(study), Optional.of(background));
        Decision decision = latest.asMap()
                .compute(
                        study.id(),
                        (id, known) -> known != null && known.inputs().equals(inputs) ? known : Decision.of(inputs));
        List<String> cautions = new ArrayList<>();
        if (!settings.equals(stored)) {
            cautions.add(
                    "The criteria have changed since the weights were set by hand. The weights keep their proportions, and a new criterion has their mean.");
        }
        if (outdated(roster) > 0) {
            cautions.add(
                    "A criterion was added after " + Phrases.counted(outdated(roster), "expert")
                            + " answered. The answers are kept, and count again once the questions about it are answered or it is taken out.");
        }
        cautions.addAll(kind.cautions(study, decision.ranking().first().id()));
        List<String> sources = sources(published, roster);
        List<String> unvalued = List.of();
        if (published.isEmpty()) {
            matrix.criterionIds().forEach(id -> kind.basisOf(study, id).ifPresent(cautions::add));
            OwnValueNotes own = ownValueNotes(study);
            own.source(matrix).ifPresent(source -> sources.add(1, source));
            cautions.addAll(0, own.cautions(matrix));
            unvalued = own.unvalued();
        }
        return Optional.of(new Outcome(decision, published.isPresent(), sources, Optional.empty(), cautions, unvalued));
    }

    /** As {@link Outcome#whatIf}, but another winner of the current decision brings its own cautions. */
    public Outcome whatIf(Study study, Outcome outcome, Weights weights) {
        Outcome trial = outcome.whatIf(weights);
        String before = outcome.decision().ranking().first().id();
        String winner = trial.decision().ranking().first().id();
        if (outcome.frozen().isPresent() || winner.equals(before)) {
            return trial;
        }
        List<String> cautions = new ArrayList<>(outcome.cautions());
        cautions.removeAll(kinds.of(study).cautions(study, before));
        cautions.addAll(kinds.of(study).cautions(study, winner));
        return trial.with(trial.decision(), cautions);
    }

    /** Why there is no {@link #current} decision although the study has variants. */
    public Optional<String> obstacle(Study study) {
        return lacksOwnValues(study)
                ? Optional.of(ownValueNotes(study).noneValued())
                : kinds.of(study).whyNoCandidates(study);
    }

    /** Whether there are candidates, but none with a value for each of the team's own criteria. */
    public boolean lacksOwnValues(Study study) {
        StudyKind kind = kinds.of(study);
        return kind.matrix(study).rows().isEmpty()
                && !kind.computed(study).rows().isEmpty();
    }

    private OwnValueNotes ownValueNotes(Study study) {
        return new OwnValueNotes(choices.of(study), kinds.of(study).computed(study), shortList.ids(study.id()));
    }

    public DecisionSettings settings(Study study) {
        return readSettings(parts.read(study.id(), SETTINGS));
    }

    public void changeSettings(Study study, UnaryOperator<DecisionSettings> change) {
        parts.update(
                study.id(), SETTINGS, stored -> Json.compact(DecisionJson.write(change.apply(readSettings(stored)))));
    }

    /** For a form that was filled from {@code seen}: stores only what it changed, and keeps what other tabs did since. */
    public void changeSettings(Study study, DecisionSettings seen, DecisionSettings edited) {
        parts.merge(study.id(), SETTINGS, DecisionJson.write(seen), DecisionJson.write(edited));
    }

    /** Empty for any study but one made from the published example. */
    public Optional<PublishedValues> published(Study study) {
        return parts.read(study.id(), PublishedValues.PART).map(PublishedValues::read);
    }

    public void usePublishedValues(Study study, boolean used) {
        if (published(study).isPresent()) {
            parts.update(study.id(), PublishedValues.PART, stored -> {
                PublishedValues values = PublishedValues.read(stored.orElseThrow());
                return new PublishedValues(values.credit(), values.matrix(), used).write();
            });
        }
    }

    private static DecisionSettings readSettings(Optional<String> stored) {
        return stored.map(Json::parse).map(DecisionJson::readSettings).orElse(DecisionSettings.DEFAULT);
    }

    private static List<String> sources(Optional<PublishedValues> published, Roster roster) {
        List<String> sources = new ArrayList<>();
        sources.add(published
                .map(values -> "The ranked values are published data: " + values.credit())
                .orElse("The ranked values are simulated by Boomwright's model of the machine, not measured."));
        List<Expert> weighing = roster.counting().stream()
                .filter(expert -> roster.completes(expert.answersAbout(roster.criteria())))
                .toList();
        List<String> origins = new ArrayList<>();
        for (Expert.Origin origin : Expert.Origin.values()) {
            long count = count(weighing, expert -> expert.origin() == origin);
            if (count > 0) {
                origins.add(count + " " + describe(origin));
            }
        }
        if (!origins.isEmpty()) {
            sources.add("Experts' answers: " + Words.list(origins) + ".");
        }
        ObjLongConsumer<String> say = (sentence, experts) -> {
            if (experts > 0) {
                sources.add(sentence.formatted(Phrases.counted(experts, "expert")));
            }
        };
        List<String> ids = Criterion.ids(roster.criteria());
        say.accept(
                "Not counted until a questionnaire is complete: the answers of %s.",
                roster.counting().size() - weighing.size());
        say.accept(
                "Not counted until the questions on a new criterion are answered: the answers of %s.",
                outdated(roster));
        say.accept(
                "The answers of %s were given for another list of criteria, and are restated for this one.",
                count(weighing, expert -> !expert.answers().criteria().equals(ids)));
        say.accept(
                "Left out by the designer: the answers of %s.",
                count(roster.experts(), expert -> !expert.counted() && expert.hasAnswers()));
        return sources;
    }

    private static long outdated(Roster roster) {
        return count(roster.experts(), expert -> expert.counted() && expert.isOutdated(roster.criteria()));
    }

    private static long count(List<Expert> experts, Predicate<Expert> test) {
        return experts.stream().filter(test).count();
    }

    private static String describe(Expert.Origin origin) {
        return switch (origin) {
            case LINK -> "given through a personal link";
            case PAPER -> "entered from paper";
            case PUBLISHED -> "taken from a publication";
        };
    }
}
