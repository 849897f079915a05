package org.boomwright.excavator.bearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boomwright.excavator.Examples.assertKilo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.boomwright.excavator.Examples;
import org.boomwright.excavator.Heading;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.MachineFile;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
    @ParameterizedTest
    @CsvSource({
        "A, ALONG, AL6, 51300, 4390, 6879, 1.027",
        "B, ALONG, AL6, 51300, 4848, 7241, 1.034",
        "C, ALONG, AL6, 57230, 3728, 5188, 0.785",
        "E, ALONG, AL10, 59110, 1085, 631.8, 1.228",
        "E, ACROSS, AL10, 59560, 1074, 557.3, 1.116"
    })
    void matchesAnIndependentCalculation(
            String name, Heading heading, String bearing, int valid, double force, double moment, double utilisation) {
        Spectrum spectrum = spectrum(name, heading);
        SpectrumPeaks peaks = SpectrumPeaks.of(spectrum, Examples.mounted(bearing, spectrum.machine()));

        assertThat(spectrum.size()).isEqualTo(valid);
        assertThat(spectrum.dropped().values().stream().mapToInt(count -> count).sum())
                .isEqualTo(60_000 - valid);
        assertKilo(peaks.force(), force, 0.5);
        assertKilo(peaks.moment(), moment, 0.5);
        assertThat(peaks.utilisation()).isCloseTo(utilisation, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"F, AL10, 30", "A, AL6, 200"})
    void findsTheDirectionOfTheLargestMoment(String name, String bearing, double degrees) {
        Spectrum spectrum = spectrum(name, Heading.ALONG);
        SpectrumPeaks peaks = SpectrumPeaks.of(spectrum, Examples.mounted(bearing, spectrum.machine()));
        assertThat(Math.toDegrees(spectrum.angleToBucket(peaks.momentPoint()))).isCloseTo(degrees, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"C, AL4", "E, X1"})
    void recommendsTheLightestBearingThatPasses(String name, String expected) {
        BearingSelection selection = selection(ExcavatorExamples.document("machine-" + name));
        assertThat(selection.recommended().orElseThrow().bearing().id()).isEqualTo(expected);
        assertThat(selection.caveat(selection.best()).orElseThrow()).contains("assumed", expected);
    }

    @Test
    void aStoredPointEqualsThePoseWorkedOutAlone() {
        Spectrum spectrum = spectrum("E", Heading.ACROSS);
        MountedBearing bearing = Examples.mounted("AL10", spectrum.machine());
        for (int point = 0; point < spectrum.size(); point += 997) {
            assertThat(spectrum.loads(point, bearing).utilisation())
                    .isCloseTo(bearing.loads(spectrum.dig(point).load()).utilisation(), within(1e-9));
            assertThat(spectrum.governing(point))
                    .isEqualTo(spectrum.dig(point).limits().governing());
        }
    }

    @Test
    void aBearingMustPassForEveryAttachment() {
        ObjectNode study = StudyDefaults.newStudy("C");
        study.withArrayProperty("more_attachments")
                .add(StudyDefaults.attachmentOf(ExcavatorExamples.document("machine-A")));
        BearingSelection.Verdict best = selection(study).best();
        assertThat(best.bearing().id()).isEqualTo("X2");
        assertThat(best.governing().spectrum().name()).contains("shovel");
    }

    @Test
    void namesTheNearestWhenNonePasses() {
        BearingSelection selection = BearingSelection.of(
                List.of(spectrum("A", Heading.ALONG)),
                List.of(Examples.bearing("AL5"), Examples.bearing("AL6")),
                new LoadRule.RotheErde());
        assertThat(selection.recommended()).isEmpty();
        assertThat(selection.statement()).contains("No bearing passes", "AL6 comes nearest", "1.027");
    }

    @Test
    void anEmptySpectrumNamesWhatEmptiedIt() {
        ObjectNode study = StudyDefaults.newStudy("E");
        study.withObject("/work").put("max_pressure_MPa", 0.1);
        assertThatThrownBy(() -> selection(study))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the spectrum is empty")
                .hasMessageContaining("a cylinder cannot hold");
    }

    @ParameterizedTest
    @CsvSource({"A, platform", "E, platform", "F_long, platform", "E, undercarriage"})
    void aMassInTonnesIsRefused(String name, String part) {
        ObjectNode study = StudyDefaults.newStudy(name);
        study.withObject("/" + part)
                .put("mass_kg", study.at("/" + part + "/mass_kg").asDouble() / 1000);

        assertThatThrownBy(() -> selection(study))
                .hasMessageStartingWith(part + ".mass_kg")
                .hasMessageContaining("kilograms");
    }

    @Test
    void aMachineThatMostlyTipsIsRefusedAndOneThatSometimesDoesIsToldSo() {
        ObjectNode study = StudyDefaults.newStudy("E");
        study.withObject("/undercarriage").put("side_edge_m", 0.1);
        assertThatThrownBy(() -> selection(study)).hasMessageContaining("across the tracks, the machine tips over in");

        study.withObject("/undercarriage").put("side_edge_m", 0.5);
        assertThat(selection(study).statement()).contains("the machine tips over");
    }

    @Test
    void theStatementOwnsUpToSettingsThatPassAWeakerBearing() {
        ObjectNode ina = StudyDefaults.newStudy("E");
        ina.withObject("/bearing").put("rule", "ina").put("f_A", 0.9);
        assertThat(selection(ina).statement()).contains("The radial force does not count", "smaller than they are");

        ObjectNode margin = StudyDefaults.newStudy("E");
        margin.withObject("/work").put("reach_margin_m", 6);
        assertThat(selection(margin).statement()).contains("AL9 is", "without the reach margin, it would fail");

        ObjectNode narrow = StudyDefaults.newStudy("E");
        narrow.withObject("/bearing").put("headings", "along");
        narrow.withObject("/undercarriage").put("side_edge_m", 0.1);
        assertThat(selection(narrow).statement()).contains("In a heading that is not counted, the machine tips over");
    }

    @Test
    void aBearingOtherThanTheBestGetsItsOwnReservations() {
        BearingSelection selection = selection(StudyDefaults.newStudy("C"));

        assertThat(selection.statementOn(selection.verdict("X2").orElseThrow())).contains("invented");
        assertThat(selection.statementOn(selection.verdict("AL0").orElseThrow()))
                .startsWith("It is overloaded");
    }

    @Test
    void theStatementOwnsUpToAnInventedBearingAndToNarrowForceDirections() {
        assertThat(selection(StudyDefaults.newStudy("E")).statement())
                .contains("invented")
                .doesNotContain("would fail");

        ObjectNode study = StudyDefaults.newStudy("C");
        String statement = selection(study).statement();
        study.withObject("/work").set("theta_w_deg", Json.array(0, 360));
        study.withObject("/work").set("grid", Json.tree(List.of(30, 20, 10, 73)));
        double widened = selection(study).verdict("AL4").orElseThrow().utilisation();
        assertThat(statement).contains("AL4", "rule of thumb", "would fail at " + Numbers.fixed(widened, 3));
    }

    private static Spectrum spectrum(String name, Heading heading) {
        MachineFile file = ExcavatorExamples.machine(name);
        return new Spectrum(name, file.machine(), file.grid(), heading);
    }

    private static BearingSelection selection(ObjectNode document) {
        ExcavatorStudy study = ExcavatorStudy.read(document);
        return study.selection(study.spectra());
    }
}
