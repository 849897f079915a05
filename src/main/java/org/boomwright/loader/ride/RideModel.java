package org.boomwright.loader.ride;

import java.util.Arrays;
import java.util.List;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Masses;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Travel;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.numerics.Matrices;

/**
 * Small oscillations about one pose, in four coordinates: heave of the rear axle, heave of the front axle, boom angle
 * θ3 and bucket angle θ4. The chassis pitches about the rear axle's centre.
 */
public final class RideModel {
    private static final int COORDINATES = 4;
    private static final int AXLES = 2;
    private static final int REAR = 0;
    private static final int FRONT = 1;
    private static final int BOOM = 2;
    private static final int BUCKET = 3;
    /** Enough for the sum of |q1| to be within about 0.05 % of its integral. */
    private static final double SAMPLES_PER_PERIOD = 32;

    private static final double DRAFT_SAMPLES_PER_PERIOD = 16;

    private static final int MOST_SAMPLES = 100_000;
    private static final int FEWEST_SHOWN = 1200;
    private static final double BRAKING_SPEED = 2;
    private static final double BRAKING_TIME = 1.5;

    private final Loader loader;
    private final Pose pose;
    private final double[][] mass = new double[COORDINATES][COORDINATES];
    private final double[][] damping = new double[COORDINATES][COORDINATES];
    private final double[][] stiffness = new double[COORDINATES][COORDINATES];
    private final double[] forcePerDeceleration = new double[COORDINATES];

    public RideModel(Loader loader, Pose pose, double payload) {
        this.loader = loader;
        this.pose = pose;
        loader.masses().all(pose, payload).forEach(this::addMass);
        CriteriaSettings.Ride tyres = loader.study().criteria().ride();
        for (int axle : new int[] {REAR, FRONT}) {
            stiffness[axle][axle] = tyres.tyreStiffness();
            damping[axle][axle] = tyres.tyreDamping();
        }
        for (Drive drive : Drive.values()) {
            addSquare(stiffness, extension(drive), oilStiffness(drive));
            addSquare(damping, extension(drive), oilDamping(drive));
        }
    }

    /** K6: the integral of the rear axle's |heave| while the loaded boom starts from the carry pose and stops. */
    public static double score(Loader loader) {
        return score(loader, Resolution.FULL);
    }

    public static double score(Loader loader, Resolution resolution) {
        double samples = resolution == Resolution.DRAFT ? DRAFT_SAMPLES_PER_PERIOD : SAMPLES_PER_PERIOD;
        CriteriaSettings.Ride test = loader.study().criteria().ride();
        RideModel model = new RideModel(
                loader, loader.range().carriedLift().get(0), loader.study().payload());
        double step = Math.max(model.axlePeriod() / samples, test.duration() / MOST_SAMPLES);
        return new Oscillator(model.mass, model.damping, model.stiffness, model.forcing(Excitation.BOOM))
                .areaOfFirst(Math.min(test.stopAfter(), test.duration()), test.duration(), step);
    }

    /** The undamped modes from the slowest up: four on elastic cylinders, two on rigid ones. */
    public List<Mode> modes(boolean rigidCylinders) {
        int size = rigidCylinders ? AXLES : COORDINATES;
        return Mode.of(corner(mass, size), corner(damping, size), corner(stiffness, size));
    }

    /** The motion from rest, over the duration of the study's ride test. */
    public RideResponse response(Excitation excitation, boolean rigidCylinders) {
        CriteriaSettings.Ride test = loader.study().criteria().ride();
        double forcedTime = excitation == Excitation.BRAKING ? BRAKING_TIME : test.stopAfter();
        double wanted = test.duration() / axlePeriod() * SAMPLES_PER_PERIOD;
        int steps = (int) Math.max(FEWEST_SHOWN, Math.min(MOST_SAMPLES, wanted));
        double step = test.duration() / steps;
        double[][] history = rigidCylinders
                ? rigidHistory(excitation, forcedTime, step, steps)
                : new Oscillator(mass, damping, stiffness, forcing(excitation)).history(forcedTime, step, steps);
        return new RideResponse(step, forcedTime, history);
    }

    /**
     * Rigid cylinders dictate θ3 and θ4, whose sudden start kicks the chassis. Adding that recoil to the axles'
     * coordinates removes the kick from the equations, and it is taken off again afterwards.
     */
    private double[][] rigidHistory(Excitation excitation, double forcedTime, double step, int steps) {
        double boomRate = pistonSpeed(excitation, Drive.BOOM) / pose.lever(Drive.BOOM);
        double bucketRate =
                (pistonSpeed(excitation, Drive.BUCKET) - pose.couplingLever() * boomRate) / pose.lever(Drive.BUCKET);
        double[] momentum = Arrays.copyOf(Matrices.product(mass, new double[] {0, 0, boomRate, bucketRate}), AXLES);
        double[] recoil = Matrices.product(Matrices.inverseOfPositiveDefinite(corner(mass, AXLES)), momentum);
        Oscillator.Forcing forcing = excitation == Excitation.BRAKING
                ? new Oscillator.Forcing(Arrays.copyOf(forcing(excitation).steady(), AXLES), new double[AXLES])
                : new Oscillator.Forcing(scaled(recoil, damping[REAR][REAR]), scaled(recoil, stiffness[REAR][REAR]));
        double[][] axles = new Oscillator(
                        corner(mass, AXLES), corner(damping, AXLES), corner(stiffness, AXLES), forcing)
                .history(forcedTime, step, steps);
        double[][] history = {axles[REAR], axles[FRONT], new double[steps + 1], new double[steps + 1]};
        for (int index = 0; index <= steps; index++) {
            double moved = Math.min(index * step, forcedTime);
            history[REAR][index] -= recoil[REAR] * moved;
            history[FRONT][index] -= recoil[FRONT] * moved;
            history[BOOM][index] = boomRate * moved;
            history[BUCKET][index] = bucketRate * moved;
        }
        return history;
    }

    /** The spring rate of all cylinders of a drive, from the oil on both sides of their pistons. */
    public double oilStiffness(Drive drive) {
        Cylinder cylinder = loader.design().cylinder(drive);
        Hydraulics hydraulics = loader.study().hydraulics();
        Travel travel = loader.range().travel(drive);
        double length = pose.cylinderLength(drive);
        double line = hydraulics.lineVolume(drive);
        double piston = cylinder.pistonArea();
        double annulus = cylinder.annulusArea();
        return loader.study().machine().cylinders(drive)
                * hydraulics.bulkModulus()
                * (piston * piston / (piston * Math.max(0, length - travel.shortest()) + line)
                        + annulus * annulus / (annulus * Math.max(0, travel.longest() - length) + line));
    }

    private Oscillator.Forcing forcing(Excitation excitation) {
        if (excitation == Excitation.BRAKING) {
            return new Oscillator.Forcing(
                    scaled(forcePerDeceleration, BRAKING_SPEED / BRAKING_TIME), new double[COORDINATES]);
        }
        Drive drive = excitation == Excitation.BOOM ? Drive.BOOM : Drive.BUCKET;
        double speed = pistonSpeed(excitation, drive);
        return new Oscillator.Forcing(
                scaled(extension(drive), oilDamping(drive) * speed),
                scaled(extension(drive), oilStiffness(drive) * speed));
    }

    /** How fast a drive's free length grows. The boom rises; the bucket tips forward. */
    private double pistonSpeed(Excitation excitation, Drive drive) {
        CriteriaSettings.Ride test = loader.study().criteria().ride();
        double speed =
                Math.copySign(test.pistonSpeed().orElse(test.boomSpeed() * pose.lever(drive)), pose.lever(drive));
        return switch (excitation) {
            case BOOM -> drive == Drive.BOOM ? speed : 0;
            case BUCKET -> drive == Drive.BUCKET ? -speed : 0;
            case BRAKING -> 0;
        };
    }

    private double oilDamping(Drive drive) {
        return loader.pushArea(drive) * loader.study().hydraulics().dampingPerPistonArea();
    }

    /** The period of the faster axle if it bounced alone, which the modes that move the axles stay near or above. */
    private double axlePeriod() {
        return Angles.TURN * Math.sqrt(Math.min(mass[REAR][REAR], mass[FRONT][FRONT]) / stiffness[REAR][REAR]);
    }

    private double[] extension(Drive drive) {
        return drive == Drive.BOOM
                ? new double[] {0, 0, pose.lever(Drive.BOOM), 0}
                : new double[] {0, 0, pose.couplingLever(), pose.lever(Drive.BUCKET)};
    }

    /** The levers' own small swing is neglected: their masses turn with the boom. */
    private void addMass(Masses.Lump lump) {
        Machine machine = loader.study().machine();
        boolean onBucket = lump.carrier() == Masses.Carrier.BUCKET;
        boolean onBoom = onBucket || lump.carrier() == Masses.Carrier.BOOM || lump.carrier() == Masses.Carrier.ROCKER;
        double pitch = 1 / machine.wheelbase();
        double[] turn = {-pitch, pitch, onBoom ? 1 : 0, onBucket ? 1 : 0};
        Vec2 rearAxle = new Vec2(machine.rearAxleX(), machine.wheelRadius());
        double[] forward = new double[COORDINATES];
        double[] upward = {1, 0, 0, 0};
        for (int coordinate = 0; coordinate < COORDINATES; coordinate++) {
            Vec2 arm = lump.at().minus(coordinate == BUCKET ? pose.o4() : coordinate == BOOM ? pose.o3() : rearAxle);
            forward[coordinate] -= turn[coordinate] * arm.y();
            upward[coordinate] += turn[coordinate] * arm.x();
            forcePerDeceleration[coordinate] += lump.mass() * forward[coordinate];
        }
        // The brakes act at the ground, a wheel's radius below the centre of pitch.
        forcePerDeceleration[REAR] += lump.mass() * machine.wheelRadius() * pitch;
        forcePerDeceleration[FRONT] -= lump.mass() * machine.wheelRadius() * pitch;
        addSquare(mass, forward, lump.mass());
        addSquare(mass, upward, lump.mass());
        addSquare(mass, turn, lump.inertia());
    }

    private static void addSquare(double[][] matrix, double[] vector, double factor) {
        for (int row = 0; row < COORDINATES; row++) {
            for (int column = 0; column < COORDINATES; column++) {
                matrix[row][column] += factor * vector[row] * vector[column];
            }
        }
    }

    private static double[][] corner(double[][] matrix, int size) {
        return Arrays.stream(matrix, 0, size)
                .map(row -> Arrays.copyOf(row, size))
                .toArray(double[][]::new);
    }

    private static double[] scaled(double[] vector, double factor) {
        double[] scaled = new double[vector.length];
        Arrays.setAll(scaled, index -> vector[index] * factor);
        return scaled;
    }
}
