package org.boomwright.calculators.mounts;

import java.util.Arrays;
import org.boomwright.calculators.Roots;
import org.boomwright.hydraulics.Cylinder;

/** Fits cylinders to one joint. */
final class Sizing {
    static final double COVERED = 1.000001;
    private static final double LARGEST_ARM_FACTOR = 10;

    private final Swing swing;
    private final Duty duty;
    private final double[] moments;
    private final double peakMoment;

    Sizing(Swing swing, Duty duty) {
        this.swing = swing;
        this.duty = duty;
        this.moments = Swing.SAMPLES.stream().mapToDouble(swing::moment).toArray();
        this.peakMoment = Arrays.stream(moments).map(Math::abs).max().orElseThrow();
    }

    Swing swing() {
        return swing;
    }

    Duty duty() {
        return duty;
    }

    double peakMoment() {
        return peakMoment;
    }

    /** Covers the load at both ends, and if asked to in mid-swing too. */
    Fit fit(Cylinder cylinder, boolean wholeSwing) {
        double factor = 1;
        boolean reachable = true;
        if (wholeSwing && utilisation(cylinder, mount(cylinder, 1)) > COVERED) {
            reachable = utilisation(cylinder, mount(cylinder, LARGEST_ARM_FACTOR)) <= 1;
            if (reachable) {
                factor = Roots.between(
                        tried -> utilisation(cylinder, mount(cylinder, tried)) - 1, 1, LARGEST_ARM_FACTOR);
            }
        }
        Mount mount = mount(cylinder, factor);
        return new Fit(this, cylinder, mount, factor, utilisation(cylinder, mount), reachable);
    }

    /** The moment that the cylinders can give, in the direction in which the load needs it. */
    double capacity(Cylinder cylinder, Mount mount, double share) {
        return duty.force(cylinder, swing.moment(share)) * mount.arm(share * swing.range());
    }

    private Mount mount(Cylinder cylinder, double armFactor) {
        return Mount.of(
                armFactor * neededArm(cylinder, moments[0]),
                armFactor * neededArm(cylinder, moments[moments.length - 1]),
                cylinder.deadLength(),
                swing.range());
    }

    private double neededArm(Cylinder cylinder, double moment) {
        return duty.loadFactor()
                * Math.max(Math.abs(moment), duty.leastEndShare() * peakMoment)
                / duty.force(cylinder, moment);
    }

    private double utilisation(Cylinder cylinder, Mount mount) {
        double highest = 0;
        for (int sample = 0; sample < moments.length; sample++) {
            double capacity =
                    duty.force(cylinder, moments[sample]) * mount.arm(Swing.SAMPLES.get(sample) * swing.range());
            highest = Math.max(highest, duty.loadFactor() * Math.abs(moments[sample]) / capacity);
        }
        return highest;
    }
}
