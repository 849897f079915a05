package org.boomwright.files.dig;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.files.grains.MaterialJson;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.loader.DesignJson;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.dig.DigPlan;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.loader.analysis.dig.Heap;
import org.boomwright.loader.analysis.pace.EdgeLoad;
import org.boomwright.loader.analysis.pace.Pace;

/** A dig's plan, its growing pieces and its result, in SI units. A film is a {@code GrainStream} in Base64. */
public final class StoredDigJson {
    private static final int FORMAT = 1;
    private static final double LARGEST = 1e12;

    private StoredDigJson() {}

    /** What a dig has added since the piece before. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Piece(List<EdgeLoad> loads, byte[] film, boolean last) {}

    /** Only the first pile is filmed. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(List<DugPile> piles, byte[] film) {}

    public static String write(DigPlan plan) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("variant", plan.variant().id())
                .put("digging", plan.digging().name())
                .put("pace", plan.pace().name())
                .put("slope_rad", plan.heap().slope())
                .put("depth_m", plan.heap().depth());
        json.set("design", DesignJson.of(plan.variant().design()));
        json.set("material", MaterialJson.write(plan.heap().material()));
        return Json.compact(json);
    }

    public static DigPlan readPlan(String text, CylinderCatalogue catalogue) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        return new DigPlan(
                new Variant(json.get("variant").text(), DesignJson.read(json.get("design"), catalogue)),
                json.get("digging").choice(List.of(Digging.values()), Enum::name),
                json.get("pace").choice(List.of(Pace.values()), Enum::name),
                new Heap(
                        MaterialJson.read(json.get("material")),
                        json.get("slope_rad").number(),
                        json.get("depth_m").number()));
    }

    public static String write(Piece piece) {
        return Json.compact(withLoads(withFilm(piece.film()), piece.loads()).put("last", piece.last()));
    }

    public static Piece readPiece(String text) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        return new Piece(loads(json), film(json), json.get("last").bool());
    }

    public static String write(Result result) {
        ObjectNode json = withFilm(result.film());
        ArrayNode piles = json.putArray("piles");
        result.piles()
                .forEach(pile -> withLoads(piles.addObject(), pile.loads())
                        .put("work_J", pile.work())
                        .put("filledMass_kg", pile.filledMass())
                        .put("digTime_s", pile.digTime())
                        .put("output_kg_s", pile.output())
                        .put("stall", pile.stall())
                        .put("leaked", pile.leaked()));
        return Json.compact(json);
    }

    public static Result readResult(String text) {
        JsonValue json = Json.parse(text).requireFormat(FORMAT);
        List<DugPile> piles = json.get("piles")
                .list(pile -> new DugPile(
                        loads(pile),
                        pile.get("work_J").between(-LARGEST, LARGEST),
                        pile.get("filledMass_kg").between(0, LARGEST),
                        pile.get("digTime_s").between(0, LARGEST),
                        pile.get("output_kg_s").between(0, LARGEST),
                        pile.get("stall").text(),
                        pile.get("leaked").bool()));
        if (piles.isEmpty() || piles.stream().anyMatch(pile -> pile.loads().isEmpty())) {
            throw json.get("piles").fault("needs at least one pile, and loads for each");
        }
        return new Result(piles, film(json));
    }

    private static ObjectNode withFilm(byte[] film) {
        return Json.object()
                .put("format", FORMAT)
                .put("film", Base64.getEncoder().encodeToString(film));
    }

    private static byte[] film(JsonValue json) {
        try {
            return Base64.getDecoder().decode(json.get("film").text());
        } catch (IllegalArgumentException damaged) {
            throw json.get("film").fault("is not Base64");
        }
    }

    private static ObjectNode withLoads(ObjectNode json, List<EdgeLoad> loads) {
        ArrayNode numbers = json.putArray("loads");
        loads.forEach(load -> numbers.add((long) load.force().x())
                .add((long) load.force().y())
                .add((long) load.moment()));
        return json;
    }

    private static List<EdgeLoad> loads(JsonValue json) {
        List<Double> numbers = json.get("loads").list(number -> number.between(-LARGEST, LARGEST));
        if (numbers.size() % 3 != 0) {
            throw json.get("loads").fault("needs two forces and a moment for each step");
        }
        return IntStream.range(0, numbers.size() / 3)
                .mapToObj(step -> new EdgeLoad(
                        new Vec2(numbers.get(3 * step), numbers.get(3 * step + 1)), numbers.get(3 * step + 2)))
                .toList();
    }
}
