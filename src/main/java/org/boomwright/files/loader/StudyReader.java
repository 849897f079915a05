package org.boomwright.files.loader;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.boomwright.files.json.JsonValue;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Pump;
import org.boomwright.input.Numbers;
import org.boomwright.input.Require;
import org.boomwright.loader.Body;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.SearchBox;
import org.boomwright.loader.Site;
import org.boomwright.loader.Structure;

/** Checks a study's JSON and converts it to SI units. The limits only keep out what no machine has. */
final class StudyReader {
    static final double KILO = 1e3;
    static final double MEGA = 1e6;

    private static final double SMALLEST = 1e-6;
    private static final double LARGEST = 1e12;
    private static final double LONGEST = 100;
    private static final double LONGEST_TIME = 600;
    private static final int LONGEST_NAME = 200;
    private static final int MOST_CYLINDERS = 8;

    private StudyReader() {}

    static LoaderStudy study(JsonValue json) {
        JsonValue site = json.get("site");
        JsonValue criteria = json.get("criteria");
        JsonValue box = json.get("searchBox");
        LoaderStudy study = new LoaderStudy(
                json.get("name").text(LONGEST_NAME),
                machine(json.get("machine")),
                requirements(json.get("requirements")),
                hydraulics(json.get("hydraulics")),
                new Site(amount(site.get("materialDensity_kg_m3")), positiveUpTo(site.get("adhesion"), 5)),
                structure(json.get("structure")),
                new CriteriaSettings(
                        force(criteria.get("force")), cycle(criteria.get("cycle")), ride(criteria.get("ride"))),
                SearchBox.of(parameter -> range(box.get(parameter.key()), parameter)),
                json.find("cylinders").map(CatalogueTable::read).orElseGet(CatalogueTable::builtIn));
        // Finding the key poses refuses heights that the boom cannot reach.
        study.keyPoses();
        return study;
    }

    private static Machine machine(JsonValue json) {
        double front = coordinate(json.get("frontAxleX_m"));
        double rear = coordinate(json.get("rearAxleX_m"));
        if (front - rear < SMALLEST) {
            throw json.get("rearAxleX_m")
                    .fault("must be behind the front axle, which is at " + Numbers.plain(front) + " m");
        }
        JsonValue boom = json.get("boom");
        return new Machine(
                point(json.get("boomPivot_m")),
                front,
                rear,
                length(json.get("wheelRadius_m")),
                amountOrZero(json.get("wheelMassPerAxle_kg")),
                length(json.get("widthOverTyres_m")),
                length(json.get("tyreWidth_m")),
                body(json.get("rearFrame")),
                body(json.get("frontFrame")),
                new Machine.Boom(length(boom.get("length_m")), body(boom)),
                bucket(json.get("bucket")),
                amountOrZero(json.get("rockerMass_kg")),
                amountOrZero(json.get("linkMass_kg")),
                json.get("boomCylinders").integer(1, MOST_CYLINDERS),
                json.get("bucketCylinders").integer(1, MOST_CYLINDERS));
    }

    private static Machine.Bucket bucket(JsonValue json) {
        Machine.Bucket bucket = new Machine.Bucket(
                length(json.get("length_m")),
                angle(json.get("floorAngle_deg"), -60, 60),
                amount(json.get("volume_m3")),
                length(json.get("width_m")),
                body(json));
        if (bucket.breakoutArm() < SMALLEST) {
            throw json.get("length_m").fault("is too short: the breakout force acts 0.1 m behind the cutting edge");
        }
        return bucket;
    }

    private static Body body(JsonValue json) {
        return new Body(amount(json.get("mass_kg")), point(json.get("centre_m")), amount(json.get("inertia_kgm2")));
    }

    private static Requirements requirements(JsonValue json) {
        return new Requirements(
                json.get("digDepth_m").between(0, LONGEST),
                coordinate(json.get("carryHeight_m")),
                angle(json.get("carryAngle_deg"), 0, 120),
                length(json.get("dumpHeight_m")),
                angle(json.get("dumpAngle_deg"), -120, 0),
                time(json.get("liftTime_s")),
                time(json.get("dumpTime_s")),
                time(json.get("lowerTime_s")),
                amount(json.get("breakoutForce_kN")) * KILO,
                amountOrZero(json.get("breakoutTolerance_kN")) * KILO,
                amount(json.get("bucklingSafety")),
                amount(json.get("maxRodSpeed_m_s")),
                angle(json.get("minTransmissionAngle_deg"), 0, 90));
    }

    private static Hydraulics hydraulics(JsonValue json) {
        double start = amount(json.get("regulationStart_MPa"));
        double end = amount(json.get("regulationEnd_MPa"));
        if (end < start) {
            throw json.get("regulationEnd_MPa")
                    .fault("must not be below regulationStart_MPa, which is " + Numbers.plain(start));
        }
        return new Hydraulics(
                amount(json.get("workingPressure_MPa")) * MEGA,
                amount(json.get("holdingPressure_MPa")) * MEGA,
                new Pump(
                        amount(json.get("pumpPower_kW")) * KILO,
                        start * MEGA,
                        end * MEGA,
                        positiveUpTo(json.get("volumetricEfficiency"), 1),
                        positiveUpTo(json.get("mechanicalEfficiency"), 1)),
                amount(json.get("bulkModulus_MPa")) * MEGA,
                amount(json.get("boomLineVolume_l")) / KILO,
                amount(json.get("bucketLineVolume_l")) / KILO,
                amountOrZero(json.get("dampingPerPistonArea_Ns_m3")));
    }

    private static Structure structure(JsonValue json) {
        return new Structure(
                amount(json.get("steelDensity_kg_m3")),
                amount(json.get("youngModulus_MPa")) * MEGA,
                amount(json.get("rodYield_MPa")) * MEGA,
                amount(json.get("allowedStress_MPa")) * MEGA,
                length(json.get("boomSectionHeight_m")),
                length(json.get("rockerSectionHeight_m")),
                json.get("pinFriction").between(0, 1),
                positiveUpTo(json.get("bushLengthRatio"), 2),
                amount(json.get("pinBearing_MPa")) * MEGA,
                amount(json.get("pinShear_MPa")) * MEGA,
                amount(json.get("pinBending_MPa")) * MEGA);
    }

    private static CriteriaSettings.Force force(JsonValue json) {
        JsonValue zone = json.get("bucketZone_deg");
        double[] zoneEnds = zone.range();
        Arrays.stream(zoneEnds).forEach(end -> Require.between(zone.path(), end, -360, 360));
        JsonValue references = json.get("referenceRanges_deg");
        double[] ranges = Arrays.stream(references.numbers(2))
                .map(range -> Require.between(references.path(), range, 1, 360))
                .toArray();
        return new CriteriaSettings.Force(
                angle(json.get("boomZoneEnd_deg"), -180, 180),
                new Interval(Math.toRadians(zoneEnds[0]), Math.toRadians(zoneEnds[1])),
                Math.toRadians(ranges[0]),
                Math.toRadians(ranges[1]),
                directionLimits(json.get("directionLimits_deg")),
                json.get("directionFloor").between(0, 1));
    }

    private static List<Double> directionLimits(JsonValue json) {
        double[] limits = json.numbers(4);
        if (limits[0] > limits[1] || limits[1] > limits[2] || limits[2] > limits[3] || limits[3] > limits[0] + 360) {
            throw json.fault("must rise from first to last and span 360° at most, as in [48, 110, 190, 330]");
        }
        return json.list(limit -> angle(limit, -360, 720));
    }

    private static CriteriaSettings.Cycle cycle(JsonValue json) {
        return new CriteriaSettings.Cycle(
                time(json.get("digTime_s")),
                time(json.get("liftTime_s")),
                time(json.get("dumpTime_s")),
                angle(json.get("forceDirection_deg"), -360, 360));
    }

    private static CriteriaSettings.Ride ride(JsonValue json) {
        return new CriteriaSettings.Ride(
                amount(json.get("tyreStiffnessPerAxle_N_m")),
                amountOrZero(json.get("tyreDampingPerAxle_Ns_m")),
                positiveUpTo(json.get("boomSpeed_rad_s"), 10),
                json.find("pistonSpeed_m_s")
                        .map(speed -> OptionalDouble.of(positiveUpTo(speed, 10)))
                        .orElse(OptionalDouble.empty()),
                time(json.get("stopAfter_s")),
                time(json.get("duration_s")));
    }

    private static Interval range(JsonValue json, Parameter parameter) {
        double[] ends = json.range();
        return new Interval(parameter.checked(json.path(), ends[0]), parameter.checked(json.path(), ends[1]));
    }

    private static Vec2 point(JsonValue json) {
        Vec2 point = json.vector();
        json.list().forEach(StudyReader::coordinate);
        return point;
    }

    private static double coordinate(JsonValue json) {
        return json.between(-LONGEST, LONGEST);
    }

    private static double angle(JsonValue json, double lowest, double highest) {
        return Math.toRadians(json.between(lowest, highest));
    }

    private static double length(JsonValue json) {
        return positiveUpTo(json, LONGEST);
    }

    private static double time(JsonValue json) {
        return positiveUpTo(json, LONGEST_TIME);
    }

    private static double amount(JsonValue json) {
        return positiveUpTo(json, LARGEST);
    }

    private static double amountOrZero(JsonValue json) {
        return Require.between(json.path(), json.notNegative(), 0, LARGEST);
    }

    private static double positiveUpTo(JsonValue json, double highest) {
        return Require.between(json.path(), json.positive(), SMALLEST, highest);
    }
}
