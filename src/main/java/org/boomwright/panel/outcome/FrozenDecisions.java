package org.boomwright.panel.outcome;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Summary;
import org.boomwright.files.decision.DecisionJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyParts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Decisions kept for the record. Each holds its own copy of the variants' values, the answers and the settings, and of
 * the files that describe the machine, so no later edit reaches it.
 */
@Service
public class FrozenDecisions {
    private static final int FORMAT = 1;
    private static final int MOST = 50;
    private static final int LONGEST_NAME = 200;
    private static final String INDEX = "decision/frozen";
    private static final String INPUTS = "inputs";

    private final StudyParts parts;
    private final StudyKinds kinds;

    private record Index(int lastNumber, List<FrozenDecision> decisions) {}

    FrozenDecisions(StudyParts parts, StudyKinds kinds) {
        this.parts = parts;
        this.kinds = kinds;
    }

    /** The newest first. */
    public List<FrozenDecision> list(Study study) {
        return read(parts.read(study.id(), INDEX)).decisions();
    }

    /** Keeps the outcome as it stands, what-if weights included, with files by name. Returns its number. */
    @Transactional
    public int freeze(Study study, String name, Outcome outcome, Map<String, byte[]> files) {
        String checkedName = Require.text("Name", name, LONGEST_NAME);
        Decision decision = outcome.settled().decision();
        String headline = new Summary(decision).headline();
        parts.update(study.id(), INDEX, stored -> {
            Index index = read(stored);
            if (index.decisions().size() >= MOST) {
                throw new InputException("Frozen decisions", "a study keeps " + MOST + " at most; delete one first");
            }
            int next = index.lastNumber() + 1;
            List<FrozenDecision> all = new ArrayList<>(index.decisions());
            all.add(0, new FrozenDecision(next, checkedName, Instant.now(), headline, study.fingerprint()));
            return write(new Index(next, all));
        });
        // The update has locked the study, so the newest is still this one.
        int number = list(study).get(0).number();
        ObjectNode inputs = DecisionJson.write(decision.inputs()).put("publishedValues", outcome.publishedValues());
        inputs.set("sources", Json.tree(outcome.sources()));
        inputs.set("cautions", Json.tree(outcome.cautions()));
        inputs.set("unvalued", Json.tree(outcome.unvalued()));
        parts.write(study.id(), part(number, INPUTS), Json.compact(inputs));
        files.forEach((file, bytes) ->
                parts.write(study.id(), part(number, file), Base64.getEncoder().encodeToString(bytes)));
        return number;
    }

    public Optional<Outcome> open(Study study, int number) {
        Optional<FrozenDecision> label =
                list(study).stream().filter(frozen -> frozen.number() == number).findFirst();
        return label.flatMap(frozen -> parts.read(study.id(), part(number, INPUTS)))
                .map(Json::parse)
                .map(stored -> new Outcome(
                        Decision.of(DecisionJson.readInputs(stored)),
                        stored.get("publishedValues").bool(),
                        stored.get("sources").list(JsonValue::text),
                        label,
                        texts(stored, "cautions"),
                        texts(stored, "unvalued")));
    }

    public boolean hasFile(Study study, FrozenDecision frozen, String name) {
        return parts.version(study.id(), part(frozen.number(), name)).isPresent();
    }

    /** A file as it was given to {@link #freeze}. */
    public byte[] file(Study study, FrozenDecision frozen, String name) {
        return parts.read(study.id(), part(frozen.number(), name))
                .map(Base64.getDecoder()::decode)
                .orElseThrow(() -> new InputException(frozen.name(), "has been deleted"));
    }

    /** The ids of those variants of an outcome that the study still has unchanged, and so can draw truthfully. */
    public Set<String> unchangedVariants(Study study, Outcome outcome) {
        if (outcome.frozen()
                .filter(frozen -> !frozen.fingerprint().equals(study.fingerprint()))
                .isPresent()) {
            return Set.of();
        }
        Map<String, double[]> ranked = outcome.decision().matrix().rows().stream()
                .collect(Collectors.toMap(DecisionMatrix.Row::id, DecisionMatrix.Row::values));
        DecisionMatrix computed = kinds.of(study).computed(study);
        int[] columnsThen = computed.criterionIds().stream()
                .mapToInt(outcome.decision().matrix().criterionIds()::indexOf)
                .toArray();
        return computed.rows().stream()
                .filter(row -> outcome.publishedValues() || isAlike(row.values(), ranked.get(row.id()), columnsThen))
                .map(DecisionMatrix.Row::id)
                .collect(Collectors.toSet());
    }

    @Transactional
    public void delete(Study study, int number) {
        parts.update(study.id(), INDEX, stored -> {
            Index index = read(stored);
            List<FrozenDecision> kept = new ArrayList<>(index.decisions());
            kept.removeIf(frozen -> frozen.number() == number);
            return write(new Index(index.lastNumber(), kept));
        });
        parts.names(study.id(), part(number, "")).forEach(name -> parts.delete(study.id(), name));
    }

    /** On the computed criteria that were ranked on. The team's own values say nothing about the machine. */
    private static boolean isAlike(double[] now, double @Nullable [] then, int[] columnsThen) {
        return then != null
                && IntStream.range(0, now.length)
                        .filter(j -> columnsThen[j] >= 0)
                        .allMatch(j -> SeenWinner.isUnchanged(then[columnsThen[j]], now[j]));
    }

    private static List<String> texts(JsonValue stored, String key) {
        return stored.find(key).map(list -> list.list(JsonValue::text)).orElse(List.of());
    }

    private static String part(int number, String name) {
        return INDEX + "/" + number + "/" + name;
    }

    private static Index read(Optional<String> stored) {
        if (stored.isEmpty()) {
            return new Index(0, List.of());
        }
        JsonValue index = Json.parse(stored.get()).requireFormat(FORMAT);
        return new Index(
                index.get("lastNumber").integer(0, Integer.MAX_VALUE - 1),
                index.get("decisions")
                        .list(frozen -> new FrozenDecision(
                                frozen.get("number").integer(1, Integer.MAX_VALUE),
                                frozen.get("name").text(),
                                Instant.ofEpochMilli(frozen.get("frozenAt_ms").wholeNumber()),
                                frozen.get("headline").text(),
                                frozen.get("fingerprint").text())));
    }

    private static String write(Index index) {
        ObjectNode document = Json.object().put("format", FORMAT).put("lastNumber", index.lastNumber());
        ArrayNode decisions = document.putArray("decisions");
        for (FrozenDecision frozen : index.decisions()) {
            decisions
                    .addObject()
                    .put("number", frozen.number())
                    .put("name", frozen.name())
                    .put("frozenAt_ms", frozen.frozenAt().toEpochMilli())
                    .put("headline", frozen.headline())
                    .put("fingerprint", frozen.fingerprint());
        }
        return Json.compact(document);
    }
}
