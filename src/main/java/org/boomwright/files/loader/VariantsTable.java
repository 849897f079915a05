package org.boomwright.files.loader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.geometry.Angles;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;

/** Variants as a table: an id, a type unless all are Z-bars, then for each drive its bore, its rod and its dimensions. A row needs only its own type's columns; others are passed over. */
public final class VariantsTable {
    private static final int MOST_VARIANTS = 100_000;
    private static final int LONGEST_ID = 60;
    private static final String ID = "id";
    private static final String ID_TITLE = "Variant";
    static final String TYPE = "type";
    private static final List<LinkageType> ALL_TYPES = List.of(LinkageType.values());

    /** What {@code evaluate} and {@code synthesize} print beside a variant, and is computed anew. */
    private static final Predicate<String> RESULT = Pattern.compile(
                    "K\\d(_plain)?|c[34]m(in|ax)_mm|breakout_\\w+_kN|transmission_deg|broken|unchecked|output_m3_h")
            .asMatchPredicate();

    private VariantsTable() {}

    /** A cylinder that the catalogue does not list is estimated from those it does, with a warning. */
    public static List<Variant> read(InputFile file, CylinderCatalogue catalogue, Consumer<String> warnings) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text(ID)
                        .or(ID_TITLE, "name")
                        .orLikely(heading ->
                                heading.index() == 0 && heading.unit().isEmpty()),
                Column.text(TYPE).optional()));
        for (Drive drive : Drive.values()) {
            columns.add(Column.number(boreKey(drive)).or(title(drive, "bore")));
            columns.add(Column.number(rodKey(drive)).or(title(drive, "rod")));
            for (Dimension dimension : dimensions(ALL_TYPES, drive)) {
                List<String> titles = ALL_TYPES.stream()
                        .flatMap(type -> type.dimension(dimension.key()).stream())
                        .map(VariantsTable::title)
                        .toList();
                Column column = Column.number(dimension.key())
                        .or(titles.stream().distinct().toArray(String[]::new));
                columns.add(titles.size() == ALL_TYPES.size() ? column : column.optional());
            }
        }
        Table table = Table.read(file, columns, heading -> RESULT.test(heading.title()))
                .requireRows();
        if (table.size() > MOST_VARIANTS) {
            throw new InputException(
                    file.name(), "may hold " + MOST_VARIANTS + " variants at most, but holds " + table.size());
        }
        List<Variant> variants = table.map(row -> new Variant(
                Require.text(row.place(ID), row.text(ID), LONGEST_ID),
                new Design(
                        linkage(row), cylinder(row, Drive.BOOM, catalogue), cylinder(row, Drive.BUCKET, catalogue))));
        table.notes().forEach(warnings);
        doubtAboutTypes(table).ifPresent(doubt -> warnings.accept(file.name() + ": " + doubt));
        variants.stream()
                .flatMap(variant -> Stream.of(
                        variant.design().boomCylinder(), variant.design().bucketCylinder()))
                .distinct()
                .filter(cylinder -> !catalogue.lists(cylinder))
                .forEach(
                        cylinder -> warnings.accept(
                                file.name() + ": the catalogue has no cylinder " + cylinder.label()
                                        + ", so its dead length, mass, pin and longest stroke are estimated from the sizes nearest to it"));
        return variants;
    }

    /** A table that starts with a variant's columns; add further ones, then build it. */
    public static <T> OutputTable.Builder<T> columns(List<T> items, Function<T, Variant> variant) {
        List<LinkageType> types = items.stream()
                .map(item -> variant.apply(item).design().linkage().type())
                .distinct()
                .sorted()
                .toList();
        return columns(items, variant, types.equals(List.of(LinkageType.Z_BAR)) ? List.of() : types);
    }

    /** With a column for the type and the dimensions of these types or, given none, as a table of Z-bars. */
    public static <T> OutputTable.Builder<T> columns(
            List<T> items, Function<T, Variant> variant, List<LinkageType> types) {
        OutputTable.Builder<T> table = OutputTable.over("Variants", items)
                .column(ID, ID_TITLE, item -> variant.apply(item).id());
        Function<T, Design> design = variant.andThen(Variant::design);
        if (!types.isEmpty()) {
            table.column(
                    TYPE, "Type", item -> design.apply(item).linkage().type().key());
        }
        for (Drive drive : Drive.values()) {
            table.column(
                    boreKey(drive),
                    title(drive, "bore"),
                    item -> design.apply(item).cylinder(drive).bore() * 1e3);
            table.column(
                    rodKey(drive),
                    title(drive, "rod"),
                    item -> design.apply(item).cylinder(drive).rod() * 1e3);
            for (Dimension dimension : dimensions(types.isEmpty() ? List.of(LinkageType.Z_BAR) : types, drive)) {
                table.column(dimension.key(), title(dimension), item -> {
                    Geometry geometry = design.apply(item).linkage().geometry();
                    return geometry.type()
                            .dimension(dimension.key())
                            .map(own -> own.toUnit(geometry.get(own)))
                            .orElse(null);
                });
            }
        }
        return table;
    }

    /** A row without a type is a Z-bar, as it has always been. But its dimensions may show that the type was lost. */
    private static Optional<String> doubtAboutTypes(Table table) {
        List<Table.Row> doubtful = table.rows().stream()
                .filter(row -> row.text(TYPE).isBlank() && likeliestType(row) != LinkageType.Z_BAR)
                .toList();
        String more =
                doubtful.size() > 1 ? ", and " + (doubtful.size() - 1) + " more do not look like Z-bars either" : "";
        return doubtful.stream()
                .findFirst()
                .map(row -> "variants without a type are read as Z-bars, but " + row.text(ID)
                        + " has the dimensions of a " + likeliestType(row).key() + " linkage" + more
                        + ". Name each one's type in a column " + TYPE + ".");
    }

    /** Of the types whose dimensions the row has: the one with most of them, and then with the nearest angles, which hold at any size. */
    private static LinkageType likeliestType(Table.Row row) {
        Predicate<Dimension> given =
                dimension -> row.optionalNumber(dimension.key()).isPresent();
        Comparator<LinkageType> mostDimensions =
                Comparator.comparingInt(type -> -type.dimensions().size());
        return ALL_TYPES.stream()
                .filter(type -> type.dimensions().stream().allMatch(given))
                .min(mostDimensions.thenComparingDouble(type -> angleMisfit(row, type)))
                .orElse(LinkageType.Z_BAR);
    }

    private static double angleMisfit(Table.Row row, LinkageType type) {
        return type.exampleBox(1).entrySet().stream()
                .filter(range -> range.getKey().isAngle())
                .mapToDouble(range -> Math.toRadians(row.number(range.getKey().key()))
                        - range.getValue().at(0.5))
                .map(off -> Math.abs(Angles.signed(off)))
                .sum();
    }

    private static Linkage linkage(Table.Row row) {
        LinkageType type =
                row.text(TYPE).isBlank() ? LinkageType.Z_BAR : LinkageType.named(row.place(TYPE), row.text(TYPE));
        return Linkage.of(type, dimension -> {
            String key = dimension.key();
            if (row.optionalNumber(key).isEmpty()) {
                throw row.fault(key, "has no value, but a " + type.key() + " linkage needs one");
            }
            return dimension.checked(row.place(key), row.number(key));
        });
    }

    private static Cylinder cylinder(Table.Row row, Drive drive, CylinderCatalogue catalogue) {
        double bore = CatalogueTable.size(row.place(boreKey(drive)), row.number(boreKey(drive)));
        double rod = CatalogueTable.rod(row.place(rodKey(drive)), row.number(rodKey(drive)), bore);
        return catalogue.findOrEstimate(bore / 1e3, rod / 1e3);
    }

    private static List<Dimension> dimensions(List<LinkageType> types, Drive drive) {
        return LinkageType.dimensionsOf(types).stream()
                .filter(dimension -> dimension.ofBoomDrive() == (drive == Drive.BOOM))
                .toList();
    }

    private static String title(Dimension dimension) {
        return dimension.symbol() + " " + dimension.plainName() + " (" + dimension.unit() + ")";
    }

    private static String title(Drive drive, String part) {
        return drive.plainName() + " cylinder " + part + " (mm)";
    }

    static String boreKey(Drive drive) {
        return drive == Drive.BOOM ? "bore3_mm" : "bore4_mm";
    }

    static String rodKey(Drive drive) {
        return drive == Drive.BOOM ? "rod3_mm" : "rod4_mm";
    }
}
