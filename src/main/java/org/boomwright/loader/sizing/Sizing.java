package org.boomwright.loader.sizing;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boomwright.calculators.Unit;
import org.boomwright.geometry.Interval;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.sizing.Fleet.Figure;
import org.boomwright.loader.study.Brochure;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.loader.study.Cautions;
import org.boomwright.loader.study.MachineFigures;
import org.boomwright.loader.study.OptionalCheck;
import org.boomwright.loader.study.Refit;
import org.boomwright.loader.study.Rounding;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.Tyre;

/**
 * Proposes a study from a brochure's figures. Those that are not given follow production machines. The reference machine
 * is then given the usual proportions and {@linkplain Refit refitted} to the figures, with every check switched on.
 *
 * @param referenceMass the operating mass of the reference machine, cylinders included
 */
public record Sizing(LoaderStudy reference, double referenceMass, Fleet fleet) {
    /** Buckets, as multiples of the fleet's usual volume, that can still be scaled from the reference's. */
    private static final Interval VOLUME_RATIOS = new Interval(0.4, 3);

    // The usual proportions: heights as shares of the hinge height, masses as shares of the operating mass.
    private static final double TOP_BOOM_ANGLE = Math.toRadians(48);
    private static final double PIVOT_SHARE = 0.5;
    private static final double HINGE_OVER_FLOOR_SHARE = 0.07;
    private static final double CARRY_SHARE = 0.11;
    private static final double BUCKET_MASS_SHARE = 0.09;
    private static final double BOOM_MASS_SHARE = 0.085;

    /** Of the boom's length, as on the 15 t production machine. */
    private static final double BUCKET_ARM_SHARE = 0.137;

    private static final int MOST_USUAL_CYLINDERS = 2;
    private static final int MOST_CYLINDERS = 8;

    /** The search must find bores on both sides of the expected one. */
    private static final double USABLE_SHARE_OF_LARGEST_BORE = 0.85;

    /** The fleet's usual bucket for this mass, made larger or smaller so that it holds the usual payload. */
    public double usualVolume(double mass, double materialDensity) {
        double ratio = reference.site().materialDensity() / materialDensity;
        Interval safe = new Interval(1.1 * VOLUME_RATIOS.min(), 0.9 * VOLUME_RATIOS.max());
        return Numbers.rounded(fleet.trend(Figure.BUCKET_VOLUME).at(mass) * safe.clamp(ratio), 2);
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
        refuseOddBucket(Brief.VOLUME, brief);
        Brochure given = Brochure.EMPTY.with(BROCHURE_MASS, brief.mass()).with(BROCHURE_BUCKET, brief.bucketVolume());
        return propose(name, given, brief.materialDensity());
    }

    /**
     * Refuses figures that do not go together, naming them by their paths.
     *
     * @param name blank for one made of mass and bucket
     * @param given needs the mass only
     */
    public Proposal propose(String name, Brochure given, double materialDensity) {
        double mass =
                given.find(BROCHURE_MASS).orElseThrow(() -> new InputException(BROCHURE_MASS.path(), "is needed"));
        Brief brief = new Brief(
                mass, given.find(BROCHURE_BUCKET).orElse(usualVolume(mass, materialDensity)), materialDensity);
        refuseOddBucket(BROCHURE_BUCKET.path(), brief);

        LoaderStudy study = Refit.to(template(brief), completed(given, brief)).withBrochure(given);
        if (!given.has(BROCHURE_TIPPING_TURN) && !given.has(BROCHURE_TIPPING_STRAIGHT)) {
            study = withUsualCounterweight(study, mass);
        }
        if (given.has(BROCHURE_BREAKOUT)) {
            double tolerance = BrochureSheet.CLOSE_ENOUGH * study.get(BREAKOUT_FORCE);
            study = study.with(BREAKOUT_TOLERANCE, Rounding.in(Unit.KILONEWTON, tolerance));
        }
        study = study.with(BUCKET_CYLINDERS, bucketCylinders(study))
                .switched(DESIGN_MASS, true)
                .switched(PUMP_SETS_PACE, true);
        for (OptionalCheck check : OptionalCheck.values()) {
            study = check.withUsualLimits(study);
        }
        String usualName = Numbers.significant(mass / 1e3, 4) + " t wheel loader, "
                + Numbers.significant(brief.bucketVolume(), 3) + " m³ bucket";
        return new Proposal(
                brief,
                study.withName(name.isBlank() ? usualName : name),
                Rounding.in(Unit.KILOWATT, fleet.trend(Figure.ENGINE_POWER).at(mass)),
                cautions(study, mass));
    }

    private void refuseOddBucket(String place, Brief brief) {
        double usual = fleet.trend(Figure.BUCKET_VOLUME).at(brief.mass());
        if (!VOLUME_RATIOS.contains(brief.bucketVolume() / usual)) {
            throw new InputException(
                    place,
                    "must be between " + Numbers.plain(Math.ceil(usual * VOLUME_RATIOS.min() * 100) / 100) + " and "
                            + Numbers.plain(Math.floor(usual * VOLUME_RATIOS.max() * 100) / 100) + " m³ for a "
                            + Numbers.plain(brief.mass() / 1e3) + " t loader, whose usual bucket holds "
                            + Numbers.significant(usual, 2) + " m³");
        }
    }

    /** The reference machine in the usual proportions. It keeps its boom, so that its search boxes still fit. */
    private LoaderStudy template(Brief brief) {
        double hinge = reference.get(BOOM_LENGTH) * Math.sin(TOP_BOOM_ANGLE) / (1 - PIVOT_SHARE);
        double floorAngle = Math.asin(HINGE_OVER_FLOOR_SHARE * hinge / reference.get(BUCKET_LENGTH));
        double drop = reference.get(BUCKET_LENGTH) * Math.sin(floorAngle - reference.get(DUMP_ANGLE));
        double bucket = BUCKET_MASS_SHARE * referenceMass * bucketStretch(brief);
        double boom = BOOM_MASS_SHARE * referenceMass;
        double added = bucket - reference.get(BUCKET_MASS) + boom - reference.get(BOOM_MASS);
        LoaderStudy usual = reference.withoutPackaging().edited(all -> {
            // Right above the axle it has all the room that a refit will try to keep; the reach then places it.
            all.put(PIVOT_X, reference.get(FRONT_AXLE_X));
            all.put(PIVOT_HEIGHT, PIVOT_SHARE * hinge);
            all.put(FLOOR_ANGLE, floorAngle);
            all.put(DUMP_HEIGHT, hinge - drop);
            all.put(CARRY_HEIGHT, CARRY_SHARE * hinge);
            reweigh(all, BUCKET_MASS, BUCKET_INERTIA, bucket);
            reweigh(all, BOOM_MASS, BOOM_INERTIA, boom);
            reweigh(all, FRONT_FRAME_MASS, FRONT_FRAME_INERTIA, reference.get(FRONT_FRAME_MASS) - added);
            all.put(DUMP_TIME, time(Figure.DUMP_TIME, brief));
            all.put(LOWER_TIME, time(Figure.LOWER_TIME, brief));
            all.put(MATERIAL_DENSITY, brief.materialDensity());
        });
        // Too small a pump is sized anew for the raise time, where a large one would keep its reserve.
        return usual.with(PUMP_POWER, new MachineFigures(usual).pumpPowerNeeded() / 2);
    }

    private void reweigh(Map<StudyValue, Double> values, StudyValue mass, StudyValue inertia, double kilograms) {
        values.put(mass, Math.rint(kilograms));
        values.put(
                inertia,
                Rounding.in(Unit.KILOGRAM_SQUARE_METRE, reference.get(inertia) * kilograms / reference.get(mass)));
    }

    private Brochure completed(Brochure given, Brief brief) {
        double stretch = bucketStretch(brief);
        double growth = Math.pow(brief.mass() / referenceMass, Estimates.LENGTH_POWER);
        Tyre usualTyre = new Tyre("", reference.get(WHEEL_RADIUS) * growth, reference.get(TYRE_WIDTH) * growth);
        // The same drive breaks out less with a longer bucket.
        double breakout = fleet.curve(Figure.BREAKOUT_FORCE).applyAsDouble(brief.mass()) / Math.max(1, stretch);
        return new Estimates(brief.mass())
                .completed(given, stretch)
                .withTyre(given.tyre().orElse(usualTyre))
                .with(BROCHURE_BUCKET, brief.bucketVolume())
                .orElse(BROCHURE_BREAKOUT, Rounding.in(Unit.KILONEWTON, breakout))
                .orElse(BROCHURE_RAISE_TIME, time(Figure.LIFT_TIME, brief));
    }

    /** A volume within two standard errors of the fleet's is a usual bucket. Beyond, the section takes up the rest. */
    private double bucketStretch(Brief brief) {
        Fleet.Trend trend = fleet.trend(Figure.BUCKET_VOLUME);
        double ratio = brief.bucketVolume() / trend.at(brief.mass());
        double spread = trend.scatter() * trend.scatter();
        return Math.sqrt(ratio / new Interval(1 / spread, spread).clamp(ratio));
    }

    private double time(Figure figure, Brief brief) {
        return Math.rint(fleet.trend(figure).at(brief.mass()) * 10) / 10;
    }

    /** For the usual tipping load, as far as a usual rear frame gives it. */
    private static LoaderStudy withUsualCounterweight(LoaderStudy study, double mass) {
        double centre = new MachineFigures(study)
                .rearFrameCentreFor(new Estimates(mass).tippingLoadAtFullTurn(), study.get(ARTICULATION));
        return study.with(
                REAR_FRAME_CENTRE_X,
                Rounding.toMillimetre(Cautions.usualRearFrameCentres(study).clamp(centre)));
    }

    /** More than the reference has, where the breakout moment would need a bore near the catalogue's largest. */
    private int bucketCylinders(LoaderStudy study) {
        double lever = BUCKET_ARM_SHARE * study.get(BOOM_LENGTH);
        double moment = study.get(BREAKOUT_FORCE) * study.machine().bucket().breakoutArm();
        double area = moment / lever / study.get(WORKING_PRESSURE);
        double largest = study.catalogue().cylinders().stream()
                .mapToDouble(Cylinder::pistonArea)
                .max()
                .orElseThrow();
        double usable = largest * USABLE_SHARE_OF_LARGEST_BORE * USABLE_SHARE_OF_LARGEST_BORE;
        int needed = (int) Math.ceil(area / usable);
        return (int) new Interval(reference.machine().bucketCylinders(), MOST_CYLINDERS).clamp(needed);
    }

    private List<String> cautions(LoaderStudy study, double mass) {
        List<String> cautions = new ArrayList<>(Cautions.about(study));
        if (!Estimates.FITTED_MASSES.contains(mass)) {
            cautions.add("The dimensions are estimated from machines of "
                    + Numbers.plain(Estimates.FITTED_MASSES.min() / 1e3) + " to "
                    + Numbers.plain(Estimates.FITTED_MASSES.max() / 1e3) + " t, so they are extrapolated.");
        }
        if (study.machine().bucketCylinders() > MOST_USUAL_CYLINDERS) {
            cautions.add("This size needs the largest cylinders of the built-in catalogue, so few linkages may be"
                    + " feasible. Add larger ones on the Machine page.");
        }
        return cautions;
    }
}
