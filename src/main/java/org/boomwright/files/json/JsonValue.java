package org.boomwright.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boomwright.files.Spelling;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/**
 * A value in a JSON document that knows its key path, such as {@code experts[1].ahp[3].term}. Each accessor returns what
 * was asked for or throws an {@link InputException} at that path. A document remembers which keys were asked for, to
 * point out misspelt ones; so it is for one thread.
 */
public final class JsonValue {
    private final JsonNode node;
    private final String path;
    private final IdentityHashMap<JsonNode, Set<String>> askedKeys;

    private JsonValue(JsonNode node, String path, IdentityHashMap<JsonNode, Set<String>> askedKeys) {
        this.node = node;
        this.path = path;
        this.askedKeys = askedKeys;
    }

    static JsonValue root(JsonNode node) {
        return new JsonValue(node, "", new IdentityHashMap<>());
    }

    static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public String path() {
        return path.isEmpty() ? "the top level" : path;
    }

    /** The underlying tree, for a part that is passed on whole. */
    public JsonNode node() {
        return node;
    }

    /** A fault at this value, to be thrown. */
    public InputException fault(String problem) {
        return new InputException(path(), problem);
    }

    /** Builds something whose own checks name places relative to this value, and completes their path. */
    public <T> T locating(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (InputException e) {
            throw e.place().startsWith(path) ? e : new InputException(join(path, e.place()), e.problem());
        }
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> {
            List<String> unasked =
                    keys().stream().filter(k -> !asked().contains(k)).toList();
            String hint = Spelling.nearest(key, unasked)
                    .map(near -> "; is " + Spelling.quoted(near) + " a misspelling of it?")
                    .orElse("");
            return new InputException(
                    join(path, key), node.has(key) ? "needs a value, but is null" : "is missing" + hint);
        });
    }

    /** Empty where the key is absent or null. */
    public Optional<JsonValue> find(String key) {
        expect(node.isObject(), "an object in { }");
        asked().add(key);
        return node.hasNonNull(key) ? Optional.of(member(key)) : Optional.empty();
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** All members of an object, in the file's order. */
    public Map<String, JsonValue> members() {
        expect(node.isObject(), "an object in { }");
        Map<String, JsonValue> members = new LinkedHashMap<>();
        keys().forEach(key -> members.put(key, member(key)));
        asked().addAll(members.keySet());
        return Collections.unmodifiableMap(members);
    }

    public List<JsonValue> list() {
        expect(node.isArray(), "a list in [ ]");
        List<JsonValue> items = new ArrayList<>(node.size());
        for (JsonNode item : node) {
            items.add(new JsonValue(item, path + "[" + items.size() + "]", askedKeys));
        }
        return Collections.unmodifiableList(items);
    }

    public <T> List<T> list(Function<JsonValue, T> reader) {
        return list().stream().map(reader).toList();
    }

    public double number() {
        expect(node.isNumber(), "a number");
        return Require.finite(path(), node.doubleValue());
    }

    public double positive() {
        return Require.positive(path(), number());
    }

    public double notNegative() {
        return Require.notNegative(path(), number());
    }

    public double between(double lowest, double highest) {
        return Require.between(path(), number(), lowest, highest);
    }

    public int integer(int lowest, int highest) {
        between(lowest, highest);
        return (int) wholeNumber();
    }

    /** Exact over the whole range of a long, as a seed must be. */
    public long wholeNumber() {
        expect(node.isNumber() && node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
        return node.longValue();
    }

    public double[] numbers() {
        return list().stream().mapToDouble(JsonValue::number).toArray();
    }

    public double[] numbers(int count) {
        expect(node.isArray() && node.size() == count, "a list of " + count + " numbers");
        return numbers();
    }

    /** A point written as {@code [x, y]}. */
    public Vec2 vector() {
        double[] xy = numbers(2);
        return new Vec2(xy[0], xy[1]);
    }

    /** Two numbers written as {@code [lowest, highest]}, which may be equal. */
    public double[] range() {
        double[] ends = numbers(2);
        if (ends[0] > ends[1]) {
            throw fault("the lower limit " + Numbers.plain(ends[0]) + " is above the upper limit "
                    + Numbers.plain(ends[1]));
        }
        return ends;
    }

    /** Any text, as it stands. */
    public String text() {
        expect(node.isTextual(), "text in quotes");
        return node.textValue();
    }

    /** Text that is not blank, without its surrounding white space. */
    public String text(int maxLength) {
        return Require.text(path(), text(), maxLength);
    }

    public boolean bool() {
        expect(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    /** A constant by its name, in any letter case and with any word separator: {@code two-step} is TWO_STEP. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(
                List.of(type.getEnumConstants()),
                constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public <T> T choice(List<T> options, Function<T, String> nameOf) {
        return Spelling.among(text(), options, nameOf)
                .orElseThrow(() -> fault("must be one of "
                        + options.stream().map(nameOf).collect(Collectors.joining(", ")) + ", but is " + described()));
    }

    /** Refuses a document of a newer format. One without a {@code format} key counts as format 1. */
    public JsonValue requireFormat(int newest) {
        find("format").ifPresent(format -> {
            if (format.integer(1, Integer.MAX_VALUE) > newest) {
                throw format.fault("is " + format.wholeNumber()
                        + ", but this version of Boomwright reads formats up to " + newest + "; use a newer version");
            }
        });
        return this;
    }

    /** Marks keys that may stand in this object although nothing reads them. */
    public JsonValue ignore(String... keys) {
        asked().addAll(List.of(keys));
        return this;
    }

    /** Call after reading: the keys nobody asked for, in every object at or below this value that was read by key. */
    public List<InputException> unknownKeys() {
        List<InputException> unknown = new ArrayList<>();
        collectUnknown(unknown);
        return unknown;
    }

    /** Call after reading, since a misspelt optional key would otherwise be dropped in silence. */
    public void refuseUnknownKeys() {
        List<InputException> unknown = unknownKeys();
        if (!unknown.isEmpty()) {
            throw unknown.get(0);
        }
    }

    private void collectUnknown(List<InputException> unknown) {
        if (node.isArray()) {
            list().forEach(item -> item.collectUnknown(unknown));
        } else if (askedKeys.containsKey(node)) {
            for (String key : keys()) {
                if (asked().contains(key)) {
                    member(key).collectUnknown(unknown);
                } else {
                    String hint = Spelling.nearest(key, asked())
                            .map(near -> "; did you mean " + Spelling.quoted(near) + "?")
                            .orElse("; the keys here are " + String.join(", ", asked()));
                    unknown.add(member(key).fault("is not a known key" + hint));
                }
            }
        }
    }

    private JsonValue member(String key) {
        return new JsonValue(node.get(key), join(path, key), askedKeys);
    }

    private List<String> keys() {
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    private Set<String> asked() {
        return askedKeys.computeIfAbsent(node, unused -> new LinkedHashSet<>());
    }

    private void expect(boolean holds, String expected) {
        if (!holds) {
            throw fault("must be " + expected + ", but is " + described());
        }
    }

    private String described() {
        return switch (node.getNodeType()) {
            case OBJECT -> "an object";
            case ARRAY -> "a list of " + node.size();
            case STRING -> "the text " + Spelling.quoted(node.textValue());
            default -> node.asText();
        };
    }
}
