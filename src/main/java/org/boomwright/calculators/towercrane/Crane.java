package org.boomwright.calculators.towercrane;

import static org.boomwright.geometry.Gravity.G;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Drive, platform, tower head and jib in a chain of three damped torsion springs, with a load that swings
 * tangentially. Everything is referred to the slewing axis.
 *
 * @param inertia of the four masses
 * @param resistance the friction torque on each mass
 * @param carrier the index of the mass that the load pulls on
 */
record Crane(
        double[] inertia,
        double[] stiffness,
        double[] damping,
        double[] resistance,
        int carrier,
        double loadMass,
        double outreach,
        double ropeLength) {
    static final int MASSES = 4;
    static final int LINKS = 3;

    double craneInertia() {
        return Arrays.stream(inertia).sum();
    }

    double totalInertia() {
        return craneInertia() + loadMass * outreach * outreach;
    }

    /**
     * The squares of the undamped angular frequencies with the drive free, ascending. They are found for the three
     * twists and the swing rather than for the five angles, which leaves the rigid turning and its zero root out.
     */
    double[] eigenvalues() {
        RealMatrix inverseMass = MatrixUtils.createRealMatrix(MASSES + 1, MASSES + 1);
        RealMatrix springs = MatrixUtils.createRealMatrix(LINKS + 1, MASSES + 1);
        for (int mass = 0; mass < MASSES; mass++) {
            inverseMass.setEntry(mass, mass, 1 / inertia[mass]);
        }
        double lever = outreach / ropeLength;
        inverseMass.setEntry(carrier, MASSES, lever / inertia[carrier]);
        inverseMass.setEntry(MASSES, carrier, lever / inertia[carrier]);
        inverseMass.setEntry(
                MASSES, MASSES, lever * lever / inertia[carrier] + 1 / (loadMass * ropeLength * ropeLength));
        for (int link = 0; link < LINKS; link++) {
            springs.setEntry(link, link, Math.sqrt(stiffness[link]));
            springs.setEntry(link, link + 1, -Math.sqrt(stiffness[link]));
        }
        springs.setEntry(LINKS, MASSES, Math.sqrt(loadMass * G * ropeLength));
        RealMatrix dynamic = springs.multiply(inverseMass).multiply(springs.transpose());
        RealMatrix symmetric = dynamic.add(dynamic.transpose()).scalarMultiply(0.5);
        return Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
                .sorted()
                .toArray();
    }

    /** How long a start must be followed to meet its peaks: until the crane is up to speed, and for one more swing. */
    double timeToPeaks(Drive drive) {
        double swing = 2 * Math.PI * Math.sqrt(ropeLength / G);
        if (drive instanceof Drive.Ramp ramp && starts(drive)) {
            return swing
                    + Math.max(
                            ramp.rampTime(),
                            totalInertia() * ramp.targetSpeed() / (drive.torqueLimit() - totalResistance()));
        }
        return swing;
    }

    boolean starts(Drive drive) {
        double standstill = drive instanceof Drive.Ramp ramp ? ramp.torque(ramp.rampTime(), 0) : drive.torqueLimit();
        return standstill > totalResistance();
    }

    double totalResistance() {
        return Arrays.stream(resistance).sum();
    }

    Crane withLoadAtTip() {
        return new Crane(inertia, stiffness, damping, resistance, MASSES - 1, loadMass, outreach, ropeLength);
    }

    /** The swing frequency in hertz if the crane were rigid. */
    double rigidSwingFrequency() {
        return Math.sqrt(G / ropeLength * totalInertia() / craneInertia()) / (2 * Math.PI);
    }

    /** The small peak swing of a rigid crane without resistance under a constant torque. */
    double rigidPeakSwing(double torque) {
        return 2 * outreach * torque / (G * totalInertia());
    }
}
