package org.boomwright.loader.ride;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Masses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RideModelTest {
    private static RideModel atCarry(LoaderStudy study) {
        Loader loader = Loader.of(study, Loaders.WINNER).orElseThrow();
        return new RideModel(loader, loader.range().carriedLift().get(0), study.payload());
    }

    @ParameterizedTest
    @CsvSource({"3100000, 6", "100000, 3.3", "90000000, 6", "3100000, 1"})
    void theScoreIsTheAreaUnderThePlottedResponse(String tyreStiffness, String duration) {
        LoaderStudy study = Loaders.study(
                "criteria.ride.tyreStiffnessPerAxle_N_m", tyreStiffness, "criteria.ride.duration_s", duration);

        assertThat(RideModel.score(Loader.of(study, Loaders.WINNER).orElseThrow()))
                .isCloseTo(
                        atCarry(study).response(Excitation.BOOM, false).area(Coordinate.REAR_AXLE),
                        withinPercentage(0.2));
    }

    @ParameterizedTest
    @EnumSource(Excitation.class)
    void veryStiffOilActsLikeRigidCylinders(Excitation excitation) {
        RideModel model = atCarry(
                Loaders.study("hydraulics.bulkModulus_MPa", "1e8", "hydraulics.dampingPerPistonArea_Ns_m3", "1e10"));
        RideResponse rigid = model.response(excitation, true);
        RideResponse stiff = model.response(excitation, false);

        for (Coordinate coordinate : Coordinate.values()) {
            assertThat(stiff.values(coordinate))
                    .containsExactly(rigid.values(coordinate), within(0.01 * rigid.peak(Coordinate.FRONT_AXLE)));
        }
        assertThat(model.modes(false).get(0).frequency())
                .isCloseTo(model.modes(true).get(0).frequency(), withinPercentage(0.01));
    }

    @Test
    void rigidFrequenciesMatchThoseOfOneBodyOnTwoSprings() {
        Loader loader = Loaders.example("V.271");
        List<Masses.Lump> lumps =
                loader.masses().all(loader.range().carriedLift().get(0), Loaders.STUDY.payload());
        // About the middle of the axles, which is x = 0, heave and pitch are coupled by mass alone.
        double mass = lumps.stream().mapToDouble(Masses.Lump::mass).sum();
        double moment =
                lumps.stream().mapToDouble(lump -> lump.mass() * lump.at().x()).sum();
        double inertia = lumps.stream()
                .mapToDouble(lump ->
                        lump.inertia() + lump.mass() * Math.pow(lump.at().distanceTo(new Vec2(0, 0.74)), 2))
                .sum();
        double heave = 2 * 3.1e6;
        double pitch = heave * 1.515 * 1.515;

        for (Mode mode : atCarry(Loaders.STUDY).modes(true)) {
            double squared = Math.pow(Angles.TURN * mode.frequency(), 2);
            assertThat((heave - squared * mass) * (pitch - squared * inertia))
                    .isCloseTo(Math.pow(squared * moment, 2), withinPercentage(1e-6));
        }
    }

    @Test
    void steadyBrakingShiftsLoadToTheFrontAxle() {
        Loader loader = Loaders.example("V.271");
        double massTimesHeight =
                loader.masses().all(loader.range().carriedLift().get(0), Loaders.STUDY.payload()).stream()
                        .mapToDouble(lump -> lump.mass() * lump.at().y())
                        .sum();
        RideResponse response = atCarry(Loaders.study(
                        "criteria.ride.tyreDampingPerAxle_Ns_m", "400000", "criteria.ride.duration_s", "1.5"))
                .response(Excitation.BRAKING, true);
        double[] front = response.values(Coordinate.FRONT_AXLE);

        assertThat(front[front.length - 1])
                .isCloseTo(-massTimesHeight * (2 / 1.5) / 3.03 / 3.1e6, withinPercentage(0.5));
    }
}
