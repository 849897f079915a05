package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.*;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Pump;
import org.boomwright.loader.Body;
import org.boomwright.loader.CriteriaSettings;
import org.boomwright.loader.Hydraulics;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Requirements;
import org.boomwright.loader.Site;
import org.boomwright.loader.Structure;

/** Converts between the table's values and the records that group some of them. A new value needs no record. */
public final class StudyRecords {
    private static final BodyValues REAR_FRAME =
            new BodyValues(REAR_FRAME_MASS, REAR_FRAME_CENTRE_X, REAR_FRAME_CENTRE_Y, REAR_FRAME_INERTIA);
    private static final BodyValues FRONT_FRAME =
            new BodyValues(FRONT_FRAME_MASS, FRONT_FRAME_CENTRE_X, FRONT_FRAME_CENTRE_Y, FRONT_FRAME_INERTIA);
    private static final BodyValues BOOM = new BodyValues(BOOM_MASS, BOOM_CENTRE_X, BOOM_CENTRE_Y, BOOM_INERTIA);
    private static final BodyValues BUCKET =
            new BodyValues(BUCKET_MASS, BUCKET_CENTRE_X, BUCKET_CENTRE_Y, BUCKET_INERTIA);
    private static final List<StudyValue> DIRECTION_LIMITS = List.of(RARE_FROM, RARE_TO, USUAL_FROM, USUAL_TO);

    private StudyRecords() {}

    public static Machine machine(StudyValues values) {
        return new Machine(
                new Vec2(values.get(PIVOT_X), values.get(PIVOT_HEIGHT)),
                values.get(FRONT_AXLE_X),
                values.get(REAR_AXLE_X),
                values.get(WHEEL_RADIUS),
                values.get(WHEEL_MASS),
                values.get(WIDTH_OVER_TYRES),
                values.get(TYRE_WIDTH),
                REAR_FRAME.body(values),
                FRONT_FRAME.body(values),
                new Machine.Boom(values.get(BOOM_LENGTH), BOOM.body(values)),
                new Machine.Bucket(
                        values.get(BUCKET_LENGTH),
                        values.get(FLOOR_ANGLE),
                        values.get(BUCKET_VOLUME),
                        values.get(BUCKET_WIDTH),
                        BUCKET.body(values)),
                values.get(ROCKER_MASS),
                values.get(LINK_MASS),
                (int) values.get(BOOM_CYLINDERS),
                (int) values.get(BUCKET_CYLINDERS));
    }

    public static Requirements requirements(StudyValues values) {
        return new Requirements(
                values.get(DIG_DEPTH),
                values.get(CARRY_HEIGHT),
                values.get(CARRY_ANGLE),
                values.get(DUMP_HEIGHT),
                values.get(DUMP_ANGLE),
                values.get(LIFT_TIME),
                values.get(DUMP_TIME),
                values.get(LOWER_TIME),
                values.get(BREAKOUT_FORCE),
                values.get(BREAKOUT_TOLERANCE),
                values.get(BUCKLING_SAFETY),
                values.get(MAX_ROD_SPEED),
                values.get(MIN_TRANSMISSION_ANGLE));
    }

    public static Hydraulics hydraulics(StudyValues values) {
        return new Hydraulics(
                values.get(WORKING_PRESSURE),
                values.get(HOLDING_PRESSURE),
                new Pump(
                        values.get(PUMP_POWER),
                        values.get(REGULATION_START),
                        values.get(REGULATION_END),
                        values.get(VOLUMETRIC_EFFICIENCY),
                        values.get(MECHANICAL_EFFICIENCY)),
                values.get(BULK_MODULUS),
                values.get(BOOM_LINE_VOLUME),
                values.get(BUCKET_LINE_VOLUME),
                values.get(CYLINDER_DAMPING));
    }

    public static Site site(StudyValues values) {
        return new Site(values.get(MATERIAL_DENSITY), values.get(ADHESION));
    }

    public static Structure structure(StudyValues values) {
        return new Structure(
                values.get(STEEL_DENSITY),
                values.get(YOUNG_MODULUS),
                values.get(ROD_YIELD),
                values.get(ALLOWED_STRESS),
                values.get(BOOM_SECTION_HEIGHT),
                values.get(ROCKER_SECTION_HEIGHT),
                values.get(PIN_FRICTION),
                values.get(BUSH_LENGTH_RATIO),
                values.get(PIN_BEARING),
                values.get(PIN_SHEAR),
                values.get(PIN_BENDING));
    }

    public static CriteriaSettings criteria(StudyValues values) {
        return new CriteriaSettings(
                new CriteriaSettings.Force(
                        values.get(BOOM_ZONE_END),
                        new Interval(values.get(BUCKET_ZONE_MIN), values.get(BUCKET_ZONE_MAX)),
                        values.get(REFERENCE_BOOM_RANGE),
                        values.get(REFERENCE_BUCKET_RANGE),
                        DIRECTION_LIMITS.stream().map(values::get).toList(),
                        values.get(DIRECTION_FLOOR)),
                new CriteriaSettings.Cycle(
                        values.get(CYCLE_DIG_TIME),
                        values.get(CYCLE_LIFT_TIME),
                        values.get(CYCLE_DUMP_TIME),
                        values.get(CYCLE_FORCE_DIRECTION)),
                new CriteriaSettings.Ride(
                        values.get(TYRE_STIFFNESS),
                        values.get(TYRE_DAMPING),
                        values.get(RIDE_BOOM_SPEED),
                        values.find(RIDE_PISTON_SPEED),
                        values.get(RIDE_STOP_AFTER),
                        values.get(RIDE_DURATION)));
    }

    public static StudyValues values(
            Machine machine,
            Requirements requirements,
            Hydraulics hydraulics,
            Site site,
            Structure structure,
            CriteriaSettings criteria) {
        Map<StudyValue, Double> values = new EnumMap<>(StudyValue.class);
        put(values, machine);
        put(values, requirements);
        put(values, hydraulics);
        put(values, site);
        put(values, structure);
        put(values, criteria);
        return new StudyValues(values);
    }

    private static void put(Map<StudyValue, Double> values, Machine machine) {
        values.put(PIVOT_X, machine.boomPivot().x());
        values.put(PIVOT_HEIGHT, machine.boomPivot().y());
        values.put(FRONT_AXLE_X, machine.frontAxleX());
        values.put(REAR_AXLE_X, machine.rearAxleX());
        values.put(WHEEL_RADIUS, machine.wheelRadius());
        values.put(WHEEL_MASS, machine.wheelMassPerAxle());
        values.put(WIDTH_OVER_TYRES, machine.widthOverTyres());
        values.put(TYRE_WIDTH, machine.tyreWidth());
        REAR_FRAME.put(values, machine.rearFrame());
        FRONT_FRAME.put(values, machine.frontFrame());
        values.put(BOOM_LENGTH, machine.boom().length());
        BOOM.put(values, machine.boom().body());
        values.put(BUCKET_LENGTH, machine.bucket().length());
        values.put(FLOOR_ANGLE, machine.bucket().floorAngle());
        values.put(BUCKET_VOLUME, machine.bucket().volume());
        values.put(BUCKET_WIDTH, machine.bucket().width());
        BUCKET.put(values, machine.bucket().body());
        values.put(ROCKER_MASS, machine.rockerMass());
        values.put(LINK_MASS, machine.linkMass());
        values.put(BOOM_CYLINDERS, (double) machine.boomCylinders());
        values.put(BUCKET_CYLINDERS, (double) machine.bucketCylinders());
    }

    private static void put(Map<StudyValue, Double> values, Requirements requirements) {
        values.put(DIG_DEPTH, requirements.digDepth());
        values.put(CARRY_HEIGHT, requirements.carryHeight());
        values.put(CARRY_ANGLE, requirements.carryAngle());
        values.put(DUMP_HEIGHT, requirements.dumpHeight());
        values.put(DUMP_ANGLE, requirements.dumpAngle());
        values.put(LIFT_TIME, requirements.liftTime());
        values.put(DUMP_TIME, requirements.dumpTime());
        values.put(LOWER_TIME, requirements.lowerTime());
        values.put(BREAKOUT_FORCE, requirements.breakoutForce());
        values.put(BREAKOUT_TOLERANCE, requirements.breakoutTolerance());
        values.put(BUCKLING_SAFETY, requirements.bucklingSafety());
        values.put(MAX_ROD_SPEED, requirements.maxRodSpeed());
        values.put(MIN_TRANSMISSION_ANGLE, requirements.minTransmissionAngle());
    }

    private static void put(Map<StudyValue, Double> values, Hydraulics hydraulics) {
        values.put(WORKING_PRESSURE, hydraulics.workingPressure());
        values.put(HOLDING_PRESSURE, hydraulics.holdingPressure());
        values.put(PUMP_POWER, hydraulics.pump().power());
        values.put(REGULATION_START, hydraulics.pump().regulationStart());
        values.put(REGULATION_END, hydraulics.pump().regulationEnd());
        values.put(VOLUMETRIC_EFFICIENCY, hydraulics.pump().volumetricEfficiency());
        values.put(MECHANICAL_EFFICIENCY, hydraulics.pump().mechanicalEfficiency());
        values.put(BULK_MODULUS, hydraulics.bulkModulus());
        values.put(BOOM_LINE_VOLUME, hydraulics.boomLineVolume());
        values.put(BUCKET_LINE_VOLUME, hydraulics.bucketLineVolume());
        values.put(CYLINDER_DAMPING, hydraulics.dampingPerPistonArea());
    }

    private static void put(Map<StudyValue, Double> values, Site site) {
        values.put(MATERIAL_DENSITY, site.materialDensity());
        values.put(ADHESION, site.adhesion());
    }

    private static void put(Map<StudyValue, Double> values, Structure structure) {
        values.put(STEEL_DENSITY, structure.steelDensity());
        values.put(YOUNG_MODULUS, structure.youngModulus());
        values.put(ROD_YIELD, structure.rodYield());
        values.put(ALLOWED_STRESS, structure.allowedStress());
        values.put(BOOM_SECTION_HEIGHT, structure.boomSectionHeight());
        values.put(ROCKER_SECTION_HEIGHT, structure.rockerSectionHeight());
        values.put(PIN_FRICTION, structure.pinFriction());
        values.put(BUSH_LENGTH_RATIO, structure.bushLengthRatio());
        values.put(PIN_BEARING, structure.pinBearing());
        values.put(PIN_SHEAR, structure.pinShear());
        values.put(PIN_BENDING, structure.pinBending());
    }

    private static void put(Map<StudyValue, Double> values, CriteriaSettings criteria) {
        CriteriaSettings.Force force = criteria.force();
        values.put(BOOM_ZONE_END, force.boomZoneEnd());
        values.put(BUCKET_ZONE_MIN, force.bucketZone().min());
        values.put(BUCKET_ZONE_MAX, force.bucketZone().max());
        values.put(REFERENCE_BOOM_RANGE, force.referenceBoomRange());
        values.put(REFERENCE_BUCKET_RANGE, force.referenceBucketRange());
        for (int i = 0; i < DIRECTION_LIMITS.size(); i++) {
            values.put(DIRECTION_LIMITS.get(i), force.directionLimits().get(i));
        }
        values.put(DIRECTION_FLOOR, force.directionFloor());
        values.put(CYCLE_DIG_TIME, criteria.cycle().digTime());
        values.put(CYCLE_LIFT_TIME, criteria.cycle().liftTime());
        values.put(CYCLE_DUMP_TIME, criteria.cycle().dumpTime());
        values.put(CYCLE_FORCE_DIRECTION, criteria.cycle().forceDirection());
        values.put(TYRE_STIFFNESS, criteria.ride().tyreStiffness());
        values.put(TYRE_DAMPING, criteria.ride().tyreDamping());
        values.put(RIDE_BOOM_SPEED, criteria.ride().boomSpeed());
        values.put(RIDE_STOP_AFTER, criteria.ride().stopAfter());
        values.put(RIDE_DURATION, criteria.ride().duration());
        values.remove(RIDE_PISTON_SPEED);
        criteria.ride().pistonSpeed().ifPresent(speed -> values.put(RIDE_PISTON_SPEED, speed));
    }

    private record BodyValues(StudyValue mass, StudyValue x, StudyValue y, StudyValue inertia) {
        Body body(StudyValues values) {
            return new Body(values.get(mass), new Vec2(values.get(x), values.get(y)), values.get(inertia));
        }

        void put(Map<StudyValue, Double> values, Body body) {
            values.put(mass, body.mass());
            values.put(x, body.centre().x());
            values.put(y, body.centre().y());
            values.put(inertia, body.inertia());
        }
    }
}
