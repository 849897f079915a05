package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Parameter;

/**
 * A design as a list of 18 numbers in millimetres and degrees: the parameters in their order, then bore and rod of the
 * boom's and the bucket's cylinder. Studies store designs by the thousand, so the numbers go without keys.
 */
public final class DesignJson {
    private static final int PARAMETERS = Parameter.values().length;

    private DesignJson() {}

    public static ArrayNode write(Design design) {
        double[] numbers = new double[PARAMETERS + 4];
        for (Parameter parameter : Parameter.values()) {
            numbers[parameter.ordinal()] = parameter.toUnit(design.linkage().get(parameter));
        }
        int next = PARAMETERS;
        for (Cylinder cylinder : List.of(design.boomCylinder(), design.bucketCylinder())) {
            numbers[next++] = cylinder.bore() * 1e3;
            numbers[next++] = cylinder.rod() * 1e3;
        }
        return Json.array(Arrays.stream(numbers).map(DesignJson::withoutNoise).toArray());
    }

    /** A size that the catalogue does not list is estimated from those it does. */
    public static Design read(JsonValue json, CylinderCatalogue catalogue) {
        double[] numbers = json.numbers(PARAMETERS + 4);
        return json.locating(() -> new Design(
                Linkage.of(parameter -> parameter.checked(parameter.key(), numbers[parameter.ordinal()])),
                cylinder(numbers[PARAMETERS], numbers[PARAMETERS + 1], catalogue),
                cylinder(numbers[PARAMETERS + 2], numbers[PARAMETERS + 3], catalogue)));
    }

    /** Drops what a conversion of units adds in the last digits, so that reading gives the same value again. */
    static double withoutNoise(double value) {
        return Double.parseDouble(Numbers.plain(value));
    }

    private static Cylinder cylinder(double bore, double rod, CylinderCatalogue catalogue) {
        CatalogueTable.size("bore", bore);
        return catalogue.findOrEstimate(bore / 1e3, CatalogueTable.rod("rod", rod, bore) / 1e3);
    }
}
