package org.boomwright.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** The machine or task that a slewing command was given, as an example's name or as a file. */
record SlewingInput(InputFile file, JsonNode document) {

    /**
     * Finds it. A file may also hold several documents under names of their own, of which {@code entry} picks one.
     *
     * @param kind "machine" or "task", with which the examples' files begin
     */
    static SlewingInput of(
            String argument, @Nullable String entry, String kind, List<String> examples, Consumer<String> notes) {
        InputFile file = examples.stream()
                .filter(name -> name.equals(argument) || (name.equalsIgnoreCase(argument) && !exists(argument)))
                .findAny()
                .map(name -> ExcavatorExamples.file(kind + "-" + name + ".json"))
                .orElseGet(() -> onDisk(argument, kind, examples));
        JsonValue json = Json.read(file, notes);
        return new SlewingInput(file, file.locating(() -> picked(json, entry)).node());
    }

    private static InputFile onDisk(String argument, String kind, List<String> examples) {
        if (!exists(argument)) {
            throw new InputException(
                    argument, "is neither a file nor a built-in " + kind + " (" + String.join(", ", examples) + ")");
        }
        return InputFile.at(Path.of(argument));
    }

    private static boolean exists(String path) {
        try {
            return Files.exists(Path.of(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static JsonValue picked(JsonValue json, @Nullable String entry) {
        if (entry != null) {
            return json.get(entry);
        }
        Map<String, JsonValue> members = json.members();
        boolean collection = members.values().stream()
                .allMatch(member ->
                        member.node().has("attachment") || member.node().has("torque_kNm"));
        if (collection && members.size() > 1) {
            throw json.fault(
                    "holds several entries (" + String.join(", ", members.keySet()) + "); pick one with --entry");
        }
        return (collection ? members.values().stream().findAny() : Optional.<JsonValue>empty()).orElse(json);
    }
}
