package org.boomwright.loader.sizing;

import static org.boomwright.loader.sizing.Similarity.rounded;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.geometry.Interval;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.hydraulics.Pump;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.SearchBox;
import org.boomwright.loader.Site;
import org.boomwright.loader.Structure;
import org.boomwright.loader.sizing.Fleet.Figure;

/**
 * Proposes a study from a brief. Forces, times and power follow the fleet's trends. Everything else is the reference
 * machine, with lengths scaled by the cube root of the mass and the bucket reshaped for its volume. The boom's key angles
 * stay those of the reference, so its search box, scaled alike, still holds linkages that work.
 *
 * @param referenceMass the operating mass of the reference machine, cylinders included
 */
public record Sizing(LoaderStudy reference, double referenceMass, Fleet fleet) {
    /** Buckets, as multiples of the fleet's usual volume, that can still be scaled from the reference's. */
    private static final Interval VOLUME_RATIOS = new Interval(0.4, 3);

    private static final double HEAVY_PAYLOAD_RATIO = 1.25;

    /** The search must find bores on both sides of the expected one. */
    private static final double USABLE_SHARE_OF_LARGEST_BORE = 0.85;

    /** The fleet's usual bucket for this mass, made larger or smaller so that it holds the usual payload. */
    public double usualVolume(double mass, double materialDensity) {
        double ratio = reference.site().materialDensity() / materialDensity;
        Interval safe = new Interval(1.1 * VOLUME_RATIOS.min(), 0.9 * VOLUME_RATIOS.max());
        return Double.parseDouble(
                Numbers.significant(fleet.trend(Figure.BUCKET_VOLUME).at(mass) * safe.clamp(ratio), 2));
    }

    /** The operating mass but for the cylinders, which only a variant has. */
    public static double massWithoutCylinders(Machine machine) {
        return machine.rearFrame().mass()
                + machine.frontFrame().mass()
                + 2 * machine.wheelMassPerAxle()
                + machine.boom().body().mass()
                + machine.bucket().body().mass()
                + machine.rockerMass()
                + machine.linkMass();
    }

    public Proposal propose(String name, Brief brief) {
        refuseOddBucket(brief);
        Similarity size = new Similarity(Math.cbrt(brief.mass() / referenceMass));
        Machine.Bucket bucket = bucket(size, brief.bucketVolume());
        Requirements requirements = requirements(size, brief, bucket);
        Fleet.Trend engine = fleet.trend(Figure.ENGINE_POWER);
        LoaderStudy study = new LoaderStudy(
                name,
                machine(size, bucket, requirements),
                requirements,
                hydraulics(size, engine.at(brief.mass()) / engine.at(referenceMass)),
                new Site(brief.materialDensity(), reference.site().adhesion()),
                structure(size),
                criteria(size, brief.mass()),
                searchBox(size),
                reference.catalogue());
        return new Proposal(brief, study, rounded(engine.at(brief.mass())), cautions(brief, study.machine()));
    }

    private void refuseOddBucket(Brief brief) {
        double usual = fleet.trend(Figure.BUCKET_VOLUME).at(brief.mass());
        if (!VOLUME_RATIOS.contains(brief.bucketVolume() / usual)) {
            throw new InputException(
                    Brief.VOLUME,
                    "must be between " + Numbers.plain(Math.ceil(usual * VOLUME_RATIOS.min() * 100) / 100) + " and "
                            + Numbers.plain(Math.floor(usual * VOLUME_RATIOS.max() * 100) / 100) + " m³ for a "
                            + Numbers.plain(brief.mass() / 1e3) + " t loader, whose usual bucket holds "
                            + Numbers.significant(usual, 2) + " m³");
        }
    }

    private List<String> cautions(Brief brief, Machine machine) {
        List<String> cautions = new ArrayList<>();
        if (brief.mass() < fleet.masses().min() || brief.mass() > fleet.masses().max()) {
            cautions.add("The production machines weigh "
                    + Numbers.significant(fleet.masses().min() / 1e3, 2) + " to "
                    + Numbers.significant(fleet.masses().max() / 1e3, 3) + " t, so their trends are extrapolated.");
        }
        double usualShare = reference.payload() / referenceMass;
        if (brief.payload() / brief.mass() > HEAVY_PAYLOAD_RATIO * usualShare) {
            cautions.add("A full bucket weighs " + Numbers.fixed(100 * brief.payload() / brief.mass(), 0)
                    + " % of the machine, against " + Numbers.fixed(100 * usualShare, 0)
                    + " % in the example. The loader may tip: choose a smaller bucket or a heavier machine.");
        }
        if (machine.bucketCylinders() > reference.machine().bucketCylinders()) {
            cautions.add("This size needs the largest cylinders of the built-in catalogue, so few linkages may be"
                    + " feasible. Add larger ones on the Machine page.");
        }
        return cautions;
    }

    /** As wide as the machine's size asks; its cross-section takes up the volume, with the hinge no higher for it. */
    private Machine.Bucket bucket(Similarity size, double volume) {
        Machine.Bucket model = reference.machine().bucket();
        double volumeRatio = volume / model.volume();
        Similarity section = bucketSection(size, volume);
        double floorAngle = Math.asin(Math.sin(model.floorAngle()) * size.factor() / section.factor());
        return new Machine.Bucket(
                section.length(model.length()),
                Math.toRadians(Math.rint(Math.toDegrees(floorAngle) * 100) / 100),
                volume,
                size.length(model.width()),
                // Plates are as thick as the machine is large, and as broad as the cross-section.
                section.body(model.body(), volumeRatio * size.factor() / section.factor()));
    }

    private Similarity bucketSection(Similarity size, double volume) {
        return new Similarity(Math.sqrt(volume / reference.machine().bucket().volume() / size.factor()));
    }

    private Requirements requirements(Similarity size, Brief brief, Machine.Bucket bucket) {
        Requirements model = reference.requirements();
        double hingeAtTop =
                model.dumpHeight() + edgeBelowHinge(reference.machine().bucket());
        // The same drive breaks out less with a longer bucket than the fleet's usual one.
        double usualArm =
                bucket(size, fleet.trend(Figure.BUCKET_VOLUME).at(brief.mass())).breakoutArm();
        double breakout =
                fleet.trend(Figure.BREAKOUT_FORCE).at(brief.mass()) * Math.min(1, usualArm / bucket.breakoutArm());
        return new Requirements(
                size.length(model.digDepth()),
                size.length(model.carryHeight()),
                model.carryAngle(),
                Similarity.toMillimetre(hingeAtTop * size.factor() - edgeBelowHinge(bucket)),
                model.dumpAngle(),
                time(Figure.LIFT_TIME, brief),
                time(Figure.DUMP_TIME, brief),
                time(Figure.LOWER_TIME, brief),
                rounded(breakout),
                Double.parseDouble(
                        Numbers.significant(breakout * model.breakoutTolerance() / model.breakoutForce(), 2)),
                model.bucklingSafety(),
                model.maxRodSpeed(),
                model.minTransmissionAngle());
    }

    private double edgeBelowHinge(Machine.Bucket bucket) {
        return bucket.length()
                * Math.sin(bucket.floorAngle() - reference.requirements().dumpAngle());
    }

    private double time(Figure figure, Brief brief) {
        return Math.rint(fleet.trend(figure).at(brief.mass()) * 10) / 10;
    }

    private Machine machine(Similarity size, Machine.Bucket bucket, Requirements requirements) {
        Machine model = reference.machine();
        double massRatio = Math.pow(size.factor(), 3);
        // The frames make up for a bucket that is lighter or heavier than in proportion, to keep the operating mass.
        double frames = model.rearFrame().mass() + model.frontFrame().mass();
        double frameRatio = massRatio
                + (massRatio * model.bucket().body().mass() - bucket.body().mass()) / frames;
        return new Machine(
                size.point(model.boomPivot()),
                size.length(model.frontAxleX()),
                size.length(model.rearAxleX()),
                size.length(model.wheelRadius()),
                size.grown(model.wheelMassPerAxle(), 3),
                size.length(model.widthOverTyres()),
                size.length(model.tyreWidth()),
                size.body(model.rearFrame(), frameRatio),
                size.body(model.frontFrame(), frameRatio),
                new Machine.Boom(
                        size.length(model.boom().length()),
                        size.body(model.boom().body(), massRatio)),
                bucket,
                size.grown(model.rockerMass(), 3),
                size.grown(model.linkMass(), 3),
                model.boomCylinders(),
                bucketCylinders(size, requirements.breakoutForce() * bucket.breakoutArm()));
    }

    /** More than the reference has, where the breakout moment would need a bore near the catalogue's largest. */
    private int bucketCylinders(Similarity size, double breakoutMoment) {
        double lever = size.factor()
                * reference.searchBox().range(Parameter.BUCKET_ARM).at(0.5);
        double area = breakoutMoment / lever / reference.hydraulics().workingPressure();
        double largest = reference.catalogue().cylinders().stream()
                .mapToDouble(Cylinder::pistonArea)
                .max()
                .orElseThrow();
        double usable = largest * USABLE_SHARE_OF_LARGEST_BORE * USABLE_SHARE_OF_LARGEST_BORE;
        return Math.max(reference.machine().bucketCylinders(), (int) Math.ceil(area / usable));
    }

    private Hydraulics hydraulics(Similarity size, double powerRatio) {
        Hydraulics model = reference.hydraulics();
        Pump pump = model.pump();
        return new Hydraulics(
                model.workingPressure(),
                model.holdingPressure(),
                new Pump(
                        rounded(pump.power() * powerRatio),
                        pump.regulationStart(),
                        pump.regulationEnd(),
                        pump.volumetricEfficiency(),
                        pump.mechanicalEfficiency()),
                model.bulkModulus(),
                size.grown(model.boomLineVolume(), 3),
                size.grown(model.bucketLineVolume(), 3),
                model.dampingPerPistonArea());
    }

    private Structure structure(Similarity size) {
        Structure model = reference.structure();
        return new Structure(
                model.steelDensity(),
                model.youngModulus(),
                model.rodYield(),
                model.allowedStress(),
                size.length(model.boomSectionHeight()),
                size.length(model.rockerSectionHeight()),
                model.pinFriction(),
                model.bushLengthRatio(),
                model.pinBearing(),
                model.pinShear(),
                model.pinBending());
    }

    /** Tyres deflect by the same share of their radius and keep their damping ratio; the pace follows the lift time. */
    private CriteriaSettings criteria(Similarity size, double mass) {
        Fleet.Trend lift = fleet.trend(Figure.LIFT_TIME);
        double slower = lift.at(mass) / lift.at(referenceMass);
        CriteriaSettings.Cycle cycle = reference.criteria().cycle();
        CriteriaSettings.Ride ride = reference.criteria().ride();
        return new CriteriaSettings(
                reference.criteria().force(),
                new CriteriaSettings.Cycle(
                        rounded(cycle.digTime() * slower),
                        rounded(cycle.liftTime() * slower),
                        rounded(cycle.dumpTime() * slower),
                        cycle.forceDirection()),
                new CriteriaSettings.Ride(
                        size.grown(ride.tyreStiffness(), 2),
                        size.grown(ride.tyreDamping(), 2.5),
                        rounded(ride.boomSpeed() / slower),
                        ride.pistonSpeed(),
                        ride.stopAfter(),
                        ride.duration()));
    }

    private SearchBox searchBox(Similarity size) {
        return SearchBox.of(parameter -> {
            Interval range = reference.searchBox().range(parameter);
            return parameter.isAngle() ? range : new Interval(size.length(range.min()), size.length(range.max()));
        });
    }
}
