package org.boomwright.study.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.decision.ranking.Normalisation;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.mechanism.LinkageType;

/** Puts what differs between two versions of a study into a designer's words. */
final class Differences {
    private static final int MOST_LISTED = 60;
    private static final int LONGEST_VALUE = 160;
    private static final Set<String> BOOKKEEPING = Set.of("format", "assumed", "origin");

    private final List<Edit.Change> listed = new ArrayList<>();
    private int unlisted;

    List<Edit.Change> changes() {
        List<Edit.Change> changes = new ArrayList<>(listed);
        if (unlisted > 0) {
            changes.add(new Edit.Change("Further changes", "", String.valueOf(unlisted)));
        }
        return changes;
    }

    void add(String kind, Item item, String before, String after) {
        if (item == Item.ESTIMATES) {
            return;
        }
        Term whole = new Term(item == Item.DOCUMENT ? "" : item.key, item.title, "");
        try {
            compare(whole, item.whole(kind, before), item.whole(kind, after));
        } catch (InputException damaged) {
            // An imported part may be unreadable, which must not keep it from being replaced.
            note(whole, "", "replaced");
        }
    }

    private void compare(Term term, JsonNode was, JsonNode now) {
        if (Merge.same(was, now)) {
            return;
        }
        if (term.path().endsWith("[]") && (was.isMissingNode() || now.isMissingNode())) {
            note(term, "", was.isMissingNode() ? "added" : "removed");
        } else if (term.path().equals("variants.variants[].design")) {
            compareMembers(term, namedDimensions(was), namedDimensions(now));
        } else if (was.isObject() || now.isObject()) {
            compareMembers(term, was, now);
        } else if (term.path().equals("cylinders") && (was.isMissingNode() || now.isMissingNode())) {
            JsonNode builtIn = CatalogueTable.json(CatalogueTable.builtIn());
            compare(term, was.isMissingNode() ? builtIn : was, now.isMissingNode() ? builtIn : now);
        } else if (was.path(0).isObject() || now.path(0).isObject()) {
            compareRows(term, was, now);
        } else if (goesByPlace(term, was, now)) {
            for (int i = 0; i < Math.max(was.size(), now.size()); i++) {
                compare(was.path(i).isArray() ? term.point(i) : term.element(i), was.path(i), now.path(i));
            }
        } else if (!isZeroWrittenOut(term, was, now)) {
            note(term, value(term, was), value(term, now));
        }
    }

    private void compareMembers(Term term, JsonNode was, JsonNode now) {
        // A brochure figure is the cause of the values that were fitted to it.
        Merge.keys(now, was).stream()
                .filter(key -> !BOOKKEEPING.contains(key) && !(term.path().isEmpty() && key.equals("name")))
                .sorted(Comparator.comparing(key -> !key.equals("brochure")))
                .forEach(key -> compare(term.member(key), was.path(key), now.path(key)));
    }

    private void compareRows(Term term, JsonNode was, JsonNode now) {
        JsonNode before = rows(term, was);
        JsonNode after = rows(term, now);
        for (String name : Merge.keys(after, before)) {
            compare(term.row(name), before.path(name), after.path(name));
        }
    }

    private static JsonNode rows(Term term, JsonNode list) {
        String key = term.listing()
                .map(listing -> listing.fields().get(0).key())
                .orElse(list.path(0).has("name") ? "name" : "id");
        Function<JsonNode, String> name = term.path().equals("cylinders")
                ? row -> plain(row.path("bore_mm")) + "/" + plain(row.path("rod_mm"))
                : row -> plain(row.path(key));
        ObjectNode numbered = Json.object();
        list.forEach(row -> numbered.set("no. " + (numbered.size() + 1), row));
        return Merge.byName(list, name).orElse(numbered);
    }

    private static boolean goesByPlace(Term term, JsonNode was, JsonNode now) {
        return Term.isLoaderValue(term.path() + "[0]")
                || (term.isPoint() && was.path(0).isNumber() && now.isArray())
                || (was.path(0).isArray() && was.size() == now.size());
    }

    /** The excavator's form writes out the zeros that a file may leave out. */
    private static boolean isZeroWrittenOut(Term term, JsonNode was, JsonNode now) {
        return was.isMissingNode()
                && term.path().matches(".*(inertia_kgm2|centre_m\\[2])")
                && now.toString().matches("[\\[\\],0]+");
    }

    /** A Z-bar is stored as bare numbers. */
    private static JsonNode namedDimensions(JsonNode design) {
        if (!design.isArray()) {
            return design;
        }
        ObjectNode named = Json.object().put("type", LinkageType.Z_BAR.key());
        Stream.concat(
                        Stream.of(Parameter.values()).map(Parameter::key),
                        Stream.of("bore3_mm", "rod3_mm", "bore4_mm", "rod4_mm"))
                .forEach(key -> named.set(key, design.path(named.size() - 1)));
        return named;
    }

    private static String value(Term term, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "not given";
        }
        String text = switch (term.path()) {
            case "decision/settings.method" -> title(RankingMethod.values(), value, RankingMethod::title);
            case "decision/settings.topsisNormalisation" -> title(Normalisation.values(), value, Normalisation::title);
            default ->
                value.isArray() ? joined(value, term.path().startsWith("searchBox") ? " to " : ", ") : plain(value);
        };
        if (text.isEmpty()) {
            return "none";
        }
        String unit = value.isTextual() ? "" : term.unit();
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : Numbers.withUnit(text, unit);
    }

    private static <E extends Enum<E>> String title(E[] constants, JsonNode key, Function<E, String> title) {
        return Stream.of(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(key.asText()))
                .map(title)
                .findFirst()
                .orElse(key.asText());
    }

    private static String plain(JsonNode value) {
        if (value.isArray()) {
            return "(" + joined(value, ", ") + ")";
        }
        if (value.isBoolean()) {
            return value.asBoolean() ? "yes" : "no";
        }
        return value.isNumber() ? Numbers.plain(value.doubleValue()) : value.asText();
    }

    private static String joined(JsonNode list, String separator) {
        return list.valueStream().map(Differences::plain).collect(Collectors.joining(separator));
    }

    private void note(Term term, String before, String after) {
        if (listed.size() < MOST_LISTED) {
            listed.add(new Edit.Change(term.label().isEmpty() ? "Variants" : term.label(), before, after));
        } else {
            unlisted++;
        }
    }
}
