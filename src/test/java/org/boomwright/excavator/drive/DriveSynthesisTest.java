package org.boomwright.excavator.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boomwright.excavator.Examples.assertKilo;
import static org.boomwright.excavator.drive.Drives.CATALOGUE;
import static org.boomwright.excavator.drive.Drives.RPM;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.boomwright.excavator.figures.DrivePlots;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.DriveSummary;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.plot.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriveSynthesisTest {
    private record Published(
            String id,
            String task,
            Hardware hardware,
            double pressure,
            double pumpSpeed,
            double speed,
            double torque) {}

    @Test
    void ringRatiosFollowThePublicationOrThePhysics() {
        Gearbox gearbox = CATALOGUE.gearboxes().get(0);
        assertThat(Drives.task("A").ring().ratio(gearbox)).isCloseTo(6.933, within(0.001));
        assertThat(Drives.task("E").ring().ratio(gearbox)).isCloseTo(5.2, within(0.001));
        assertThat(Drives.task("E", task -> task.put("gear", "external")).ring().ratio(gearbox))
                .isCloseTo(7.2, within(1e-12));
        assertThat(Drives.task("E", task -> task.remove("ring_ratio")).ring().ratio(gearbox))
                .isCloseTo(6.2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "E, 80, 32, 91.13, 23, 2433.09, fitted, 12.063, 50.02, 0.1",
        "A, 355, 80.4, 111.86, 27.5, 2022.47, fitted, 5.268, 512.31, 0.1",
        "E, 80, 32, 91.13, 23, 2433.09, losses, 11.871, 39.32, 0.2",
        "A, 355, 80.4, 111.86, 27.5, 2022.47, losses, 5.589, 406.3, 0.2"
    })
    void twoVariantsMatchAnIndependentCalculation(
            String name,
            double pump,
            double motor,
            double ratio,
            double pressure,
            double pumpSpeed,
            String model,
            double speed,
            double torque,
            double percent) {
        DriveVariant variant = Drives.variant(
                Drives.hardware(pump, motor, ratio),
                pressure * 1e6,
                pumpSpeed * RPM,
                Drives.task(name, task -> task.put("efficiency_model", model)),
                CATALOGUE);
        assertThat(variant.slewSpeed() / RPM).isCloseTo(speed, withinPercentage(percent));
        assertKilo(variant.slewTorque(), torque, percent);
    }

    @Test
    void reproducesAndListsThe49ConsistentPublishedVariants() throws IOException {
        List<Published> published = consistentPublishedVariants();
        assertThat(published).hasSize(49);
        for (String name : List.of("A", "E")) {
            DriveTask task = Drives.task(name, document -> document.put("check_speed_limits", false));
            List<DriveVariant> found = DriveSynthesis.run(task, CATALOGUE).variants();
            for (Published row :
                    published.stream().filter(each -> each.task().equals(name)).toList()) {
                DriveVariant variant = Drives.variant(row.hardware(), row.pressure(), row.pumpSpeed(), task, CATALOGUE);
                assertThat(variant.slewSpeed()).as(row.id()).isCloseTo(row.speed(), withinPercentage(0.2));
                assertThat(variant.slewTorque()).as(row.id()).isCloseTo(row.torque(), withinPercentage(0.1));
                assertThat(found)
                        .as(row.id())
                        .anyMatch(listed -> listed.hardware().equals(row.hardware())
                                && Math.abs(listed.pressure() - row.pressure()) < 1
                                && Math.abs(listed.pumpSpeed() - row.pumpSpeed()) < 0.02 * RPM);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "E, fitted, published, 359, 36",
        "A, fitted, published, 148, 8",
        "E, losses, relative, 134, 14",
        "A, losses, relative, 123, 8"
    })
    void findsAsManyVariantsAsAnIndependentSearch(String name, String model, String ratio, int variants, int sets) {
        DriveResult result = DriveSynthesis.run(
                Drives.task(name, task -> task.put("efficiency_model", model).put("ring_ratio", ratio)), CATALOGUE);
        assertThat(result.variants()).hasSize(variants);
        assertThat(result.sets()).hasSize(sets);
        assertThat(result.removed().values().stream().mapToLong(count -> count).sum() + variants)
                .isEqualTo(result.candidates());
        assertThat(result.variants()).allMatch(variant -> variant.efficiency() > 0.4 && variant.efficiency() < 1);
    }

    @ParameterizedTest
    @CsvSource({
        "torque_kNm, 5000, GEARBOX_TOO_WEAK",
        "torque_kNm, 5, GEARBOX_OVERSIZED",
        "speed_rpm, 90, SPEED_TOO_LOW",
        "speed_rpm, 0.5, SPEED_TOO_HIGH",
        "k_M, 1, TORQUE_TOO_HIGH",
        "ring_teeth, 12, PINION"
    })
    void anEmptyResultNamesWhatEmptiedIt(String key, double value, Condition expected) {
        DriveResult result = DriveSynthesis.run(Drives.task("E", task -> task.put(key, value)), CATALOGUE);
        assertThat(result.sets()).isEmpty();
        assertThat(result.emptiedBy()).contains(expected);
        assertThat(result.statement()).contains(expected.label(), expected.advice());
    }

    /** By hand: 32 cm³/2π × p × η × 91.13 / 0.96 over 10.6 kN·m, with η from the fitted table. */
    @ParameterizedTest
    @CsvSource({"23, 0.94527, NaN", "24.5, 1.02535, 24.02"})
    void givesTheGearboxLoadAndTheReliefPressureThatProtectsIt(double pressure, double load, double relief) {
        DriveResult result = DriveSynthesis.run(Drives.task("E"), CATALOGUE);
        DriveVariant variant =
                Drives.variant(Drives.hardware(80, 32, 91.13), pressure * 1e6, 2433.09 * RPM, result.task(), CATALOGUE);

        assertThat(variant.gearboxLoad(result.task())).isCloseTo(load, within(1e-5));
        assertThat(DriveSummary.reliefMegapascals(result, variant)).isEqualTo(Double.valueOf(relief));
    }

    /** By hand: (80.4 cm³/2π − k1) × 21.5 MPa − k0 is 261.39 N·m, times 43.87 × 0.965², over 10 kN·m. */
    @Test
    void warnsOfTheHigherGearboxLoadFromRest() {
        DriveTask task = Drives.task("E", document -> document.put("efficiency_model", "losses"));

        assertThat(new Transmission(Drives.hardware(107, 80.4, 43.87), task, CATALOGUE).startingGearboxLoad(21.5e6))
                .isCloseTo(1.0679, within(1e-4));
        assertThat(DriveSynthesis.run(task, CATALOGUE).warnings()).anyMatch(warning -> warning.contains("From rest"));
    }

    /** By hand: 275.115 N·m and losses of 27.678 N·m at 200 rad/s, times 43.87 / 0.965², over 10 kN·m. */
    @Test
    void brakingAddsTheLossesToTheGearboxLoadAndHoldingHasNone() {
        DriveTask task = Drives.task("E", document -> document.put("ring_ratio", "relative"));
        Hardware hardware = Drives.hardware(107, 80.4, 43.87);

        assertThat(new Transmission(hardware, task, CATALOGUE).brakingGearboxLoad(21.5e6, 200))
                .isCloseTo(1.4265, within(1e-4));
        assertThat(task.holdingGearboxLoad(hardware.gearbox(), 93_000)).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void theWindowSetsApartWhatExceedsARating() {
        assertThat(DrivePlots.window(DriveSynthesis.run(Drives.task("E"), CATALOGUE))
                        .series())
                .filteredOn(series -> series.name().equals("Beyond a rating"))
                .singleElement()
                .returns(289, Series::size);
    }

    @Test
    void ranksNoDriveBeyondARating() {
        Elasticity elasticity = ExcavatorStudy.read(StudyDefaults.newStudy("E")).elasticity();
        DriveResult result = DriveSynthesis.run(Drives.task("E"), CATALOGUE);
        assertThat(result.statement()).contains("In 289 the gearbox is overloaded");

        DriveResult racing =
                DriveSynthesis.run(Drives.task("E", task -> task.put("check_speed_limits", false)), CATALOGUE);
        assertThat(racing.statement()).contains("above its rated speed");
        assertThat(DriveCriteria.matrix(racing, elasticity).rows()).isNotEmpty().allSatisfy(row -> {
            Hardware hardware = racing.set(row.id()).orElseThrow().hardware();
            DriveVariant point = racing.set(row.id()).orElseThrow().workingPoint(racing.task());
            assertThat(row.values()[3] / 100 * 49_330 / (5.2 * 0.96))
                    .isLessThanOrEqualTo(hardware.gearbox().ratedTorque());
            assertThat(point.pumpSpeed()).isLessThanOrEqualTo(hardware.pump().maxSpeed());
            assertThat(point.motorSpeed()).isLessThanOrEqualTo(hardware.motor().maxSpeed());
        });
    }

    @Test
    void refusesASearchPastItsLimit() {
        DriveTask fine =
                Drives.task("E", task -> task.withObject("/pump_drive_ratio").put("step", 1e-6));
        assertThatThrownBy(() -> DriveSynthesis.run(fine, CATALOGUE)).hasMessageContaining("take coarser steps");
    }

    private static List<Published> consistentPublishedVariants() throws IOException {
        try (InputStream in = DriveSynthesisTest.class.getResourceAsStream("/excavator/published-variants.csv")) {
            Table table = Table.read(
                    InputFile.of(
                            "published-variants.csv", Objects.requireNonNull(in).readAllBytes()),
                    Column.text("id"),
                    Column.text("machine"),
                    Column.text("note").optional(),
                    Column.number("pump_cm3"),
                    Column.number("motor_cm3"),
                    Column.number("gear_ratio"),
                    Column.number("pressure_MPa"),
                    Column.number("pump_speed_rpm"),
                    Column.number("slew_speed_rpm"),
                    Column.number("slew_torque_kNm"));
            return table.rows().stream()
                    .filter(row -> row.text("note").isEmpty())
                    .map(row -> new Published(
                            row.text("id"),
                            row.text("machine"),
                            Drives.hardware(row.number("pump_cm3"), row.number("motor_cm3"), row.number("gear_ratio")),
                            row.number("pressure_MPa") * 1e6,
                            row.number("pump_speed_rpm") * RPM,
                            row.number("slew_speed_rpm") * RPM,
                            row.number("slew_torque_kNm") * 1e3))
                    .toList();
        }
    }
}
