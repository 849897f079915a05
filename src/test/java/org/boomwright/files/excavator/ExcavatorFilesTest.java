package org.boomwright.files.excavator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.excavator.RingRatio;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.excavator.drive.DriveSynthesis;
import org.boomwright.excavator.drive.DriveTask;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Xlsx;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcavatorFilesTest {
    @Test
    void everyExampleStartsAStudyWithThePhysicallyRightOptions() {
        for (String name : ExcavatorExamples.MACHINES) {
            ExcavatorStudy study = ExcavatorStudy.read(StudyDefaults.newStudy(name));
            assertThat(study.machine().driveLayout().ringRatio()).isEqualTo(RingRatio.RELATIVE);
            assertThat(study.task().ring().convention()).isEqualTo(RingRatio.RELATIVE);
            assertThat(study.task().efficiencyModel()).isEqualTo(DriveTask.EfficiencyModel.LOSSES);
            assertThat(study.stopPose().slewingInertia()).as(name).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /format                         | 2       | format: is 2
            /boom/mass_kg                   | null    | boom.mass_kg: needs a value
            /boom/next_m                    | [0, 0]  | boom.next_m[0]: the point must lie
            /boom/inertia_kgm2/0/1          | 5       | boom.inertia_kgm2[0][1]: must equal
            /cylinders/stick/rod_m          | 0.2     | cylinders.stick.bore_m: must be greater than the rod
            /cylinders/stick/max_m          | 1       | cylinders.stick.max_m: must be greater than the retracted
            /work/grid                      | [1000, 1000, 1000, 1000] | work.grid: gives 1000000000000 points
            /work/adhesoin                  | 1       | work.adhesoin: is not a known key
            /bearing/chosen                 | "AL99"  | bearing.chosen: must be one of
            /task/pressure_MPa/to           | 5       | task.pressure_MPa.to: must not be below
            /task/back_pressure_MPa         | 25      | task.pressure_MPa.from: must be greater than the back
            /cycle/times_s/lift/1           | 8       | cycle.times_s.lift[1]: must be at least
            /tables/motors/rows/1/id        | "A2FM28"| tables.motors.rows[1].id: is the same as
            /tables/gearboxes/rows/0/ratios | "50"    | planetary_teeth: these teeth give a ratio of 91.217
            /tables/pumps/rows              | []      | tables.pumps.rows: needs at least one pump
            """)
    void aFaultNamesItsKey(String pointer, String value, String message) {
        ObjectNode study = StudyDefaults.newStudy("E");
        JsonPointer path = JsonPointer.compile(pointer);
        JsonNode replacement = Json.parse(value).node();
        if (study.at(path.head()) instanceof ArrayNode array) {
            array.set(path.last().getMatchingIndex(), replacement);
        } else {
            ((ObjectNode) study.at(path.head())).set(path.last().getMatchingProperty(), replacement);
        }
        assertThatThrownBy(() -> ExcavatorStudy.read(study))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void catalogueExportsImportAgainUnchanged() {
        for (Listing<?> listing : Listings.CATALOGUES) {
            ObjectNode document = ExcavatorExamples.document(listing);
            InputFile csv = InputFile.of("export.csv", Csv.bytes(listing.table(document)));
            InputFile xlsx = InputFile.of("export.xlsx", Xlsx.bytes(List.of(listing.table(document))));
            assertThat(Json.compact(listing.document(csv, note -> {}))).isEqualTo(Json.compact(document));
            assertThat(Json.compact(listing.document(xlsx, note -> {}))).isEqualTo(Json.compact(document));
        }
    }

    @Test
    void aBadCatalogueCellNamesItsRowAndColumn() throws IOException {
        InputFile file = edited("pumps.csv", text -> text.replace("A8VO80,open", "A8VO80,ajar"));
        assertThatThrownBy(() -> Listings.PUMPS.read(file, note -> {}))
                .hasMessageContainingAll("row 4", "circuit", "ajar");
    }

    @Test
    void aBadLogNamesItsRowOrColumn() throws IOException {
        InputFile text = edited("synthetic-log-E.csv", log -> log.replace("\n0.096000,0.000000", "\n0.096000,oops"));
        assertThatThrownBy(() -> LogFile.document(text, note -> {})).hasMessageContainingAll("row 5", "c1_m");
        InputFile missing = edited("synthetic-log-E.csv", log -> log.replace("p41_MPa", "other"));
        assertThatThrownBy(() -> LogFile.document(missing, note -> {})).hasMessageContaining("p41_MPa");
    }

    @Test
    void aCurveReadsAlikeFromACellAPasteAndAFile() {
        String cell = "0/700; 1500/520.5; 2900/0";
        assertThat(MakerCurve.cell(MakerCurve.parse("curve", cell))).isEqualTo(cell);
        assertThat(MakerCurve.cell(MakerCurve.parse("curve", "2900\t0\r\n1500\t520,5\r\n\r\n0, 700\n")))
                .isEqualTo(cell);
        InputFile file = InputFile.of("curve.csv", "Moment (kNm),Force (N)\n700,0\n520.5,1500000\n0,2900000\n");
        assertThat(MakerCurve.cell(MakerCurve.read(file, note -> {}))).isEqualTo(cell);
        assertThatThrownBy(() -> MakerCurve.parse("curve", "0 700\n1,500 520"))
                .hasMessageContaining("point 2 has 1,500");
    }

    @Test
    void aDriveResultReadsBackAsItWasWritten() {
        ExcavatorStudy study = ExcavatorStudy.read(StudyDefaults.newStudy("E"));
        DriveResult result = DriveSynthesis.run(study.task(), study.catalogue());
        String stored = Json.compact(DriveSummary.json(result));
        DriveResult read = DriveSummary.read(Json.parse(stored), study.task(), study.catalogue(), id -> id);
        assertThat(read.removed()).isEqualTo(result.removed());
        assertThat(read.variants())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-7 * Math.abs(b), Double.class)
                .isEqualTo(result.variants());
    }

    private static InputFile edited(String example, UnaryOperator<String> change) throws IOException {
        try (InputStream in = ExcavatorExamples.file(example).open()) {
            return InputFile.of(example, change.apply(new String(in.readAllBytes(), UTF_8)));
        }
    }
}
