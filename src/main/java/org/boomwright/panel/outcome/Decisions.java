package org.boomwright.panel.outcome;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.concepts.Background;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.verdict.Words;
import org.boomwright.files.decision.DecisionJson;
import org.boomwright.files.json.Json;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Roster;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyParts;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.baseline.Baseline;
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

    /** Each open page asks again after every change, and most changes leave the decision as it was. */
    private final Cache<String, Decision> latest = Caffeine.newBuilder()
            .maximumWeight(CACHED_VARIANTS)
            .<String, Decision>weigher(
                    (studyId, decision) -> decision.matrix().rows().size())
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    Decisions(StudyKinds kinds, StudyParts parts, Panels panels, Baseline baseline) {
        this.baseline = baseline;
        this.kinds = kinds;
        this.parts = parts;
        this.panels = panels;
    }

    /** The changes after which {@link #current} may differ. */
    public static StudyTopic[] topics() {
        return new StudyTopic[] {StudyTopic.STUDY, StudyTopic.PARTS, StudyTopic.RUNS, StudyTopic.PANEL};
    }

    /** Empty while the study has no variants. Throws an {@code InputException} if they cannot be ranked as they are. */
    public Optional<Outcome> current(Study study) {
        Optional<PublishedValues> published = published(study).filter(PublishedValues::used);
        DecisionMatrix matrix = published
                .map(PublishedValues::matrix)
                .orElseGet(() -> kinds.of(study).matrix(study));
        if (matrix.rows().isEmpty()) {
            return Optional.empty();
        }
        // Published values keep their criteria, and so their experts, when the study's criteria change.
        Roster asked = panels.roster(study);
        Roster roster = new Roster(matrix.criteria(), asked.settings(), asked.experts());
        StudyKind kind = kinds.of(study);
        DecisionSettings stored = settings(study);
        DecisionSettings settings = stored.carriedOver(matrix.criterionIds());
        DecisionInputs inputs = new DecisionInputs(
                matrix,
                roster.answers(),
                settings,
                kind.brokenRequirements(study),
                Optional.of(
                        new Background(published.isPresent() ? Map.of() : kind.types(study), baseline.id(study.id()))));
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
                    "The criteria have changed since " + experts(outdated(roster))
                            + " answered. The answers are kept, and count again once they are confirmed or the criteria are changed back.");
        }
        cautions.addAll(kind.cautions(study, decision.ranking().first().id()));
        return Optional.of(
                new Outcome(decision, published.isPresent(), sources(published, roster), Optional.empty(), cautions));
    }

    public DecisionSettings settings(Study study) {
        return readSettings(parts.read(study.id(), SETTINGS));
    }

    public void changeSettings(Study study, UnaryOperator<DecisionSettings> change) {
        parts.update(
                study.id(), SETTINGS, stored -> Json.compact(DecisionJson.write(change.apply(readSettings(stored)))));
    }

    /** Empty for any study but one made from the published example. */
    public Optional<PublishedValues> published(Study study) {
        return parts.read(study.id(), PublishedValues.PART).map(PublishedValues::read);
    }

    public void usePublishedValues(Study study, boolean used) {
        published(study)
                .map(values -> new PublishedValues(values.credit(), values.matrix(), used))
                .ifPresent(values -> parts.write(study.id(), PublishedValues.PART, values.write()));
    }

    private static DecisionSettings readSettings(Optional<String> stored) {
        return stored.map(Json::parse).map(DecisionJson::readSettings).orElse(DecisionSettings.DEFAULT);
    }

    private static List<String> sources(Optional<PublishedValues> published, Roster roster) {
        List<String> sources = new ArrayList<>();
        sources.add(published
                .map(values -> "The ranked values are published data: " + values.credit())
                .orElse("The ranked values are simulated by Boomwright's model of the machine, not measured."));
        List<String> origins = new ArrayList<>();
        for (Expert.Origin origin : Expert.Origin.values()) {
            long count = roster.counting().stream()
                    .filter(expert -> expert.origin() == origin)
                    .count();
            if (count > 0) {
                origins.add(count + " " + describe(origin));
            }
        }
        if (!origins.isEmpty()) {
            sources.add("Experts' answers: " + Words.list(origins) + ".");
        }
        long outdated = outdated(roster);
        long leftOut = roster.experts().stream()
                .filter(expert -> !expert.counted() && expert.hasAnswers())
                .count();
        if (outdated > 0) {
            sources.add("Not counted until confirmed, as the criteria have changed: the answers of " + experts(outdated)
                    + ".");
        }
        if (leftOut > 0) {
            sources.add("Left out by the designer: the answers of " + experts(leftOut) + ".");
        }
        return sources;
    }

    private static long outdated(Roster roster) {
        return roster.experts().stream()
                .filter(expert -> expert.isOutdated(roster.criteria()))
                .count();
    }

    private static String experts(long count) {
        return count + (count == 1 ? " expert" : " experts");
    }

    private static String describe(Expert.Origin origin) {
        return switch (origin) {
            case LINK -> "given through a personal link";
            case PAPER -> "entered from paper";
            case PUBLISHED -> "taken from a publication";
        };
    }
}
