package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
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
        Geometry geometry = design.linkage().geometry();
        ObjectNode json = Json.object().put(VariantsTable.TYPE, geometry.type().key());
        for (Dimension dimension : geometry.type().dimensions()) {
            json.put(dimension.key(), Numbers.tidy(dimension.toUnit(geometry.get(dimension))));
        }
        for (Drive drive : Drive.values()) {
            json.put(
                    VariantsTable.boreKey(drive),
                    Numbers.tidy(design.cylinder(drive).bore() * 1e3));
            json.put(
                    VariantsTable.rodKey(drive),
                    Numbers.tidy(design.cylinder(drive).rod() * 1e3));
        }
        return json;
    }

    /** A Z-bar. */
    public static ArrayNode write(Design design) {
        if (design.linkage().type() != LinkageType.Z_BAR) {
            throw new IllegalArgumentException("Only a Z-bar is stored as a list");
        }
        double[] numbers = new double[PARAMETERS + 4];
        for (Parameter parameter : Parameter.values()) {
            numbers[parameter.ordinal()] = parameter.toUnit(design.linkage().get(parameter));
        }
        int next = PARAMETERS;
        for (Cylinder cylinder : List.of(design.boomCylinder(), design.bucketCylinder())) {
            numbers[next++] = cylinder.bore() * 1e3;
            numbers[next++] = cylinder.rod() * 1e3;
        }
        return Json.array(Arrays.stream(numbers).map(Numbers::tidy).toArray());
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
            return new Design(
                    Linkage.of(
                            type,
                            dimension -> dimension.checked(
                                    json.get(dimension.key()).path(),
                                    json.get(dimension.key()).number())),
                    cylinder.apply(Drive.BOOM),
                    cylinder.apply(Drive.BUCKET));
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
