package org.boomwright.files.loader;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Heading;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;

/** A cylinder catalogue as a table, or as a study's list {@code cylinders}, whose keys are the table's columns. */
public final class CatalogueTable {
    /** The optional column: what one cylinder costs. */
    public static final String PRICE = "price";

    private static final double DEAREST = 1e9;
    private static final int MOST_CYLINDERS = 1000;
    private static final double SMALLEST = 0.001;
    private static final double LARGEST = 100_000;
    private static final CylinderCatalogue BUILT_IN = read(InputFile.example("loader/cylinders.csv"), warning -> {});

    private enum Field {
        BORE("bore_mm", "(cylinder)?(bore|piston)(size|dia|diameter)?|kolben(durchmesser)?"),
        ROD("rod_mm", "(piston)?rod(size|dia|diameter)?|(kolben)?stangen?(durchmesser)?"),
        DEAD_LENGTH("dead_length_mm", "totlänge"),
        BASE_MASS("base_mass_kg", "baseweight|(weight|mass)at(0|zero)(mm)?stroke"),
        MASS_PER_STROKE("mass_per_100mm_stroke_kg", "(weight|mass)per100mm(of)?(stroke)?"),
        PIN("pin_mm", "pin(size|dia|diameter)|bolzen(durchmesser)?"),
        MAX_STROKE("max_stroke_mm", "(maximum|longest)stroke|strokemax|maxhub");

        private final String key;

        /** How makers head it, as a pattern for {@link Heading#named}. */
        private final String otherWords;

        Field(String key, String otherWords) {
            this.key = key;
            this.otherWords = otherWords;
        }

        double of(Cylinder cylinder) {
            return Numbers.tidy(
                    switch (this) {
                        case BORE -> cylinder.bore() * 1e3;
                        case ROD -> cylinder.rod() * 1e3;
                        case DEAD_LENGTH -> cylinder.deadLength() * 1e3;
                        case BASE_MASS -> cylinder.baseMass();
                        case MASS_PER_STROKE -> cylinder.massPerStroke() / 10;
                        case PIN -> cylinder.pinDiameter() * 1e3;
                        case MAX_STROKE -> cylinder.maxStroke() * 1e3;
                    });
        }
    }

    /** One row or one JSON object. */
    private record Entry(ToDoubleFunction<String> number, UnaryOperator<String> place, OptionalDouble price) {
        double get(Field field) {
            return size(place.apply(field.key), number.applyAsDouble(field.key));
        }
    }

    private CatalogueTable() {}

    public static CylinderCatalogue builtIn() {
        return BUILT_IN;
    }

    public static CylinderCatalogue read(InputFile file, Consumer<String> warnings) {
        List<Column> columns = new ArrayList<>();
        for (Field field : Field.values()) {
            columns.add(Column.number(field.key).orLikely(Heading.named(field.otherWords)));
        }
        columns.add(Column.number(PRICE).or("price_eur", "cost").inAnyUnit().optional());
        Table table = Table.read(file, columns).requireRows();
        table.notes().forEach(warnings);
        return catalogue(file.name(), table.map(row -> new Entry(row::number, row::place, row.optionalNumber(PRICE))));
    }

    public static CylinderCatalogue read(JsonValue list) {
        return catalogue(
                list.path(),
                list.list(item -> new Entry(
                        key -> item.get(key).number(),
                        key -> item.get(key).path(),
                        item.find(PRICE).stream().mapToDouble(JsonValue::number).findAny())));
    }

    public static OutputTable table(CylinderCatalogue catalogue) {
        OutputTable.Builder<Cylinder> table = OutputTable.over("Cylinders", catalogue.cylinders());
        for (Field field : Field.values()) {
            table.column(field.key, field::of);
        }
        table.column(PRICE, cylinder -> catalogue.prices().get(cylinder.label()));
        return table.build();
    }

    public static ArrayNode json(CylinderCatalogue catalogue) {
        ArrayNode list = Json.array();
        for (Cylinder cylinder : catalogue.cylinders()) {
            ObjectNode item = list.addObject();
            for (Field field : Field.values()) {
                item.put(field.key, field.of(cylinder));
            }
            catalogue.price(cylinder).ifPresent(price -> item.put(PRICE, price));
        }
        return list;
    }

    /** A cylinder's dimension in millimetres, or its mass. */
    static double size(String place, double value) {
        return Require.between(place, Require.positive(place, value), SMALLEST, LARGEST);
    }

    static double rod(String place, double rod, double bore) {
        if (size(place, rod) >= bore) {
            throw new InputException(
                    place,
                    "must be smaller than the bore of " + Numbers.plain(bore) + " mm, but is " + Numbers.plain(rod));
        }
        return rod;
    }

    private static CylinderCatalogue catalogue(String place, List<Entry> entries) {
        if (entries.isEmpty() || entries.size() > MOST_CYLINDERS) {
            throw new InputException(
                    place, "must list between 1 and " + MOST_CYLINDERS + " cylinders, but lists " + entries.size());
        }
        List<Cylinder> cylinders = new ArrayList<>();
        Set<String> sizes = new HashSet<>();
        Map<String, Double> prices = new HashMap<>();
        for (Entry entry : entries) {
            double bore = entry.get(Field.BORE);
            Cylinder cylinder = new Cylinder(
                    bore / 1e3,
                    rod(entry.place.apply(Field.ROD.key), entry.get(Field.ROD), bore) / 1e3,
                    entry.get(Field.DEAD_LENGTH) / 1e3,
                    entry.get(Field.BASE_MASS),
                    entry.get(Field.MASS_PER_STROKE) * 10,
                    entry.get(Field.PIN) / 1e3,
                    entry.get(Field.MAX_STROKE) / 1e3);
            if (!sizes.add(cylinder.label())) {
                throw new InputException(
                        entry.place.apply(Field.BORE.key),
                        "the size " + cylinder.label()
                                + " is listed twice; variants name a cylinder by bore and rod alone");
            }
            cylinders.add(cylinder);
            entry.price.ifPresent(price ->
                    prices.put(cylinder.label(), Require.between(entry.place.apply(PRICE), price, SMALLEST, DEAREST)));
        }
        return new CylinderCatalogue(cylinders, prices);
    }
}
