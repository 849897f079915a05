package org.boomwright.files.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.table.Csv;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.ForceHistory;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoaderFilesTest {
    private static final String VARIANTS =
            Csv.text(VariantsTable.columns(LoaderExample.variants().subList(0, 2), Function.identity())
                    .build());
    private static final String LOG = """
            Time [ms];Lift angle [rad];Tilt angle [°];Lift head [bar];Lift rod [bar];Tilt head [bar];Tilt rod [bar];Oil [°C]
            5000;-0,5;350;120,5;3;80;2;55
            5020;-0,5;10;;3;80;2;55
            """;

    private final List<String> warnings = new ArrayList<>();

    private List<Variant> variants(String text) {
        return VariantsTable.read(InputFile.of("v.csv", text), CatalogueTable.builtIn(), warnings::add);
    }

    private FieldLog log(String text) {
        LogTable file = new LogTable(InputFile.of("log.csv", text));
        return file.read(file.proposedSources(), 25, warnings::add);
    }

    @Test
    void aStudyInALegacyCodePageSaysWhichOneWasTaken() {
        String text = Json.pretty(StudyFile.write(Loaders.STUDY).put("name", "Radlader für Kies"));

        StudyFile.read(InputFile.of("study.json", text), warnings::add);
        assertThat(warnings).isEmpty();

        byte[] legacy = text.getBytes(Charset.forName("windows-1252"));
        LoaderStudy study = StudyFile.read(InputFile.of("study.json", legacy), warnings::add);
        assertThat(study.name()).isEqualTo("Radlader für Kies");
        assertThat(warnings).singleElement().asString().contains("study.json is not Unicode", "windows-1252");
    }

    @Test
    void aStudyIsWrittenAsItWasRead() {
        ObjectNode document = Loaders.document("criteria.ride.pistonSpeed_m_s", "0.055");
        document.set(
                "cylinders",
                CatalogueTable.json(new CylinderCatalogue(
                        CatalogueTable.builtIn().cylinders().subList(3, 9))));
        LoaderStudy study = StudyFile.read(Json.of(document));

        assertThat(study.catalogue().cylinders()).hasSize(6);
        assertThat(StudyFile.read(Json.parse(Json.pretty(StudyFile.write(study)))))
                .isEqualTo(study);
        assertThat(StudyFile.write(Loaders.STUDY).has("cylinders")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format | 2 | reads formats up to 1",
                "machine.boom.length_m | -2.7 | greater than 0",
                "machine.boom.mass_kg | null | needs a value",
                "machine.bucket.length_m | 0.05 | too short",
                "machine.rearAxleX_m | 2 | behind the front axle",
                "machine.boomCylinders | 1.5 | whole number",
                "requirements.dumpHeight_m | 9 | only 2.707 m long",
                "requirements.carryHeight_m | 0.1 | at least 0.223 m",
                "requirements.carryAngle_deg | 2 | above 5.4°",
                "hydraulics.regulationEnd_MPa | 10 | regulationStart_MPa",
                "hydraulics.workingPressure_MPa | 1e300 | between",
                "criteria.force.directionLimits_deg | [48, 10, 190, 330] | must rise",
                "searchBox.a6_mm | [850, 650] | above the upper limit",
                "searchBox.a4_mm | [-1, 650] | greater than 0",
                "cylinders | [] | between 1 and"
            })
    void aBadValueIsNamedByItsKey(String path, String value, String cause) {
        assertThatThrownBy(() -> Loaders.study(path, value))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aMisspeltOptionalKeyIsPointedOut() {
        StudyFile.read(
                InputFile.of("s.json", Json.pretty(Loaders.document("criteria.ride.pistonSpeed_ms", "0.05"))),
                warnings::add);

        assertThat(warnings).singleElement().asString().contains("criteria.ride.pistonSpeed_ms", "pistonSpeed_m_s");
    }

    @Test
    void variantsAndCataloguesSurviveTheirTables() {
        assertThat(variants(VARIANTS)).isEqualTo(LoaderExample.variants().subList(0, 2));
        assertThat(CatalogueTable.read(
                        InputFile.of("c.csv", Csv.text(CatalogueTable.table(CatalogueTable.builtIn()))), warnings::add))
                .isEqualTo(CatalogueTable.builtIn());
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnlistedCylinderIsEstimatedWithAWarning() {
        assertThat(variants(VARIANTS.replace("V.001,125,90", "V.001,130,85"))
                        .get(0)
                        .design()
                        .boomCylinder()
                        .label())
                .isEqualTo("130/85");
        assertThat(warnings).singleElement().asString().contains("130/85", "estimated");
    }

    @Test
    void aBadCellIsNamedByRowAndColumn() {
        assertThatThrownBy(() -> variants(VARIANTS.replace(",643", ",-643")))
                .hasMessageContaining("row 3, column a6_mm");
        assertThatThrownBy(() -> variants(VARIANTS.replace("V.001,125,90", "V.001,125,125")))
                .hasMessageContaining("row 2, column rod3_mm: must be smaller than the bore");
    }

    @Test
    void aLoggersOwnNamesAndUnitsAreUnderstood() {
        FieldLog log = log(LOG);

        assertThat(log.values(Channel.TIME)).containsExactly(0, 0.02);
        assertThat(log.values(Channel.BOOM_ANGLE)).containsExactly(-0.5, -0.5);
        assertThat(Math.toDegrees(log.values(Channel.FLOOR_ANGLE)[0])).isCloseTo(-10, within(1e-9));
        assertThat(log.values(Channel.BOOM_PISTON)).containsExactly(12.05e6, Double.NaN);
        assertThat(log.has(Channel.PAYLOAD)).isFalse();
        assertThat(log(LOG.replace("Time [ms]", "Counter")).values(Channel.TIME))
                .containsExactly(0, 0.04);
    }

    @Test
    void aBadLogNamesItsRowOrChannel() {
        assertThatThrownBy(() -> log(LOG.replace("5020", "5000")))
                .hasMessageContaining("row 3")
                .hasMessageContaining("must be later");
        assertThatThrownBy(() -> log(LOG.replace("Lift head [bar]", "Lift head [MPa]")))
                .hasMessageContaining("row 2")
                .hasMessageContaining("is the unit right?");
        assertThatThrownBy(() -> log(LOG.replace("Tilt rod", "Spare")))
                .hasMessage("Bucket pressure, rod side: needs a column");
    }

    @Test
    void aForceHistoryMayComeInNewtonsAndWithoutAMoment() {
        ForceHistory history = ForceHistoryTable.read(
                InputFile.of("f.csv", "time (s),Fy (N),Wx_kN\n0,0,0\n2,-500,-80\n"), warnings::add);
        ForceHistory again = ForceHistoryTable.read(
                InputFile.of("f.csv", Csv.text(ForceHistoryTable.table(history))), warnings::add);

        assertThat(again.forward()).containsExactly(0, -80_000);
        assertThat(again.upward()).containsExactly(0, -500);
        assertThat(again.moment()).containsExactly(0, 0);
    }
}
