package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * A design as it is stored. A Z-bar is a list of 18 numbers in millimetres and degrees: the parameters in their order, then bore and rod of the
 * boom's and the bucket's cylinder. Studies store designs by the thousand, so the numbers go without keys.  Another type is an
 * object with the columns of a variants table.
 */
public final class DesignJson {
    private static final int PARAMETERS = Parameter.values().length;

    private DesignJson() {}

    public static JsonNode of(Design design) {
        if (design.linkage().type() == LinkageType.Z_BAR) {
            return write(design);
        }
        ObjectNode json =
                Json.object().put(VariantsTable.TYPE, design.linkage().type().key());
        numbers(design).forEach(json::put);
        return json;
    }

    /** A Z-bar. */
    public static ArrayNode write(Design design) {
        if (design.linkage().type() != LinkageType.Z_BAR) {
            throw new IllegalArgumentException("Only a Z-bar is stored as a list");
        }
        ArrayNode json = Json.array();
        numbers(design).values().forEach(json::add);
        return json;
    }

    /** By their keys, and in their order. */
    private static Map<String, Double> numbers(Design design) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        Geometry geometry = design.linkage().geometry();
        for (Dimension dimension : geometry.type().dimensions()) {
            numbers.put(dimension.key(), dimension.toUnit(geometry.get(dimension)));
        }
        for (Drive drive : Drive.values()) {
            numbers.put(VariantsTable.boreKey(drive), design.cylinder(drive).bore() * 1e3);
            numbers.put(VariantsTable.rodKey(drive), design.cylinder(drive).rod() * 1e3);
        }
        numbers.replaceAll((key, number) -> Numbers.tidy(number));
        return numbers;
    }

    /** A size that the catalogue does not list is estimated from those it does. */
    public static Design read(JsonValue json, CylinderCatalogue catalogue) {
        if (json.node().isObject()) {
            LinkageType type = json.get(VariantsTable.TYPE).choice(List.of(LinkageType.values()), LinkageType::key);
            Function<Drive, Cylinder> cylinder = drive -> {
                double bore = json.get(VariantsTable.boreKey(drive)).number();
                double rod = json.get(VariantsTable.rodKey(drive)).number();
                return json.locating(() -> cylinder(bore, rod, catalogue));
            };
            Linkage linkage = Linkage.of(type, dimension -> {
                JsonValue value = json.get(dimension.key());
                return dimension.checked(value.path(), value.number());
            });
            return new Design(linkage, cylinder.apply(Drive.BOOM), cylinder.apply(Drive.BUCKET));
        }
        double[] numbers = json.numbers(PARAMETERS + 4);
        return json.locating(() -> new Design(
                Linkage.of(parameter -> parameter.checked(parameter.key(), numbers[parameter.ordinal()])),
                cylinder(numbers[PARAMETERS], numbers[PARAMETERS + 1], catalogue),
                cylinder(numbers[PARAMETERS + 2], numbers[PARAMETERS + 3], catalogue)));
    }

    private static Cylinder cylinder(double bore, double rod, CylinderCatalogue catalogue) {
        CatalogueTable.size("bore", bore);
        return catalogue.findOrEstimate(bore / 1e3, CatalogueTable.rod("rod", rod, bore) / 1e3);
    }
}
