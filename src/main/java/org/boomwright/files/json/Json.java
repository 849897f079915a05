package org.boomwright.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Consumer;
import org.boomwright.files.DecodedText;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;

/** The entry to reading and writing JSON. */
public final class Json {
    /** Room for a study that holds 50,000 variants. */
    public static final int LARGEST_FILE_BYTES = 64 << 20;

    private static final int DEEPEST_NESTING = 64;
    private static final int MOST_TOKENS = 5_000_000;
    private static final int LONGEST_NUMBER = 100;
    private static final String WHOLE = "the JSON text";

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxTokenCount(MOST_TOKENS)
                    .maxNumberLength(LONGEST_NUMBER)
                    .maxStringLength(LARGEST_FILE_BYTES)
                    .build())
            .build());

    private Json() {}

    /**
     * Parses a file in any common encoding. Faults that are found later, in its values, name only their key path: wrap
     * the whole reading in {@link InputFile#locating} to add the file's name.
     */
    public static JsonValue read(InputFile file) {
        return read(file, note -> {});
    }

    /** Like {@link #read(InputFile)}, and tells {@code notes} which legacy code page it had to guess. */
    public static JsonValue read(InputFile file, Consumer<String> notes) {
        file.requireAtMost(LARGEST_FILE_BYTES);
        return file.reading(() -> {
            DecodedText decoded = DecodedText.of(file);
            decoded.note().ifPresent(notes);
            try (Reader text = decoded.open()) {
                return parse(text, file.name());
            }
        });
    }

    public static JsonValue parse(String text) {
        try {
            return parse(new StringReader(text), WHOLE);
        } catch (IOException e) {
            throw new InputException(WHOLE, "cannot be read: " + e.getMessage());
        }
    }

    /** Reads a tree that is already in memory, such as a form's document. */
    public static JsonValue of(JsonNode tree) {
        return JsonValue.root(tree);
    }

    /** From a key path such as {@code machine.boom.centre_m[0]}; the empty one is the whole document. */
    public static JsonPointer pointer(String path) {
        return JsonPointer.compile(
                path.isEmpty()
                        ? ""
                        : "/" + path.replace('.', '/').replace('[', '/').replace("]", ""));
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array(double... numbers) {
        ArrayNode array = MAPPER.createArrayNode();
        for (double number : numbers) {
            array.add(number);
        }
        return array;
    }

    /** The tree of maps, lists, records and plain values. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Indented, with lists of plain values on one line. Numbers keep every digit; NaN and infinity become null. */
    public static String pretty(JsonNode tree) {
        return JsonWriter.write(tree, true) + "\n";
    }

    /** Like {@link #pretty}, without white space. */
    public static String compact(JsonNode tree) {
        return JsonWriter.write(tree, false);
    }

    private static JsonValue parse(Reader text, String name) throws IOException {
        try (JsonParser parser = MAPPER.createParser(text)) {
            try {
                JsonNode tree = MAPPER.readTree(parser);
                if (tree == null) {
                    throw new InputException(name, "is empty");
                }
                if (parser.nextToken() != null) {
                    throw new InputException(
                            place(parser, parser.currentTokenLocation()), "more text follows the end of the JSON");
                }
                return of(tree);
            } catch (StreamConstraintsException e) {
                throw new InputException(
                        line(parser.currentLocation()),
                        "the JSON is past a limit: " + DEEPEST_NESTING + " levels of nesting, " + MOST_TOKENS
                                + " keys and values, or " + LONGEST_NUMBER + " digits in a number");
            } catch (JsonProcessingException e) {
                JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw new InputException(place(parser, location), "broken JSON: " + cause(e));
            }
        }
    }

    private static String place(JsonParser parser, JsonLocation location) {
        String path = path(parser.getParsingContext());
        return line(location) + (path.isEmpty() ? "" : " (near " + path + ")");
    }

    private static String line(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String outer = path(context.getParent());
        if (context.inArray()) {
            return outer + "[" + context.getCurrentIndex() + "]";
        }
        return context.getCurrentName() == null ? outer : JsonValue.join(outer, context.getCurrentName());
    }

    /** Jackson's own message, without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the text ends before all brackets and quotes are closed";
        }
        if (message.contains("comment")) {
            return "JSON cannot hold comments";
        }
        if (message.startsWith("Duplicate field")) {
            return "the key " + message.substring("Duplicate field ".length()) + " appears twice";
        }
        return message.replaceAll("(?s)(: enable `| \\(for \\w+ starting at).*", "")
                .replaceAll(" \\(code [^)]*\\)", "");
    }
}
