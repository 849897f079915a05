package org.boomwright.calculators.grab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the grid's q₁ is published; the other expected values are independently computed. */
class GrabMotionTest {
    private static final Calculator GRAB = new GrabMotion();
    private static final Case EXAMPLE = Case.of(GRAB, "");
    private static final Grab LINKAGE = GrabMotion.grab(EXAMPLE.values());
    private static final Closing CLOSING = new Closing(LINKAGE::reducedMass, 0.05, 0.25, 5);

    @Test
    void findsThePublishedQuartic() {
        EXAMPLE.near("gridMidpoint_m", 0.1725, 1e-12)
                .near("bestMidpoint_m", 0.17273, 0.00005)
                .near("quarticGain_percent", 0.03, 0.005)
                .near("quarticExcess_percent", 17.2, 0.05)
                .near("closureGap_mm", 1.7, 0.05)
                .finds();
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 0.90208, 0.88921, 0.26653, 391.35",
        "0.175, 1.48479, 1.44806, 0.30261, 241.10",
        "0.30, 2.00067, 2.00048, 0.24874, 288.48"
    })
    void positionsAndReducedMass(double x, double left, double right, double tie, double mass) {
        Grab.Angles angles = LINKAGE.angles(x);
        assertThat(new double[] {angles.left(), angles.right(), angles.tie()})
                .containsExactly(new double[] {left, right, tie}, within(1e-4));
        assertThat(LINKAGE.reducedMass(x)).isCloseTo(mass, withinPercentage(0.05));
    }

    @Test
    void ratesUnderThePublishedLaw() {
        Motion motion = Motion.polynomial("", CLOSING, MotionLaw.quartic(0.49));

        DoubleSummaryStatistics tie = motion.states(400).stream()
                .mapToDouble(state -> LINKAGE.slopes(state.position()).tie() * state.speed())
                .summaryStatistics();
        assertThat(motion.peakSpeed()).isCloseTo(0.07505, withinPercentage(1));
        assertThat(motion.largest(state -> LINKAGE.slopes(state.position()).left() * state.speed()))
                .isCloseTo(0.3125, withinPercentage(1));
        assertThat(motion.largest(state -> LINKAGE.slopes(state.position()).right() * state.speed()))
                .isCloseTo(0.3188, withinPercentage(1));
        assertThat(tie.getMin()).isCloseTo(-0.0311, withinPercentage(1));
        assertThat(tie.getMax()).isCloseTo(0.0260, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({
        "Cubic,               0.393014, 1.1720, 0.17500, 0.0600, 23.48",
        "Quartic on the grid, 0.392887, 1.1716, 0.17250, 0.0632, 22.23",
        "Degree 5,            0.357665, 1.0666, 0.17068, 0.1475, 53.39",
        "Degree 7,            0.347182, 1.0353, 0.17096, 0.2742, 96.84",
        "Degree 9,            0.342687, 1.0219, 0.17065, 0.4396, 153.4"
    })
    void laws(String law, double energy, double overBound, double midpoint, double acceleration, double force) {
        EXAMPLE.row("laws", Value.of(law))
                .percent("meanEnergy_J", energy, 0.05)
                .percent("overBound", overBound, 0.05)
                .near("midpoint_m", midpoint, 0.0001)
                .percent("peakAcceleration_m_s2", acceleration, 1)
                .percent("peakForce_N", force, 1);
    }

    @Test
    void coefficientsOfDegreeFive() {
        LawSearch search = new LawSearch(CLOSING);
        assertThat(search.bestByDegree(search.bestOnGrid()).get(1).coefficients())
                .containsExactly(new double[] {-0.277, -4.098}, within(0.001));
    }

    @Test
    void bound() {
        EXAMPLE.percent("bound_J", 0.335337, 0.05)
                .about("boundStartSpeed_m_s", 0.04140)
                .about("boundEndSpeed_m_s", 0.04822);
        Case row = EXAMPLE.row("laws", Value.of("Bound"))
                .near("midpoint_m", 0.17065, 0.0001)
                .near("overBound", 1, 1e-12);
        assertThat(row.value("peakAcceleration_m_s2")).isEqualTo(Value.absent("unbounded"));
    }

    @Test
    void aConstantMassGivesTheKnownFractions() {
        Closing constant = new Closing(x -> 300, 0.05, 0.25, 5);
        LawSearch search = new LawSearch(constant);
        List<MotionLaw> laws = search.bestByDegree(search.bestOnGrid());
        assertThat(IntStream.of(4, 5, 7, 9)
                        .mapToDouble(degree -> constant.meanEnergy(laws.get(degree - 4)) / constant.leastMeanEnergy())
                        .toArray())
                .containsExactly(new double[] {6.0 / 5, 15.0 / 14, 28.0 / 27, 45.0 / 44}, within(1e-9));
    }

    @Test
    void agreesWithAConstrainedSearchWhereTheMassVariesSteeply() {
        Closing steep = new Closing(x -> 1 + 3000 * Math.pow(x, 12), 0, 1, 1);
        LawSearch search = new LawSearch(steep);
        // From SciPy's SLSQP, with the speed kept from going negative.
        assertThat(search.bestByDegree(search.bestOnGrid()).stream()
                        .mapToDouble(steep::meanEnergy)
                        .toArray())
                .containsExactly(new double[] {69.3034, 47.0781, 44.5996, 39.5541, 38.7324, 36.8388}, within(1e-4));
    }

    @Test
    void aLawThatRunsBackwardsIsBroughtToTheLimit() {
        assertThat(LawSearch.forwardOnly(MotionLaw.quartic(0.9)).position(0.5)).isCloseTo(11.0 / 16, within(1e-12));
    }

    @Test
    void twiceTheTimeQuartersTheEnergy() {
        Case.of(GRAB, "closingTime_s=10")
                .near("gridMidpoint_m", 0.1725, 1e-12)
                .near("bestMidpoint_m", EXAMPLE.number("bestMidpoint_m"), 1e-7)
                .row("laws", Value.of("Quartic on the grid"))
                .percent("meanEnergy_J", 0.392887 / 4, 0.05);
    }

    @Test
    void theSetPointsFollowTheChosenLaw() {
        List<Case> rows = Case.of(GRAB, "law=trial trialMidpoint_percent=60").rows("controller");
        rows.get(0).near("position_m", 0.05, 1e-12).exactly("speed_m_s", 0);
        rows.get(100).near("time_s", 2.5, 1e-12).near("position_m", 0.2, 1e-12);
        rows.get(200).near("position_m", 0.3, 1e-12).exactly("speed_m_s", 0);
    }

    @Test
    void namesWhereTheLinkageJams() {
        Case.assertRefused(GRAB, "stroke_m=0.5", "stroke_m", "x = 0.");
        Case.assertRefused(GRAB, "tieBar_m=2", "start_m", "x = 0.05 m");
    }

    @Test
    void warnsIfTheCylinderTilts() {
        Case.of(GRAB, "tieBar_m=0.75").finds("WARNING not-level");
    }

    @Test
    void theBoundIsNoLawToFollow() {
        assertThat(Case.of(new GrabMotion(), "law=bound").results().findings())
                .anyMatch(finding -> finding.code().equals("speed-jumps"));
    }

    @Test
    void theCylinderMustHoldItsStrokeAndKeepItsSeals() {
        Case.of(GRAB, "law=cubic closingTime_s=0.76").finds();
        Case.of(GRAB, "law=cubic closingTime_s=0.74").finds("WARNING rod-speed");
        Case.of(GRAB, "pivotSpacing_m=0.3 tieBar_m=0.28 lengthAtZero_m=0.19 start_m=0.05")
                .tells("cannot hold a stroke of 0.25 m");
    }
}
