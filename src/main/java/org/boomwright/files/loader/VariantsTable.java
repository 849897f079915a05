package org.boomwright.files.loader;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.files.InputFile;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.OutputTable;
import org.boomwright.files.table.Table;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;

/** Variants as a table: an id, then for each drive its bore, its rod and its parameters. Other columns are passed over. */
public final class VariantsTable {
    private static final int MOST_VARIANTS = 100_000;
    private static final int LONGEST_ID = 60;
    private static final String ID = "id";

    private VariantsTable() {}

    /** A cylinder that the catalogue does not list is estimated from those it does, with a warning. */
    public static List<Variant> read(InputFile file, CylinderCatalogue catalogue, Consumer<String> warnings) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(ID)));
        for (Drive drive : Drive.values()) {
            columns.add(Column.number(boreKey(drive)));
            columns.add(Column.number(rodKey(drive)));
            parameters(drive).forEach(parameter -> columns.add(Column.number(parameter.key())));
        }
        Table table = Table.read(file, columns).requireRows();
        if (table.size() > MOST_VARIANTS) {
            throw new InputException(
                    file.name(), "may hold " + MOST_VARIANTS + " variants at most, but holds " + table.size());
        }
        List<Variant> variants = table.map(row -> new Variant(
                Require.text(row.place(ID), row.text(ID), LONGEST_ID),
                new Design(
                        Linkage.of(parameter ->
                                parameter.checked(row.place(parameter.key()), row.number(parameter.key()))),
                        cylinder(row, Drive.BOOM, catalogue),
                        cylinder(row, Drive.BUCKET, catalogue))));
        table.notes().forEach(warnings);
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
        OutputTable.Builder<T> table = OutputTable.over("Variants", items)
                .column(ID, item -> variant.apply(item).id());
        Function<T, Design> design = variant.andThen(Variant::design);
        for (Drive drive : Drive.values()) {
            table.column(
                    boreKey(drive), item -> design.apply(item).cylinder(drive).bore() * 1e3);
            table.column(
                    rodKey(drive), item -> design.apply(item).cylinder(drive).rod() * 1e3);
            for (Parameter parameter : parameters(drive)) {
                table.column(
                        parameter.key(),
                        item -> parameter.toUnit(design.apply(item).linkage().get(parameter)));
            }
        }
        return table;
    }

    private static Cylinder cylinder(Table.Row row, Drive drive, CylinderCatalogue catalogue) {
        double bore = CatalogueTable.size(row.place(boreKey(drive)), row.number(boreKey(drive)));
        double rod = CatalogueTable.rod(row.place(rodKey(drive)), row.number(rodKey(drive)), bore);
        return catalogue.findOrEstimate(bore / 1e3, rod / 1e3);
    }

    private static Set<Parameter> parameters(Drive drive) {
        return drive == Drive.BOOM
                ? EnumSet.range(Parameter.BOOM_MOUNT_RADIUS, Parameter.BOOM_EYE_Y)
                : EnumSet.range(Parameter.BUCKET_MOUNT_RADIUS, Parameter.LINK_LENGTH);
    }

    private static String boreKey(Drive drive) {
        return drive == Drive.BOOM ? "bore3_mm" : "bore4_mm";
    }

    private static String rodKey(Drive drive) {
        return drive == Drive.BOOM ? "rod3_mm" : "rod4_mm";
    }
}
