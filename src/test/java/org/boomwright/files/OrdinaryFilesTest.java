package org.boomwright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.columns.ColumnChoices.Choice;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.files.loader.FleetTable;
import org.boomwright.files.loader.ForceHistoryTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.PinsTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Csv;
import org.boomwright.files.table.Table;
import org.boomwright.files.table.Unit;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.ForceHistory;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Catalogues, variants, forces and pins as makers and other programs write them. */
class OrdinaryFilesTest {
    private final List<String> notes = new ArrayList<>();

    @Test
    void aNumberThatMayBeThousandsIsRefusedUntilTheMarkIsChosen() {
        assertThatThrownBy(() -> variants(Faults.file("variants-one-text-cell.xlsx")))
                .hasMessageContaining("\"1.560\" could mean 1.56 or 1560");
        assertThatThrownBy(() -> Listings.PUMPS.read(Faults.file("pumps-thousands.tsv"), notes::add))
                .hasMessageContaining("\"2.750\" could mean");
        assertThatThrownBy(() -> Listings.BEARINGS.read(Faults.file("bearings-curve-thousands.csv"), notes::add))
                .hasMessageContaining("maker_curve: 1.500 could mean");
        assertThat(Listings.PUMPS.read(
                        Faults.file("pumps-thousands.tsv").with(new ColumnChoices().chooseDecimalMark(',')),
                        notes::add))
                .isEqualTo(Listings.PUMPS.read(Faults.file("clean/pumps.csv"), notes::add));
    }

    @Test
    void aGuessedDecimalMarkAndAnUnreadColumnAreReported() {
        Table table = Table.read(
                InputFile.of("a.csv", "a_m,Heft (kg)\n1.655,3\n"),
                Column.number("a_m"),
                Column.number("mass_kg").optional());

        assertThat(String.join(" ", table.notes()))
                .contains("not read: \"Heft (kg)\"", "mass_kg", "was read as 1.655, not as 1655");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pumps-weight-column.csv", "pumps-per-revolution.csv"})
    void aMakersHeadersGiveTheCleanPumps(String file) {
        assertThat(Listings.PUMPS.read(Faults.file(file), notes::add))
                .isEqualTo(Listings.PUMPS.read(Faults.file("clean/pumps.csv"), notes::add));
    }

    @Test
    void aColumnMayBeHeadedAsThePageLabelsIt() {
        assertThat(Listings.BEARINGS
                        .read(Faults.file("bearings-curve-page-label.csv"), notes::add)
                        .get(0)
                        .curve()
                        .points())
                .contains(new Vec2(1500e3, 350e3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"variants-units-in-cells.tsv", "variants-greek-headers.csv"})
    void unitsInCellsAndGreekLettersGiveTheCleanVariants(String file) {
        assertThat(variants(Faults.file(file))).isEqualTo(variants(Faults.file("clean/variants.csv")));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = "Z_BAR", mode = EnumSource.Mode.EXCLUDE)
    void aTableThatHasLostItsTypesIsQuestioned(LinkageType type) {
        Design any = LoaderExample.variants().get(0).design();
        Variant variant =
                new Variant("X", new Design(new Linkage(type.sample(2)), any.boomCylinder(), any.bucketCylinder()));
        String table =
                Csv.text(VariantsTable.columns(List.of(variant), each -> each).build());

        variants(InputFile.of("v.csv", table.replace("id,type,", "id,").replace("," + type.key(), "")));

        assertThat(notes)
                .anyMatch(note -> note.contains("read as Z-bars, but X has the dimensions of a " + type.key()));
    }

    @Test
    void inchesMayBeFractions() {
        assertThat(CatalogueTable.read(Faults.file("cylinders-inch-fractions.csv"), notes::add)
                        .cylinders())
                .extracting(cylinder -> Math.round(cylinder.bore() * 1e4), cylinder -> Math.round(cylinder.rod() * 1e4))
                .containsExactly(tuple(1016L, 635L), tuple(1270L, 889L));
    }

    @ParameterizedTest
    @CsvSource({
        "N-m,1",
        "Nmm,0.001",
        "MN,1e6",
        "lbf-ft,1.3558179",
        "Newtons,1",
        "cc/rev,1e-6",
        "μs,1e-6",
        "kgf/cm2,98066.5"
    })
    void unitsAreKnownInManySpellings(String spelling, double inSi) {
        assertThat(Unit.named(spelling).orElseThrow().inSi() / inSi).isCloseTo(1, within(1e-7));
        assertThat(Unit.named("mN")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"force-torque-column.csv", "force-unit-spellings.csv"})
    void aForceHistoryKeepsItsMoment(String file) {
        ForceHistory history = ForceHistoryTable.read(Faults.file(file), notes::add);

        assertThat(new double[] {history.forward()[1], history.upward()[1], history.moment()[1], history.moment()[2]})
                .containsExactly(new double[] {-40_500, -10_000, 5000, 9000}, within(1e-6));
    }

    @Test
    void aThirdAxisIsPointedOutAndCanBeChosen() {
        ForceHistoryTable.read(Faults.file("force-z-up.csv"), notes::add);
        assertThat(notes).anyMatch(note -> note.contains("\"Fy (N)\" was taken as the upward force"));

        ColumnChoices zUp =
                new ColumnChoices().choose("Wy_kN", new Choice("Fz", "")).choose("Mz_kNm", new Choice("My", ""));
        ForceHistory history =
                ForceHistoryTable.read(Faults.file("force-z-up.csv").with(zUp), notes::add);
        assertThat(history.upward()[1]).isCloseTo(-10_000, within(1e-6));
        assertThat(history.moment()[1]).isCloseTo(-500, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            X,Y,Z, / (mm),(mm),(mm), / 745,0,1997,O3 / 4370,0,743,Ow
            "point name" "x_mm" "y_mm" / "O3" 745 1997 / "Ow" 4370 743
            marker,loc_x_mm,loc_y_mm,loc_z_mm / O3,745,0,1997 / Ow,4370,0,743
            """)
    void pinsMayBeNamedLastOrInQuotes(String text) {
        assertThat(PinsTable.read(InputFile.of("p.txt", text.replace(" / ", "\n")), LinkageType.Z_BAR, notes::add))
                .hasSize(2)
                .containsEntry(Joint.BOOM_PIVOT, new Vec2(0.745, 1.997));
    }

    @Test
    void pinsComeFromTheTwoAxesThatVary() {
        Map<Joint, Vec2> zUp = PinsTable.read(Faults.file("pins-z-up.csv"), LinkageType.Z_BAR, notes::add);
        ColumnChoices inMillimetres =
                new ColumnChoices().choose("x_mm", new Choice("X", "mm")).choose("y_mm", new Choice("Y", "mm"));

        assertThat(zUp).hasSize(10).containsEntry(Joint.BOOM_PIVOT, new Vec2(0.745, 1.997));
        assertThatThrownBy(() -> PinsTable.read(Faults.file("pins-xyz.csv"), LinkageType.Z_BAR, notes::add))
                .hasMessageContaining("states no unit");
        assertThat(PinsTable.read(Faults.file("pins-xyz.csv").with(inMillimetres), LinkageType.Z_BAR, notes::add))
                .isEqualTo(zUp);
        assertThat(String.join(" ", notes)).contains("\"Z (mm)\" as up", "passed over: \"Origin\"");
        assertThat(PinsTable.read(
                        InputFile.of(
                                "p.csv",
                                "Feature;Position X [mm];Position Y [mm];Position Z [mm]\nO3@Sketch1;450;1997;745\nPoint_Ow;0;743;4370\n"),
                        LinkageType.Z_BAR,
                        notes::add))
                .containsEntry(Joint.BOOM_PIVOT, new Vec2(0.745, 1.997));
    }

    @ParameterizedTest
    @CsvSource({"FRONT_FRAME_MASS,9.52", "WORKING_PRESSURE,300e6", "PUMP_POWER,37.5", "YOUNG_MODULUS,210e6"})
    void aValueThatNoSuchLoaderHasIsQuestioned(StudyValue value, double si) {
        LoaderStudy study = LoaderExample.study().with(value, si);

        assertThat(StudyFile.implausible(study)).singleElement().asString().contains(value.label());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 5000, 15_000, 50_000, 210_000})
    void noSizedLoaderIsQuestioned(double mass) {
        LoaderStudy study = FleetTable.sizing()
                .propose("", Brochure.EMPTY.with(StudyValue.BROCHURE_MASS, mass), 1650)
                .study();

        StudyFile.read(InputFile.of("s.json", Json.pretty(StudyFile.write(study))), notes::add);
        assertThat(notes).isEmpty();
    }

    @Test
    void anExcavatorsPartInTonnesIsQuestioned() {
        ObjectNode document = ExcavatorExamples.document("machine-E");
        document.withObject("/boom").put("mass_kg", 1.27);

        assertThat(MachineFile.implausible(
                        ExcavatorStudy.read(document).attachments().get(0).machine()))
                .singleElement()
                .asString()
                .contains("The boom weighs 1.27 kg");
        assertThat(ExcavatorExamples.MACHINES)
                .allMatch(name -> MachineFile.implausible(
                                ExcavatorExamples.machine(name).machine())
                        .isEmpty());
    }

    private List<Variant> variants(InputFile file) {
        return VariantsTable.read(file, CatalogueTable.builtIn(), notes::add);
    }
}
