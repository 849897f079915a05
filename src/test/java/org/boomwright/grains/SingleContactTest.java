package org.boomwright.grains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One contact at a time against rigid-body mechanics, within 0.1 % or 0.001. */
class SingleContactTest {
    private static final double STEP = 1e-6;
    private static final double RADIUS = 0.05;
    private static final Material GRAVEL = ReferenceDigs.MATERIAL;
    private static final int VX = 0;
    private static final int VY = 1;
    private static final int VZ = 2;
    private static final int SPIN = 6;

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.75})
    void twoGrainsPartAtTheirRestitution(double restitution) {
        Material material = with(new Surface(restitution, 0.5, 0.4), GRAVEL.steel());
        double[] spheres = {0, 1, 0.25, 0.04, 0.101, 1, 0.25, 0.06};
        double[] motion = run(material, spheres, Shell.none(), Vec2.ZERO, 0.03, 1, 0, 0);

        assertNear(motion[8 + VX] - motion[VX], restitution);
        assertNear(64 * motion[VX] + 216 * motion[8 + VX], 64);
    }

    @Test
    void grainsMeetThroughTheSidesOfTheSlab() {
        double[] spheres = {0, 1, 0.48, 0.04, 0, 1, 0.081, 0.06};
        double[] motion = run(GRAVEL, spheres, Shell.none(), Vec2.ZERO, 0.03, 0, 0, 1);

        assertNear(motion[8 + VZ] - motion[VZ], 0.3);
    }

    @Test
    void aGrainThatSlidesThroughoutItsBounceIsSlowedAndSpunByFriction() {
        Material material = with(GRAVEL.grain(), new Surface(0.9, 0.4, 0));
        double[] motion =
                run(material, new double[] {0, 1.001 + RADIUS, 0.25, RADIUS}, plate(), Vec2.ZERO, 0.03, 5, -1, 0);

        assertNear(motion[VX], 5 - 0.4 * 1.9);
        assertNear(motion[VY], 0.9);
        assertNear(motion[SPIN], -2.5 * 0.4 * 1.9 / RADIUS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 20, 60})
    void aGrainOnASlopeStandsRollsOrSlides(double degrees) {
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        Vec2 gravity = new Vec2(sin, -cos).times(Gravity.G);
        double[] motion = run(GRAVEL, new double[] {0, 1 + RADIUS, 0.25, RADIUS}, plate(), gravity, 1, 0, 0, 0);

        assertNear(motion[VX], Gravity.G * Math.max(0, Math.max((sin - 0.05 * cos) / 1.4, sin - 0.4 * cos)));
    }

    private static Shell plate() {
        return new Shell(List.of(new Vec2(-1, 0), new Vec2(9, 0)), new BucketPose(0, 1, 0));
    }

    private static Material with(Surface grain, Surface steel) {
        return new Material(0.08, 0.12, 2900, 1e7, 0.25, 1e5, 80, grain, steel, GRAVEL.ground());
    }

    /** Throws the first grain, and gives the motion of all at the end. */
    private static double[] run(
            Material material, double[] spheres, Shell shell, Vec2 gravity, double seconds, double... velocity) {
        GrainPile pile = GrainPile.of(material, 0.5, 20, spheres, String::valueOf);
        GrainState start = GrainState.atRest(pile);
        System.arraycopy(velocity, 0, start.motion, 0, 3);
        Bounds bounds = new Bounds(20, -20, -20, gravity);
        try (Simulation simulation = new Simulation(pile, start, bounds, shell, STEP, Effort.on(1))) {
            for (long step = Math.round(seconds / STEP); step > 0; step--) {
                simulation.step();
            }
            double[] motion = new double[8 * pile.count()];
            GrainState end = simulation.grains();
            pile.grains().forEach(i -> System.arraycopy(end.motion, 8 * i, motion, 8 * end.id[i], 8));
            return motion;
        }
    }

    private static void assertNear(double simulated, double exact) {
        assertThat(simulated).isCloseTo(exact, within(Math.max(0.001, 0.001 * Math.abs(exact))));
    }
}
