package org.boomwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.server.ViewTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The pages, on the database file of the first release. */
class ReleasedPagesTest extends ViewTest {
    private static final String LOADER = "studies/" + FormatOne.LOADER + "/";
    private static final String EXCAVATOR = "studies/" + FormatOne.EXCAVATOR + "/";

    @DynamicPropertySource
    static void releasedData(DynamicPropertyRegistry properties) {
        String folder = FormatOne.unpackedDataFolder().toString();
        properties.add("boomwright.data", () -> folder);
    }

    @ParameterizedTest
    @CsvSource({
        LOADER + "machine?tab=requirements, Breakout force 98.5",
        LOADER + "synthesis?run=1, 119 variants",
        LOADER + "variants, 146 of 146 variants",
        LOADER + "viewer?variants=R1.001, Hinge height",
        LOADER + "analysis/sheet?variants=R1.001, Working range of R1.001",
        LOADER + "analysis/cycle, Recoverable energy",
        LOADER + "analysis/pins, Link on the bucket",
        LOADER + "analysis/ride, Natural frequencies",
        LOADER + "analysis/log, 1151",
        LOADER + "experts, 9 of 15",
        LOADER + "decision, V.117 ranks first",
        LOADER + "review, Đorđe prefers the lighter one",
        EXCAVATOR + "excavator, Tracked backhoe",
        EXCAVATOR + "bearing, You have chosen X1",
        EXCAVATOR + "cycle, 376 rows of a synthetic log",
        EXCAVATOR + "drives, 184 variants in 14 hardware sets",
        EXCAVATOR + "decision, D1.08",
        "expert/" + FormatOne.EXPERT_A + ", These are your weights",
        "expert/" + FormatOne.EXPERT_B + ", Question 10 of 15",
        "review/" + FormatOne.STAKEHOLDER_A + ", Đorđe prefers the lighter one",
        "review/" + FormatOne.STAKEHOLDER_B + ", Frozen 1",
        "review/" + FormatOne.STAKEHOLDER_C + ", This link does not work"
    })
    void aPageShowsWhatWasStored(String address, String expected) {
        signIn("admin", FormatOne.PASSWORD);
        open(address);

        assertThat(text()).contains(expected).doesNotContain("NaN");
    }
}
