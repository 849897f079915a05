package org.boomwright.loader.measures;

import static org.boomwright.decision.Criterion.Goal.MAX;
import static org.boomwright.decision.Criterion.Goal.MIN;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.boomwright.decision.Criterion;
import org.boomwright.loader.Operation;
import org.boomwright.loader.checks.OperatingChecks;
import org.boomwright.loader.criteria.Levelling;
import org.boomwright.loader.ride.RideModel;

/**
 * Everything that is measured on a loader: the criteria, then the figures of its data sheet. Searches, tables, filters and
 * rankings loop over these, and files store them by key. A value is always in the unit named here.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Measure {
    LEVELLING(
            new Heading("K1", "Levelling error", "°", 3, MIN),
            Use.CRITERION,
            Scale.TILT,
            "How far a full bucket tilts from its carry angle on the way up, on average. Less tilt spills less.",
            on -> Levelling.error(on.range())),
    DIGGING_FORCE(
            new Heading("K2", "Digging force", "kN", 2, MAX),
            Use.CRITERION,
            Scale.FORCE,
            "The force that the cutting edge can exert, averaged over the poses and directions that matter in digging.",
            on -> on.diggingForce().directed() / 1e3),
    FRICTION(
            new Heading("K3", "Friction loss", "W", 0, MIN),
            Use.CRITERION,
            Scale.WIDE,
            "The power lost in the joints during a dig, lift and dump. Less loss means less fuel and wear.",
            on -> on.cycle().frictionPower()),
    CYCLE_TIME(
            new Heading("K4", "Cycle time", "s", 2, MIN),
            Use.CRITERION,
            Scale.TIME,
            "How long the pump takes to dig, lift and dump once. A shorter time loads more in an hour.",
            on -> on.cycle().time()),
    MASS(
            new Heading("K5", "Mass", "kg", 0, MIN),
            Use.CRITERION,
            Scale.WIDE,
            "The steel that boom, levers, links, pins and cylinders need to carry the digging forces.",
            on -> on.mass().total()),
    RIDE(
            new Heading("K6", "Ride", "m·s", 5, MIN),
            Use.CRITERION,
            Scale.RIDE,
            "How much the rear axle bounces when the loaded boom starts and stops. Less is calmer for the driver.",
            on -> RideModel.score(on.loader(), on.resolution())),
    PARALLEL_LIFT(
            new Heading("K7", "Parallel-lift error", "°", 2, MIN),
            Use.WITH_FORKS,
            Scale.TILT,
            "How far forks tilt at worst when they are lifted from level on the ground. Less keeps a pallet steadier.",
            on -> Math.toDegrees(Forks.tilt(on.range()))),
    LEAST_TORQUE(
            new Heading("K8", "Least torque", "kN·m", 1, MAX),
            Use.WITH_FORKS,
            Scale.WIDE,
            "The torque with which the linkage holds forks level, at the weakest height. More carries longer loads.",
            on -> Forks.leastTorque(on.loader()) / 1e3),
    PLAIN_FORCE(
            new Heading("K2_plain", "Unweighted digging force", "kN", 2, MAX),
            Use.DETAIL,
            Scale.FORCE,
            "The digging force with no pose or direction preferred.",
            on -> on.diggingForce().plain() / 1e3),
    COST(
            new Heading("cost", "Cost", "€", 0, MIN),
            Use.IF_CHOSEN,
            Scale.WIDE,
            "What the steel, pins and cylinders of boom and linkage cost for one machine, at the study's prices.",
            on -> Cost.of(on).total()),
    OPERATING_MASS(
            new Heading("mass_kg", "Operating mass", "kg", 0, MIN),
            "The whole machine with its cylinders, without a load.",
            on -> on.sheet().operatingMass()),
    HINGE_HEIGHT(
            new Heading("hinge_height_mm", "Hinge height", "mm", 0, MAX),
            "How high the bucket's hinge gets.",
            on -> on.dumped().o4().y() * 1e3),
    DUMP_CLEARANCE(
            new Heading("dump_clearance_mm", "Dump clearance", "mm", 0, MAX),
            "The height of the cutting edge, dumped at the top.",
            on -> on.dumped().ow().y() * 1e3),
    REACH(
            new Heading("reach_mm", "Reach", "mm", 0, MAX),
            "How far the cutting edge is ahead of the front tyres, dumped at the top.",
            on -> on.sheet().reach(on.dumped()) * 1e3),
    ROLLBACK_AT_GROUND(
            new Heading("rollback_ground_deg", "Rollback at the ground", "°", 1, MAX),
            "How far the bucket rolls back before it is lifted.",
            on -> Math.toDegrees(
                    on.range().rolledBack(on.range().keyPoses().ground()).floorAngle())),
    DUMP_ANGLE(
            new Heading("dump_angle_deg", "Largest dump angle", "°", 1, MAX),
            "How far the bucket can tip at the top.",
            on -> -Math.toDegrees(on.sheet().fullDump().floorAngle())),
    SPILL(
            new Heading("spill_deg", "Spill angle", "°", 1, MIN),
            Use.FIGURE,
            Scale.TILT,
            "How far a full bucket tilts from its carry angle on the way up, at worst.",
            on -> Math.toDegrees(OperatingChecks.spill(on.range()))),
    RETURN_TO_DIG(
            new Heading("return_to_dig_deg", "Return to dig", "°", 1, MAX),
            Use.FIGURE,
            Scale.SIGNED_ANGLE,
            "The floor's angle when the bucket is lowered from the required dump angle to the ground. At zero it is ready to dig.",
            on -> Math.toDegrees(on.sheet().returnToDig(on.dumped()).orElse(Double.NaN))),
    BREAKOUT(
            new Heading("breakout_kN", "Breakout force, bucket circuit", "kN", 1, MAX),
            "What the bucket cylinder lifts just behind the cutting edge, as brochures state it.",
            on -> on.sheet().breakout().bucket() / 1e3),
    LIFT_CAPACITY(
            new Heading("lift_capacity_kg", "Lift capacity", "kg", 0, MAX),
            "The load that the cylinders hold at the weakest point of the lift.",
            on -> on.sheet().hydraulicCapacity()),
    STRAIGHT_TIPPING(
            new Heading("tipping_straight_kg", "Tipping load, straight", "kg", 0, MAX),
            "The least load in the bucket that lifts the rear wheels.",
            on -> on.sheet().straightTippingLoad().orElse(Double.NaN)),
    TURNED_TIPPING(
            new Heading("tipping_turn_kg", "Tipping load, full turn", "kg", 0, MAX),
            "The least load in the bucket that lifts the rear wheels at full steering lock.",
            on -> on.sheet().articulatedTippingLoad().orElse(Double.NaN)),
    RATED_LOAD(
            new Heading("rated_load_kg", "Rated load", "kg", 0, MAX),
            "Half the tipping load at full turn.",
            on -> on.sheet().ratedLoad().orElse(Double.NaN)),
    LIFT_TIME(
            new Heading("raise_s", "Lift time", "s", 2, MIN),
            "How long the pump takes to raise a full bucket from digging depth to the top.",
            on -> on.cycle().time(Operation.LIFT)),
    DUMP_TIME(
            new Heading("dump_s", "Dump time", "s", 2, MIN),
            "How long the pump takes to dump at the top.",
            on -> on.cycle().time(Operation.DUMP)),
    FORKS_SAE(
            new Heading("forks_sae_kg", "Fork rating, SAE J1197", "kg", 0, MAX),
            "Half the forks' tipping load at full turn with the load at mid-tine, or what the cylinders hold.",
            on -> Forks.rating(on.loader(), Forks.Rating.SAE).load()),
    FORKS_ROUGH(
            new Heading("forks_rough_kg", "Fork rating, EN 474-3 rough ground", "kg", 0, MAX),
            "60 % of the forks' tipping load at full turn with the load at 500 mm, or what the cylinders hold.",
            on -> Forks.rating(on.loader(), Forks.Rating.ROUGH).load()),
    FORKS_FIRM(
            new Heading("forks_firm_kg", "Fork rating, EN 474-3 firm ground", "kg", 0, MAX),
            "80 % of the forks' tipping load at full turn with the load at 500 mm, or what the cylinders hold.",
            on -> Forks.rating(on.loader(), Forks.Rating.FIRM).load()),
    DESIGN_MASS(
            new Heading("design_mass_kg", "Design mass", "kg", 0, MIN),
            "The steel of boom, levers, links, pins and cylinders, each sized for its own worst load.",
            on -> on.designMass().total());

    /** What a study is ranked on unless it chooses otherwise. */
    public static final List<Measure> BASIC = usedAs(Use.CRITERION);

    /** K1…K8. */
    public static final List<Measure> CRITERIA = usedAs(Use.CRITERION, Use.WITH_FORKS);

    /** What a study may be ranked on. */
    public static final List<Measure> CHOOSABLE = usedAs(Use.CRITERION, Use.WITH_FORKS, Use.IF_CHOSEN, Use.FIGURE);

    /** What every evaluation finds and every run stores, beside the study's other criteria. */
    public static final List<Measure> SCORED = usedAs(Use.CRITERION, Use.WITH_FORKS, Use.DETAIL);

    /** The data sheet's, which are found on demand. */
    public static final List<Measure> FIGURES = usedAs(Use.FIGURE);

    /** What stands over its column in a table. */
    private record Heading(String key, String name, String unit, int decimals, Criterion.Goal goal) {}

    private enum Use {
        CRITERION,
        WITH_FORKS,
        DETAIL,
        IF_CHOSEN,
        FIGURE
    }

    private final Criterion criterion;
    private final int decimals;
    private final Use use;
    private final Scale scale;
    private final ToDoubleFunction<Scoring> method;

    Measure(Heading heading, String explanation, ToDoubleFunction<Scoring> method) {
        this(heading, Use.FIGURE, Scale.FIGURE, explanation, method);
    }

    Measure(Heading heading, Use use, Scale scale, String explanation, ToDoubleFunction<Scoring> method) {
        this.criterion =
                new Criterion(heading.key, heading.name, heading.unit, heading.goal, explanation, scale.span());
        this.decimals = heading.decimals;
        this.use = use;
        this.scale = scale;
        this.method = method;
    }

    /** Among those that a study may be ranked on, in any letter case. */
    public static Optional<Measure> choosable(String key) {
        return CHOOSABLE.stream()
                .filter(measure -> measure.key().equalsIgnoreCase(key))
                .findFirst();
    }

    /** The symbol of a criterion, and the column in files. */
    public String key() {
        return criterion.id();
    }

    public String plainName() {
        return criterion.name();
    }

    /** A criterion's symbol and name, such as "K1 Levelling error"; a figure's name alone. */
    public String label() {
        return criterion.label();
    }

    public String unit() {
        return criterion.unit();
    }

    /** How many decimals tell two variants apart. */
    public int decimals() {
        return decimals;
    }

    public String explanation() {
        return criterion.description();
    }

    public boolean maximised() {
        return criterion.goal() == MAX;
    }

    public Scale scale() {
        return scale;
    }

    /** As the expert panel and the ranking see it. */
    public Criterion criterion() {
        return criterion;
    }

    /** Whether a value is worse than a cap allows. One that does not exist is. */
    public boolean misses(double value, double cap) {
        return !(maximised() ? value >= cap : value <= cap);
    }

    /**
     * As it is searched and ranked on. Some figures are the same for every linkage of a machine, and their rounding noise
     * must not decide anything.
     */
    double settled(double value) {
        double steps = Math.pow(10, decimals + 2);
        return use == Use.FIGURE ? Math.rint(value * steps) / steps : value;
    }

    /** NaN where it does not exist. */
    double of(Scoring scoring) {
        return method.applyAsDouble(scoring);
    }

    private static List<Measure> usedAs(Use... uses) {
        return Arrays.stream(values())
                .filter(measure -> List.of(uses).contains(measure.use))
                .toList();
    }
}
