package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.MachineFigures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeCommandTest {
    @Test
    void theMassAloneGivesAStudy() {
        CommandRun run = size("--mass 15000");

        assertThat(run.err()).isEmpty();
        assertThat(StudyFile.read(Json.parse(run.out())).machine().wheelbase()).isCloseTo(3.11, within(1e-9));
    }

    @Test
    void everyOptionReachesTheStudyAndCautionsGoToTheErrorStream() {
        CommandRun run = size("--mass 10965 --bucket 2,3 --wheelbase 2900 --tyre 17.5-25 --hinge-height 3725"
                + " --dump-clearance 2780 --reach 1055 --tipping-straight 11110 --tipping-turn 9780 --breakout 121"
                + " --raise-time 6.3 --pressure 20.6 --articulation 38 --boom-length 2550 --pivot-height 1850"
                + " --density 1800 --name WA250");
        LoaderStudy study = StudyFile.read(Json.parse(run.out()));

        assertThat(study.name()).isEqualTo("WA250");
        assertThat(study.payload()).isCloseTo(2.3 * 1800, within(1e-6));
        assertThat(study.brochure().figures()).hasSize(14);
        assertThat(new MachineFigures(study).reach()).isCloseTo(1.055, within(2e-4));
        assertThat(study.hydraulics().holdingPressure()).isCloseTo(1.1 * 20.6e6, within(0.05e6));
        assertThat(run.err()).startsWith("Warning: The rear frame");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --bucket 3 | Missing required option: '--mass=KG'
            --mass 15 | --mass: must be between 2000 and 210000
            --mass 15000 --reach far | --reach:
            --mass 15000 --wheelbase 3.03 | --wheelbase: must be between 500
            --mass 15000 --tyre 235R2 | --tyre: "235R2" is no loader's tyre
            --mass 15000 --bucket 30 | --bucket: must be between
            --mass 15000 --hinge-height 4000 --dump-clearance 3700 | --dump-clearance: is 3700 mm, which leaves no room for a bucket below --hinge-height, 4000 mm
            --mass 15000 --boom-length 1900 | --boom-length: must be longer than 2000 mm
            --mass 15000 --tipping-straight 40000 | --tipping-straight: is 40000 kg, too much
            --mass 15000 --tipping-straight 9000 --tipping-turn 9500 | --tipping-turn: must not exceed --tipping-straight
            """)
    void aFaultNamesItsOption(String options, String message) {
        CommandRun run = size(options);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    private static CommandRun size(String options) {
        return CommandRun.of(new SizeCommand(), options.split(" "));
    }
}
