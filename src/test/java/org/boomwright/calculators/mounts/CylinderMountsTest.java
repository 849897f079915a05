package org.boomwright.calculators.mounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Value;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source has no numbers, so the expected values are independently computed; its trends are checked too. */
class CylinderMountsTest {
    private static final Calculator MOUNTS = new CylinderMounts(CatalogueTable.builtIn());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boom    | 50/28  | 560.38 | 323.54 | 822.42 | 607.81 | 1515.24 | 45.51 | 1.123 | rejected: stroke, buckling, mid-swing
            boom    | 63/36  | 352.98 | 203.79 | 524.22 | 386.82 | 1152.81 | 48.03 | 1.103 | rejected: mid-swing
            boom    | 110/70 | 115.78 |  66.85 | 177.50 | 130.43 |  825.71 | 54.53 | 1.049 | rejected: mid-swing
            boom    | 125/80 |  89.66 |  51.77 | 138.35 | 101.58 |  835.91 | 55.81 | 1.038 | rejected: radius, mid-swing
            stick   | 63/36  | 182.95 | 105.63 | 275.71 | 203.05 |  800.00 | 51.07 | 1.078 | rejected: mid-swing
            gripper | 50/28  |  46.84 |  32.15 | 133.73 |  77.67 |  547.69 | 32.18 | 1.000 | passes
            """)
    void workedExample(
            String joint,
            String size,
            double armIn,
            double armOut,
            double stroke,
            double shortRadius,
            double longRadius,
            double opening,
            double utilisation,
            String verdict) {
        Case.of(MOUNTS, "joint=" + joint)
                .row("sizes", Value.of(size))
                .near("armIn_mm", armIn, 0.1)
                .near("armOut_mm", armOut, 0.1)
                .near("stroke_mm", stroke, 0.1)
                .near("shortRadius_mm", shortRadius, 0.1)
                .near("longRadius_mm", longRadius, 0.1)
                .near("openingAngle_deg", opening, 0.02)
                .near("utilisation", utilisation, 0.002)
                .says("verdict", verdict);
    }

    @Test
    void loads() {
        Case.of(MOUNTS, "").about("momentIn_Nm", 7922.3).about("momentOut_Nm", 4573.9);
        Case.of(MOUNTS, "joint=stick").about("momentIn_Nm", -2765.4).about("momentOut_Nm", -1596.6);
        Case.of(MOUNTS, "joint=gripper")
                .about("momentIn_Nm", -454.5)
                .about("momentOut_Nm", 454.5)
                .says("chamberIn", "rod side")
                .says("chamberOut", "piston side");
    }

    @Test
    void wholeSwing() {
        Case.of(MOUNTS, "sizing=whole-swing cylinder=63/36")
                .near("armFactor", 1.106, 0.002)
                .near("stroke_mm", 578.71, 0.1)
                .near("shortRadius_mm", 427.14, 0.1)
                .near("longRadius_mm", 1230.44, 0.1)
                .near("utilisation", 1, 1e-9)
                .finds("PASS passes");
    }

    @Test
    void aCylinderThatIsOverloadedInMidSwingFailsAndIsToldItsStroke() {
        Case.of(MOUNTS, "").finds("FAIL mid-swing").tells("578.7 mm");
    }

    /** Euler's load of a 36 mm rod over 415 + 2 × 578.71 mm is 69.1 kN, against a thrust of 28.06 kN. */
    @Test
    void aRodThatMayBuckleIsRejected() {
        Case.of(MOUNTS, "sizing=whole-swing cylinder=63/36 leastBucklingSafety=2.5")
                .about("bucklingSafety", 2.4635)
                .finds("FAIL buckling");
    }

    @Test
    void boresThatPass() {
        Case.of(MOUNTS, "")
                .says("boomBores", "63, 80, 100, 110")
                .says("stickBores", "50, 63, 80")
                .says("gripperBores", "40, 50")
                .says("commonBores", "none")
                .says("cylinder", "63/36");
        Case.of(MOUNTS, "comparedJoints=2").says("commonBores", "63, 80");
    }

    @Test
    void geometryAlone() {
        Mount plain = Mount.of(0.2, 0.2, 0.5, Math.PI / 2);
        assertThat(new double[] {plain.stroke(), plain.shortRadius(), plain.longRadius()})
                .containsExactly(new double[] {0.4, 0.28284, 1.11803}, within(1e-4));
        assertThat(Math.toDegrees(plain.openingAngle())).isCloseTo(34.70, within(0.02));
        assertThat(plain.equalRadii()).isFalse();

        Mount equal = Mount.of(0.4, 0.16, 0.4, Math.PI / 3);
        assertThat(new double[] {equal.stroke(), equal.shortRadius(), equal.longRadius()})
                .containsExactly(new double[] {0.30548, 0.53332, 0.53332}, within(1e-4));
        assertThat(Math.toDegrees(equal.openingAngle())).isCloseTo(82.82, within(0.02));
        assertThat(equal.equalRadii()).isTrue();
    }

    @Test
    void everySizeGivesTheSameEndMoments() {
        List<Case> rows = Case.of(MOUNTS, "").rows("sizes");
        assertThat(rows).hasSize(35);
        rows.forEach(row -> row.about("capacityIn_Nm", 9902.8).about("capacityOut_Nm", 5717.4));
    }

    @ParameterizedTest
    @CsvSource({"boom", "stick", "gripper"})
    void aSmallerBoreNeedsALongerStrokeAndRadius(String joint) {
        List<Case> rows = Case.of(MOUNTS, "joint=" + joint).rows("sizes");
        Map<String, Case> thinnestRods = new LinkedHashMap<>();
        rows.forEach(row -> thinnestRods.putIfAbsent(
                ((Value.Words) row.value("cylinder")).text().replaceAll("/.*", ""), row));
        for (String key : List.of("stroke_mm", "shortRadius_mm")) {
            assertThat(thinnestRods.values().stream()
                            .map(row -> row.number(key))
                            .toList())
                    .doesNotHaveDuplicates()
                    .isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Test
    void thePinsAreACylinderLengthApartAndGiveTheLeverArms() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            double start = random.nextDouble(-3, 3);
            Swing swing = new Swing(
                    start,
                    start + (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.2, 2.7),
                    List.of(new Swing.Mass(300, 2, random.nextDouble(-3, 3))));
            Fit fit = new Sizing(swing, new Duty(9e6, 1, 1.25, 0.2, 0, 2))
                    .fit(CatalogueTable.builtIn().cylinders().get(random.nextInt(12)), false);
            Layout layout = new Layout(random.nextDouble(-3, 3), random.nextBoolean());
            for (int end = 0; end <= 1; end++) {
                Vec2 cylinder = layout.drivenPin(fit, end).minus(layout.basePin(fit));
                assertThat(cylinder.length())
                        .isCloseTo(fit.mount().retracted() + end * fit.mount().stroke(), within(1e-9));
                assertThat(layout.basePin(fit).cross(cylinder.normalised()))
                        .isCloseTo(swing.direction() * fit.arm(end), within(1e-9));
                assertThat(fit.capacity(end)).isGreaterThan(1.25 * Math.abs(swing.moment(end)) - 1e-6);
            }
            assertThat(layout.drivenPinOnLink(fit).rotated(swing.end()).distanceTo(layout.drivenPin(fit, 1)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void ifNoSizePassesItSaysWhatToChange() {
        assertThat(Case.of(MOUNTS, "boomMasses=50000:20:0")
                        .results()
                        .findings()
                        .get(0)
                        .message())
                .contains("No size passes", "Raise the pressure");
        assertThat(Case.of(MOUNTS, "boomMasses=1:0.5:0")
                        .results()
                        .findings()
                        .get(0)
                        .message())
                .contains("No size passes", "Lower the pressure");
    }

    @Test
    void anUnusualPressureIsPointedOut() {
        Case.of(MOUNTS, "sizing=whole-swing pressure_MPa=45").finds("PASS passes", "WARNING pressure");
    }

    @Test
    void aShallowAngleIsPointedOut() {
        Case.of(MOUNTS, "joint=gripper cylinder=50/28 leastTransmissionAngle_deg=25")
                .finds("PASS passes", "WARNING angle");
    }

    @Test
    void refusesNoLoadAndImpossibleSwings() {
        Case.assertRefused(MOUNTS, "boomMasses=10:0:0", "boomMasses", "no moment");
        Case.assertRefused(MOUNTS, "boomMasses=10:1:0;10:1:180", "boomMasses", "no moment");
        Case.assertRefused(MOUNTS, "boomEnd_deg=-25", "boomEnd_deg", "10 to 160°");
        Case.assertRefused(MOUNTS, "boomEnd_deg=131", "boomEnd_deg", "161°");
    }

    @Test
    void aRejectedSizeDoesNotHideThatAnotherWouldPass() {
        Case.of(MOUNTS, "cylinder=320/200")
                .finds("FAIL radius", "FAIL mid-swing")
                .tells("Cylinder 63/36 passes");
    }
}
