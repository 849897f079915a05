package org.boomwright.loader.sizing;

import static org.boomwright.loader.study.StudyValue.*;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.Tyre;

/** The brochures of production machines, by model. */
final class Production {
    private static final Map<String, StudyValue> COLUMNS = Map.ofEntries(
            Map.entry("mass_kg", BROCHURE_MASS),
            Map.entry("bucket_m3", BROCHURE_BUCKET),
            Map.entry("wheelbase_mm", BROCHURE_WHEELBASE),
            Map.entry("hinge_height_mm", BROCHURE_HINGE_HEIGHT),
            Map.entry("dump_clearance_mm", BROCHURE_DUMP_CLEARANCE),
            Map.entry("reach_mm", BROCHURE_REACH),
            Map.entry("tipping_straight_kg", BROCHURE_TIPPING_STRAIGHT),
            Map.entry("tipping_turn_kg", BROCHURE_TIPPING_TURN),
            Map.entry("breakout_kN", BROCHURE_BREAKOUT),
            Map.entry("raise_s", BROCHURE_RAISE_TIME),
            Map.entry("relief_MPa", BROCHURE_PRESSURE),
            Map.entry("articulation_deg", BROCHURE_ARTICULATION));

    static final Map<String, Brochure> BROCHURES = read();

    private Production() {}

    static Brochure brochure(String model) {
        return Objects.requireNonNull(BROCHURES.get(model));
    }

    /** As it would be stored and read again. */
    static LoaderStudy sized(Brochure brochure) {
        return StudyFile.read(Json.of(
                StudyFile.write(FleetTable.sizing().propose("", brochure, 1650).study())));
    }

    private static Map<String, Brochure> read() {
        Map<String, Brochure> brochures = new LinkedHashMap<>();
        try (Reader text = Files.newBufferedReader(Path.of("examples", "loader", "production.csv"))) {
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
                Brochure brochure = row.get("tyre").isEmpty()
                        ? Brochure.EMPTY
                        : Brochure.EMPTY.withTyre(Tyre.parse("tyre", row.get("tyre")));
                for (Map.Entry<String, StudyValue> column : COLUMNS.entrySet()) {
                    String cell = row.get(column.getKey());
                    StudyValue figure = column.getValue();
                    brochure = cell.isEmpty()
                            ? brochure
                            : brochure.with(figure, figure.unit().toSi(Double.parseDouble(cell)));
                }
                brochures.put(row.get("model"), brochure);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return brochures;
    }
}
