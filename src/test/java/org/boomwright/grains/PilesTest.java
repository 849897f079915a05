package org.boomwright.grains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;

class PilesTest {
    private static final PileShape SMALL = new PileShape(1, Math.toRadians(30), 0.5, 2.2);

    @Test
    void aPileSettlesBehindItsToeAndIsKeptForItsSeedAndMaterial() {
        GrainPile pile = Piles.built(Material.GRAVEL, SMALL, 1, Effort.on(1));

        double solid = pile.grains().mapToDouble(pile::mass).sum() / 2900;
        double cut = 0.5 * (1.2 * 0.5 - 0.5 * 0.5 / Math.tan(SMALL.slope()) / 2);
        assertThat(solid / cut).isBetween(0.45, 0.62);
        assertThat(pile.grains().allMatch(grain -> pile.x(grain) > 1 && pile.y(grain) < 0.5))
                .isTrue();
        assertThat(Piles.built(Material.GRAVEL, SMALL, 1, Effort.on(2))).isSameAs(pile);
        assertThat(Piles.built(Material.GRAVEL, SMALL, 2, Effort.on(1)).toe()).isNotEqualTo(pile.toe());
    }

    /** LAMMPS gave 32.4° to 37.4° for three seeds; {@code PileBenchmark} takes the mean of three here too. */
    @Test
    void theGravelStandsAsSteeplyAsInLammps() {
        assertThat(Math.toDegrees(Piles.angleOfRepose(Material.GRAVEL, 1, Effort.on(2))))
                .isBetween(31.0, 39.0);
    }

    @Test
    void aSoftAndStronglyDampedMaterialStaysStableAtItsUsualStep() {
        Material sticky = Material.of(0.08, 0.12, 2900, 1e6, 0.5, new Surface(0.1, 2, 2), Material.GRAVEL.steel());

        assertThat(Piles.built(sticky, new PileShape(5.5, 0.6, 0.8, 7.6), 1, Effort.on(1))
                        .count())
                .isGreaterThan(400);
    }

    @Test
    void placingFindsTheReferencesDepthAgain() {
        List<Vec2> edge = ReferenceDigs.CASE.path().poses().stream()
                .map(pose -> new Vec2(pose.x(), pose.y()))
                .toList();
        double meanWall = IntStream.rangeClosed(1, 3)
                .mapToDouble(number -> ReferenceDigs.pile(number)
                        .shifted(3)
                        .placed(edge, 2.75, Piles.USUAL_CUT * 4455)
                        .backWall())
                .average()
                .orElseThrow();

        assertThat(meanWall).isCloseTo(9.5, within(0.02));
        assertThatThrownBy(() -> ReferenceDigs.pile(1).placed(edge, 2.75, 50_000))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds less than");
    }

    @Test
    void aMaterialDerivesItsRollingSpringAndItsStep() {
        assertThat(Material.GRAVEL.rollingStiffness()).isCloseTo(1e5, within(1e-6));
        assertThat(Material.GRAVEL.rollingDamping()).isCloseTo(77.9, within(0.1));
        // Rayleigh's time is 2.333 ms, and a fifth of it goes 42.9 times into an interval.
        assertThat(Material.GRAVEL.timeStep()).isEqualTo(0.02 / 43);
        assertThat(Material.GRAVEL.scaled(2).timeStep()).isEqualTo(0.02 / 22);
    }
}
