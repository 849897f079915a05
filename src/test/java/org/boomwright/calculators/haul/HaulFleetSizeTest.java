package org.boomwright.calculators.haul;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source has no numbers, so the expected values are independently computed. */
class HaulFleetSizeTest {
    private static final Calculator HAUL = new HaulFleetSize();

    @ParameterizedTest
    @CsvSource({"0.5, 1.3133, 109.64, 5.4722, 6, 6, 108, 6", "1, 0.80667, 178.51, 3.3611, 4, 9, 162, 4"})
    void workedExample(
            double loadedShare,
            double cycle,
            double output,
            double exact,
            int fleet,
            int trips,
            int tripOutput,
            int tripFleet) {
        Case.of(HAUL, "loadedShare=" + loadedShare)
                .about("routeLength_km", 18)
                .about("meanSpeed_km_h", 35.526)
                .about("cycleTime_h", cycle)
                .about("dailyOutput_t", output)
                .about("exactFleet", exact)
                .exactly("fleet", fleet)
                .exactly("wholeTrips", trips)
                .exactly("wholeTripOutput_t", tripOutput)
                .exactly("wholeTripFleet", tripFleet)
                .finds();
    }

    /** Two places handle 2 × 8 h / 0.3 h trips of 18 t, or 960 t. */
    @Test
    void warnsWhenLoadingAndUnloadingCannotKeepUp() {
        Case.of(HAUL, "dailyCargo_t=950").finds();
        Case.of(HAUL, "dailyCargo_t=970").finds("WARNING handling");
    }

    @Test
    void aWholeNumberIsNotPushedOver() {
        Case.of(HAUL, "sections=7:20 handlingTime_h=0.1 dailyCargo_t=540")
                .exactly("wholeTrips", 10)
                .exactly("fleet", 3)
                .exactly("wholeTripFleet", 3);
    }

    @Test
    void aCycleLongerThanTheDayGivesNoWholeTripFleet() {
        Case result = Case.of(HAUL, "dutyTime_h=1")
                .exactly("wholeTrips", 0)
                .finds("WARNING cycle-too-long", "WARNING handling");
        assertThat(result.value("wholeTripFleet")).isInstanceOf(Value.Absent.class);
    }

    @Test
    void warnsOfASpeedThatNoTruckKeeps() {
        Case.of(HAUL, "sections=2:15;12:500").finds("WARNING speed");
    }
}
