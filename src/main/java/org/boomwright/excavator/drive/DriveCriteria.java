package org.boomwright.excavator.drive;

import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Criterion.Goal;
import org.boomwright.decision.DecisionMatrix;

/** What slewing drives are ranked by. Each set of hardware is judged at its {@link HardwareSet#workingPoint}. */
public final class DriveCriteria {
    public static final Criterion MASS = new Criterion(
            "K1",
            "Drive mass",
            "kg",
            Goal.MIN,
            "What the pump, the motors and the gearboxes weigh together. Lighter parts usually cost less and are easier"
                    + " to fit.",
            null);
    public static final Criterion EFFICIENCY = new Criterion(
            "K2",
            "Efficiency",
            "%",
            Goal.MAX,
            "How much of the engine's power really turns the machine. The rest heats the oil and burns fuel for nothing.",
            null);
    public static final Criterion STIFFNESS = new Criterion(
            "K3",
            "Stiffness",
            "MN·m/rad",
            Goal.MAX,
            "How firmly the drive holds the machine when it stops turning. With a soft drive the bucket swings to and"
                    + " fro, and is harder to place.",
            null);
    public static final Criterion TORQUE_RESERVE = new Criterion(
            "K4",
            "Available torque",
            "% of required",
            Goal.MAX,
            "The turning effort that the drive can give, where 100 % is just enough. A reserve helps on a slope, with a"
                    + " heavy load, and as parts wear.",
            null);
    public static final Criterion PRESSURE = new Criterion(
            "K5",
            "Working pressure",
            "MPa",
            Goal.MIN,
            "The oil pressure that the drive needs. Pumps, motors, hoses and seals last longer at a lower pressure.",
            null);

    public static final List<Criterion> ALL = List.of(MASS, EFFICIENCY, STIFFNESS, TORQUE_RESERVE, PRESSURE);

    private DriveCriteria() {}

    /** In the order and the units of {@link #ALL}; the mass is NaN where the pump's is not known. */
    public static double[] values(HardwareSet set, DriveTask task, Elasticity elasticity) {
        DriveVariant variant = set.workingPoint(task);
        return new double[] {
            set.hardware().mass(task.drives()).orElse(Double.NaN),
            100 * variant.efficiency(),
            elasticity.slewStiffness(set.hardware(), task) / 1e6,
            100 * variant.slewTorque() / task.torque(),
            variant.pressure() / 1e6
        };
    }

    /** Leaves out sets that exceed a rating, and those of unknown mass, since any guess would decide a rank. */
    public static DecisionMatrix matrix(DriveResult result, Elasticity elasticity) {
        return new DecisionMatrix(
                ALL,
                result.sets().stream()
                        .filter(set -> set.hardware().pump().mass().isPresent())
                        .filter(set -> set.withinRatings(result.task()))
                        .map(set -> new DecisionMatrix.Row(set.id(), values(set, result.task(), elasticity)))
                        .toList());
    }
}
