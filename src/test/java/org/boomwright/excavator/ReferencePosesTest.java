package org.boomwright.excavator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.excavator.Examples.assertKilo;

import org.boomwright.excavator.bearing.BearingLoads;
import org.boomwright.excavator.bearing.LoadRule;
import org.boomwright.excavator.bearing.MountedBearing;
import org.junit.jupiter.api.Test;

/** The publication's two worked poses, against an independent calculation from the same data. */
class ReferencePosesTest {
    private final Excavator backhoe = Examples.machine("E");
    private final Dig backhoeDig = dig(backhoe, Examples.degrees(-25.64, -97.82, -5.66), 43.33);

    @Test
    void backhoeTipAndLimits() {
        assertThat(backhoeDig.pose().tip().x()).isCloseTo(3.105, within(0.002));
        assertThat(backhoeDig.pose().tip().y()).isCloseTo(-2.994, within(0.002));
        assertKilo(backhoeDig.limits().stability(), 135.64, 0.2);
        assertKilo(backhoeDig.limits().boom(), 119.44, 0.2);
        assertKilo(backhoeDig.limits().stick(), 129.50, 0.2);
        assertKilo(backhoeDig.limits().bucket(), 136.75, 0.2);
        assertThat(backhoeDig.limits().governing()).isEqualTo(Limit.BOOM);
    }

    @Test
    void backhoeBearingLoadsWithAndWithoutTheToothForce() {
        BearingLoads loads = Examples.mounted("AL10", backhoe).loads(backhoeDig.load());
        assertKilo(loads.equivalentForce(), 865.8, 0.2);
        assertKilo(loads.equivalentMoment(), 593.1, 0.2);

        DriveLayout noMesh = new DriveLayout(1, 15, 0, RingRatio.PUBLISHED, false);
        MountedBearing unmeshed = new MountedBearing(Examples.bearing("AL10"), noMesh, new LoadRule.RotheErde());
        assertKilo(unmeshed.loads(backhoeDig.load()).equivalentForce(), 423.2, 0.2);
    }

    @Test
    void shovelTipLimitsAndBearingLoads() {
        Excavator shovel = Examples.machine("B");
        Dig dig = dig(shovel, Examples.degrees(21.51, -121.25, 37.91), 300);
        assertThat(dig.pose().tip().x()).isCloseTo(5.671, within(0.002));
        assertThat(dig.pose().tip().y()).isCloseTo(-0.298, within(0.002));
        assertKilo(dig.limits().stability(), 895.9, 0.2);
        assertKilo(dig.limits().boom(), 819.4, 0.2);
        assertKilo(dig.limits().stick(), 1834.6, 0.2);
        assertKilo(dig.limits().bucket(), 567.3, 0.2);
        BearingLoads loads = Examples.mounted("AL6", shovel).loads(dig.load());
        assertKilo(loads.equivalentForce(), 2705.3, 0.2);
        assertKilo(loads.equivalentMoment(), 5281.2, 0.2);
        assertThat(dig.pose().lengths().stick()).isCloseTo(2.271, within(0.001));
    }

    @Test
    void inaRuleScalesTheAxialForceAndTheMomentAlike() {
        MountedBearing ina =
                new MountedBearing(Examples.bearing("AL10"), backhoe.driveLayout(), new LoadRule.Ina(1.25, 1.1, 1.2));
        BearingLoads loads = ina.loads(new Wrench(30e3, -200e3, 40e3, 300e3, 0, -400e3));
        assertKilo(loads.equivalentForce(), 330, 1e-9);
        assertKilo(loads.equivalentMoment(), 825, 1e-9);
        assertKilo(loads.radial(), 50, 1e-9);
        assertThat(loads.eccentricity(ina.bearing())).isCloseTo(1000 / 211.0, within(1e-9));
    }

    private static Dig dig(Excavator machine, JointAngles angles, double direction) {
        return Dig.of(machine.pose(angles).orElseThrow(), Heading.ALONG, Math.toRadians(direction));
    }
}
