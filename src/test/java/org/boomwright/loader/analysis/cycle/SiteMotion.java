package org.boomwright.loader.analysis.cycle;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;

/** Where every mass is on the site, found by dead reckoning from the samples' positions alone. */
final class SiteMotion {
    private final Loader loader;
    private final List<CycleSample> samples;
    private final double[] heading;
    private final Vec2[] joint;

    SiteMotion(Loader loader, List<CycleSample> samples) {
        this.loader = loader;
        this.samples = samples;
        Machine machine = loader.study().machine();
        heading = new double[samples.size()];
        joint = new Vec2[samples.size()];
        joint[0] = Vec2.ZERO;
        Vec2 frontAxle = new Vec2(machine.frontAxleX(), 0);
        for (int index = 1; index < samples.size(); index++) {
            CycleSample before = samples.get(index - 1);
            CycleSample now = samples.get(index);
            double driven = now.travel() - before.travel();
            double bend = (before.articulation() + now.articulation()) / 2;
            heading[index] = heading[index - 1]
                    + Dynamics.yawRate(machine, bend, driven, now.articulation() - before.articulation());
            frontAxle = frontAxle.plus(Vec2.polar(driven, (heading[index - 1] + heading[index]) / 2));
            joint[index] = frontAxle.minus(Vec2.polar(machine.frontAxleX(), heading[index]));
        }
    }

    /** The largest gap, at any time, between the drives' work and where it went, as a share of all their work. */
    double worstEnergyMiss() {
        double step = samples.get(1).time();
        ToDoubleFunction<CycleSample> power =
                sample -> sample.power(Drive.BOOM) + sample.power(Drive.BUCKET) + sample.chassisPower();
        double driveWork = 0;
        double pileWork = 0;
        double worstMiss = 0;
        for (int index = 1; index < samples.size(); index++) {
            CycleSample before = samples.get(index - 1);
            CycleSample now = samples.get(index);
            driveWork += step * (power.applyAsDouble(before) + power.applyAsDouble(now)) / 2;
            Vec2 edgeMove = now.pose().ow().minus(before.pose().ow()).plus(new Vec2(now.travel() - before.travel(), 0));
            pileWork -= before.resistance().plus(now.resistance()).dot(edgeMove) / 2;
            // Material that enters or leaves the bucket brings or takes its energy with it.
            pileWork -= (energy(index, now.payload())
                            - energy(index, before.payload())
                            + energy(index - 1, now.payload())
                            - energy(index - 1, before.payload()))
                    / 2;
            worstMiss =
                    Math.max(worstMiss, Math.abs(driveWork - pileWork - energy(index, now.payload()) + energy(0, 0)));
        }
        return worstMiss / driveWork;
    }

    /** Kinetic plus potential. */
    private double energy(int index, double payload) {
        int from = Math.max(0, index - 1);
        int to = Math.min(samples.size() - 1, index + 1);
        double time = samples.get(to).time() - samples.get(from).time();
        List<Masses.Lump> lumps = loader.masses().all(samples.get(index).pose(), payload);
        List<Masses.Lump> earlier = loader.masses().all(samples.get(from).pose(), payload);
        List<Masses.Lump> later = loader.masses().all(samples.get(to).pose(), payload);
        double energy = 0;
        for (int part = 0; part < lumps.size(); part++) {
            Masses.Lump lump = lumps.get(part);
            double level = plan(to, later.get(part)).distanceTo(plan(from, earlier.get(part))) / time;
            double rising = (later.get(part).at().y() - earlier.get(part).at().y()) / time;
            double turning = (angle(to, lump) - angle(from, lump)) / time;
            energy += lump.mass() * (Gravity.G * lump.at().y() + (level * level + rising * rising) / 2)
                    + lump.inertia() * turning * turning / 2;
        }
        return energy;
    }

    private Vec2 plan(int index, Masses.Lump lump) {
        return joint[index].plus(Vec2.polar(
                lump.at().x(), lump.carrier() == Masses.Carrier.REAR_FRAME ? angle(index, lump) : heading[index]));
    }

    private double angle(int index, Masses.Lump lump) {
        CycleSample sample = samples.get(index);
        return switch (lump.carrier()) {
            case REAR_FRAME -> heading[index] - sample.articulation();
            case FRONT_FRAME -> heading[index];
            case BOOM, ROCKER -> sample.pose().boomAngle();
            case BUCKET -> sample.pose().floorAngle();
        };
    }
}
