package org.boomwright.study.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyAttachment;
import org.springframework.stereotype.Service;

/** Puts a study's runs in its copies and exports. One that had not ended arrives as cancelled. */
@Service
class RunsAttachment implements StudyAttachment {
    private static final int HIGHEST_NUMBER = 1_000_000;

    private final RunStore store;
    private final RunTypes types;

    RunsAttachment(RunStore store, RunTypes types) {
        this.store = store;
        this.types = types;
    }

    @Override
    public String key() {
        return "runs";
    }

    @Override
    public JsonNode export(Study study) {
        ObjectNode exported = Json.object().put("format", 1).put("lastNumber", store.lastNumber(study.id()));
        ArrayNode runs = exported.putArray("runs");
        for (Run run : store.list(study.id())) {
            Instant finishedAt = Objects.requireNonNullElse(run.finishedAt(), run.createdAt());
            String result = run.isActive() ? "" : store.result(run.id()).orElse("");
            store.request(run.id())
                    .ifPresent(request -> runs.addObject()
                            .put("number", run.number())
                            .put("type", run.type())
                            .put("status", (run.isActive() ? Run.Status.CANCELLED : run.status()).name())
                            .put("failure", run.failure())
                            .put("createdAt", run.createdAt().toString())
                            .put("finishedAt", finishedAt.toString())
                            .put("inputs", request.inputs())
                            .put("settings", request.settings())
                            .put("result", result));
        }
        return exported;
    }

    @Override
    public void restore(Study study, JsonValue exported) {
        Set<Integer> numbers = new HashSet<>();
        for (JsonValue entry : exported.requireFormat(1).get("runs").list()) {
            RunRequest request = new RunRequest(
                    entry.get("inputs").text(), entry.get("settings").text());
            Run run = read(study, entry, request);
            if (!numbers.add(run.number())) {
                throw entry.fault("repeats the number " + run.number());
            }
            String result = run.status() == Run.Status.FINISHED ? checkedResult(entry, run, request) : null;
            store.insert(run, request.inputs(), result, 0);
        }
        store.reserveNumbers(study.id(), exported.get("lastNumber").integer(0, HIGHEST_NUMBER));
    }

    private Run read(Study study, JsonValue entry, RunRequest request) {
        Run.Status status = entry.get("status")
                .choice(List.of(Run.Status.FINISHED, Run.Status.FAILED, Run.Status.CANCELLED), Enum::name);
        return new Run(
                UUID.randomUUID().toString(),
                study.id(),
                entry.get("number").integer(1, HIGHEST_NUMBER),
                types.byKey(entry.get("type").text()).key(),
                request.settings(),
                Studies.fingerprint(request.inputs()),
                status,
                0,
                entry.get("failure").text(),
                StudyAttachment.instant(entry.get("createdAt")),
                StudyAttachment.instant(entry.get("finishedAt")));
    }

    private String checkedResult(JsonValue entry, Run run, RunRequest request) {
        String result = entry.get("result").text();
        try {
            types.byKey(run.type()).check(request, result);
        } catch (InputException e) {
            throw e.within("run " + run.number());
        }
        return result;
    }
}
