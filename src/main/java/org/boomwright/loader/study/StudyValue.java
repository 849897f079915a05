package org.boomwright.loader.study;

import static org.boomwright.loader.study.Definition.at;
import static org.boomwright.loader.study.ValueRange.AMOUNT;
import static org.boomwright.loader.study.ValueRange.AMOUNT_OR_ZERO;
import static org.boomwright.loader.study.ValueRange.COORDINATE;
import static org.boomwright.loader.study.ValueRange.LENGTH;
import static org.boomwright.loader.study.ValueRange.SWITCH;
import static org.boomwright.loader.study.ValueRange.TIME;
import static org.boomwright.loader.study.ValueRange.between;
import static org.boomwright.loader.study.ValueRange.positiveUpTo;
import static org.boomwright.loader.study.ValueRange.whole;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.boomwright.calculators.Unit;
import org.boomwright.input.InputException;
import org.boomwright.loader.drawing.Feature;

/**
 * Every number and switch of a study, in the order of its file. Reading, writing, the Machine page, sizing and the
 * provenance marks all loop over this table, so a new value needs an entry here and the code that uses it. Ranges and
 * defaults are in the unit that ends the key. Nothing stores the ordinals.
 */
@SuppressWarnings("ImmutableEnumChecker") // A definition is not changed once its constant exists.
public enum StudyValue {
    // Machine
    PIVOT_X(at("machine.boomPivot_m[0]", COORDINATE)
            .field(Section.AXLES, "Boom pivot, x", Feature.PIVOT_X)
            .means("How far the boom pivot O3 lies ahead of the articulation joint.")),
    PIVOT_HEIGHT(at("machine.boomPivot_m[1]", COORDINATE)
            .field(Section.AXLES, "Boom pivot, height", Feature.PIVOT_HEIGHT)
            .means("The height of the boom pivot O3 above the ground.")
            .scales(Scaling.HEIGHT)
            .derived()),
    FRONT_AXLE_X(at("machine.frontAxleX_m", COORDINATE)
            .field(Section.AXLES, "Front axle, x", Feature.FRONT_AXLE)
            .means("Forward from the articulation joint. The loader tips forward over these tyres.")
            .scales(Scaling.WHEELBASE)
            .assumed()),
    REAR_AXLE_X(at("machine.rearAxleX_m", COORDINATE)
            .field(Section.AXLES, "Rear axle, x", Feature.REAR_AXLE)
            .means("Negative, since it lies behind the articulation joint.")
            .scales(Scaling.WHEELBASE)
            .assumed()),
    ARTICULATION(at("machine.articulation_deg", between(0, 60))
            .field(Section.AXLES, "Articulation", Feature.WIDTH_OVER_TYRES)
            .means("How far the frames steer to either side. The tipping load at full turn sets the rated load.")
            .byDefault(40)),
    WHEEL_RADIUS(at("machine.wheelRadius_m", LENGTH)
            .field(Section.WHEELS, "Wheel radius", Feature.WHEEL_RADIUS)
            .means("The height of the axles above the ground.")
            .scales(Scaling.TYRE)),
    WHEEL_MASS(at("machine.wheelMassPerAxle_kg", AMOUNT_OR_ZERO)
            .field(Section.WHEELS, "Wheel mass per axle", Feature.WHEELS)
            .means("Both wheels of one axle together.")
            .scales(Scaling.MASS)),
    WIDTH_OVER_TYRES(at("machine.widthOverTyres_m", LENGTH)
            .field(Section.WHEELS, "Width over tyres", Feature.WIDTH_OVER_TYRES)
            .means("From the outside of one tyre to the outside of the other.")
            .scales(Scaling.TYRE)),
    TYRE_WIDTH(at("machine.tyreWidth_m", LENGTH)
            .field(Section.WHEELS, "Tyre width", Feature.TYRE_WIDTH)
            .means("The width of one tyre. The boom must pass between the front tyres.")
            .scales(Scaling.TYRE)),
    REAR_FRAME_MASS(at("machine.rearFrame.mass_kg", AMOUNT)
            .field(Section.REAR_FRAME, "Rear frame mass", Feature.REAR_FRAME)
            .means("Everything behind the articulation joint but the wheels: engine, cab and counterweight.")
            .scales(Scaling.MASS)),
    REAR_FRAME_CENTRE_X(at("machine.rearFrame.centre_m[0]", COORDINATE)
            .field(Section.REAR_FRAME, "Rear frame centre, x", Feature.REAR_FRAME)
            .means("The centre of mass, forward from the articulation joint; negative behind it.")
            .scales(Scaling.WHEELBASE)),
    REAR_FRAME_CENTRE_Y(at("machine.rearFrame.centre_m[1]", COORDINATE)
            .field(Section.REAR_FRAME, "Rear frame centre, y", Feature.REAR_FRAME)
            .means("The height of the centre of mass above the ground.")
            .scales(Scaling.WHEELBASE)
            .derived()),
    REAR_FRAME_INERTIA(at("machine.rearFrame.inertia_kgm2", AMOUNT)
            .field(Section.REAR_FRAME, "Rear frame inertia", Feature.REAR_FRAME)
            .means("The moment of inertia in pitch, about its own centre of mass.")
            .scales(Scaling.FRAME_INERTIA)),
    FRONT_FRAME_MASS(at("machine.frontFrame.mass_kg", AMOUNT)
            .field(Section.FRONT_FRAME, "Front frame mass", Feature.FRONT_FRAME)
            .means("The front frame and its axle, without wheels, boom or cylinders.")
            .scales(Scaling.MASS)),
    FRONT_FRAME_CENTRE_X(at("machine.frontFrame.centre_m[0]", COORDINATE)
            .field(Section.FRONT_FRAME, "Front frame centre, x", Feature.FRONT_FRAME)
            .means("The centre of mass, forward from the articulation joint; negative behind it.")
            .scales(Scaling.WHEELBASE)),
    FRONT_FRAME_CENTRE_Y(at("machine.frontFrame.centre_m[1]", COORDINATE)
            .field(Section.FRONT_FRAME, "Front frame centre, y", Feature.FRONT_FRAME)
            .means("The height of the centre of mass above the ground.")
            .scales(Scaling.WHEELBASE)
            .derived()),
    FRONT_FRAME_INERTIA(at("machine.frontFrame.inertia_kgm2", AMOUNT)
            .field(Section.FRONT_FRAME, "Front frame inertia", Feature.FRONT_FRAME)
            .means("The moment of inertia in pitch, about its own centre of mass.")
            .scales(Scaling.FRAME_INERTIA)),
    BOOM_LENGTH(at("machine.boom.length_m", LENGTH)
            .field(Section.BOOM, "Boom length", Feature.BOOM_LENGTH)
            .means("From the boom pivot O3 to the bucket hinge O4.")
            .scales(Scaling.BOOM)),
    BOOM_MASS(at("machine.boom.mass_kg", AMOUNT)
            .field(Section.BOOM, "Boom mass", Feature.BOOM_BODY)
            .means("Both arms with their cross member, without cylinders, rocker or link.")
            .scales(Scaling.MASS)),
    BOOM_CENTRE_X(at("machine.boom.centre_m[0]", COORDINATE)
            .field(Section.BOOM, "Boom centre, x", Feature.BOOM_BODY)
            .means("The centre of mass, from O3 along the line to O4.")
            .scales(Scaling.BOOM)),
    BOOM_CENTRE_Y(at("machine.boom.centre_m[1]", COORDINATE)
            .field(Section.BOOM, "Boom centre, y", Feature.BOOM_BODY)
            .means("The centre of mass, above the line O3–O4.")
            .scales(Scaling.BOOM)),
    BOOM_INERTIA(at("machine.boom.inertia_kgm2", AMOUNT)
            .field(Section.BOOM, "Boom inertia", Feature.BOOM_BODY)
            .means("The moment of inertia in pitch, about its own centre of mass.")
            .scales(Scaling.BOOM_INERTIA)),
    BUCKET_LENGTH(at("machine.bucket.length_m", LENGTH)
            .field(Section.BUCKET, "Bucket length", Feature.BUCKET_LENGTH)
            .means("From the bucket hinge O4 to the cutting edge Ow.")
            .scales(Scaling.BUCKET)),
    FLOOR_ANGLE(at("machine.bucket.floorAngle_deg", between(-60, 60))
            .field(Section.BUCKET, "Floor angle", Feature.FLOOR_ANGLE)
            .means("Between the floor of the bucket and the line from its cutting edge to its hinge.")
            .derived()),
    BUCKET_VOLUME(at("machine.bucket.volume_m3", AMOUNT)
            .field(Section.BUCKET, "Bucket volume", Feature.PAYLOAD)
            .means("The heaped volume. Times the bulk density, it gives the payload.")),
    BUCKET_WIDTH(at("machine.bucket.width_m", LENGTH)
            .field(Section.BUCKET, "Bucket width", Feature.BUCKET_WIDTH)
            .means("Usually a little more than the width over the tyres.")
            .scales(Scaling.TYRE)),
    BUCKET_MASS(at("machine.bucket.mass_kg", AMOUNT)
            .field(Section.BUCKET, "Bucket mass", Feature.BUCKET_BODY)
            .means("The empty bucket with its teeth or cutting edge.")
            .scales(Scaling.MASS)),
    BUCKET_CENTRE_X(at("machine.bucket.centre_m[0]", COORDINATE)
            .field(Section.BUCKET, "Bucket centre, x", Feature.BUCKET_BODY)
            .means("The centre of bucket and payload, from O4 along the line to Ow.")
            .scales(Scaling.BUCKET)),
    BUCKET_CENTRE_Y(at("machine.bucket.centre_m[1]", COORDINATE)
            .field(Section.BUCKET, "Bucket centre, y", Feature.BUCKET_BODY)
            .means("The centre of bucket and payload, above the line O4–Ow.")
            .scales(Scaling.BUCKET)),
    BUCKET_INERTIA(at("machine.bucket.inertia_kgm2", AMOUNT)
            .field(Section.BUCKET, "Bucket inertia", Feature.BUCKET_BODY)
            .means("The moment of inertia in pitch, about its own centre of mass.")
            .scales(Scaling.BUCKET_INERTIA)),
    ROCKER_MASS(at("machine.rockerMass_kg", AMOUNT_OR_ZERO)
            .field(Section.LINKAGE, "Lever mass", Feature.ROCKER)
            .means("A first guess for the rocker and any other lever, which acts at its pivot.")
            .scales(Scaling.MASS)),
    LINK_MASS(at("machine.linkMass_kg", AMOUNT_OR_ZERO)
            .field(Section.LINKAGE, "Link mass", Feature.LINK)
            .means("A first guess; half of it acts at each pin of the link.")
            .scales(Scaling.MASS)),
    BOOM_CYLINDERS(at("machine.boomCylinders", whole(1, 8))
            .field(Section.LINKAGE, "Boom cylinders", Feature.BOOM_CYLINDER)
            .means("How many cylinders lift the boom side by side.")),
    BUCKET_CYLINDERS(at("machine.bucketCylinders", whole(1, 8))
            .field(Section.LINKAGE, "Bucket cylinders", Feature.BUCKET_CYLINDER)
            .means("How many cylinders tilt the bucket side by side.")),
    FORK_MASS(at("machine.forks.mass_kg", AMOUNT_OR_ZERO)
            .field(Section.FORK_CARRIAGE, "Fork mass", Feature.BUCKET_BODY)
            .means("The carriage with both tines, which takes the place of the bucket.")
            .scales(Scaling.MASS)
            .byDefault(650)),
    FORK_HEEL(at("machine.forks.heel_m", LENGTH)
            .field(Section.FORK_CARRIAGE, "Tine heel", Feature.BUCKET_LENGTH)
            .means("How far the upright face of the tines lies ahead of the bucket hinge O4.")
            .scales(Scaling.BOOM)
            .byDefault(0.35)),
    FORK_TINE_LENGTH(at("machine.forks.tineLength_m", LENGTH)
            .field(Section.FORK_CARRIAGE, "Tine length", Feature.BUCKET_LENGTH)
            .means("From heel to tip. One of the fork ratings puts the load at half of it.")
            .scales(Scaling.BOOM)
            .byDefault(1.22)),

    // Requirements
    DIG_DEPTH(at("requirements.digDepth_m", between(0, 100))
            .field(Section.WORKING_RANGE, "Dig depth", Feature.DIG_DEPTH)
            .means("How far below the ground the flat bucket must reach.")
            .scales(Scaling.HEIGHT)),
    CARRY_HEIGHT(at("requirements.carryHeight_m", COORDINATE)
            .field(Section.WORKING_RANGE, "Carry height", Feature.CARRY_HEIGHT)
            .means("The height of the bucket hinge while the loader drives.")
            .scales(Scaling.HEIGHT)),
    CARRY_ANGLE(at("requirements.carryAngle_deg", between(0, 120))
            .field(Section.WORKING_RANGE, "Carry angle", Feature.CARRY_ANGLE)
            .means("How far the floor is rolled back while driving. A good linkage holds this angle all the way up.")),
    DUMP_HEIGHT(at("requirements.dumpHeight_m", LENGTH)
            .field(Section.WORKING_RANGE, "Dump height", Feature.DUMP_HEIGHT)
            .means("The clearance below the cutting edge, with the boom at the top and the bucket dumped.")),
    DUMP_ANGLE(at("requirements.dumpAngle_deg", between(-120, 0))
            .field(Section.WORKING_RANGE, "Dump angle", Feature.DUMP_ANGLE)
            .means("The slope of the floor when dumping, negative for downward. It must be reached at every height.")),
    LIFT_TIME(at("requirements.liftTime_s", TIME)
            .field(Section.TIMES, "Lift time", Feature.LIFTING)
            .means(
                    "From the lowest pose to the top. With the rod speed limit, it caps the stroke of the boom cylinders.")
            .scales(Scaling.LIFT_TIME)),
    DUMP_TIME(at("requirements.dumpTime_s", TIME)
            .field(Section.TIMES, "Dump time", Feature.DUMPING)
            .means("With the rod speed limit, it caps the stroke of the bucket cylinder.")),
    LOWER_TIME(at("requirements.lowerTime_s", TIME)
            .field(Section.TIMES, "Lowering time", Feature.LOWERING)
            .means("From the top to the lowest pose. The shorter of this and the lift time counts.")),
    BREAKOUT_FORCE(at("requirements.breakoutForce_kN", AMOUNT)
            .field(Section.FORCES, "Breakout force", Feature.BREAKOUT)
            .means("The upward force 0.1 m behind the cutting edge, with the bucket flat on the ground.")
            .scales(Scaling.BREAKOUT)),
    BREAKOUT_TOLERANCE(at("requirements.breakoutTolerance_kN", AMOUNT_OR_ZERO)
            .field(Section.FORCES, "Breakout tolerance", Feature.BREAKOUT)
            .means("By how much a variant may fall short of the breakout force. More is always allowed.")
            .scales(Scaling.BREAKOUT)),
    BUCKLING_SAFETY(at("requirements.bucklingSafety", AMOUNT)
            .field(Section.FORCES, "Buckling safety", Feature.CYLINDERS)
            .means("The buckling load of an extended rod, over its thrust at working pressure.")),
    MAX_ROD_SPEED(at("requirements.maxRodSpeed_m_s", AMOUNT)
            .field(Section.FORCES, "Highest rod speed", Feature.CYLINDERS)
            .means("What the seals allow. The peak is taken as 1.25 times the mean speed.")
            .assumed()),
    MIN_TRANSMISSION_ANGLE(at("requirements.minTransmissionAngle_deg", between(0, 90))
            .field(Section.FORCES, "Least transmission angle", Feature.TRANSMISSION_ANGLE)
            .means("How close a lever may come to lying in line with what drives it. Zero is a dead point.")
            .assumed()),
    BUCKET_BREAKOUT_ONLY(
            at("requirements.breakoutByBucketOnly", SWITCH)
                    .field(Section.FORCES, "Breakout by the bucket circuit alone", Feature.BREAKOUT)
                    .means(
                            "As brochures state it, with the hinge blocked. Otherwise the boom cylinders must hold that force too.")),
    MAX_SPILL(at("requirements.maxSpill_deg", between(0, 90))
            .field(Section.OPERATION, "Largest spill angle", Feature.LIFTING)
            .means("How far the full bucket may tilt from its carry angle on the way up, with its cylinder held.")
            .optional()),
    RETURN_TO_DIG_MIN(at("requirements.returnToDig_deg[0]", between(-180, 180))
            .field(Section.OPERATION, "Return to dig from", Feature.LOWERING)
            .means("The lowest floor angle at which the dumped bucket may reach the ground, with its cylinder held.")
            .optional()),
    RETURN_TO_DIG_MAX(at("requirements.returnToDig_deg[1]", between(-180, 180))
            .field(Section.OPERATION, "Return to dig to", Feature.LOWERING)
            .means("The highest such angle. At 0° the bucket lands flat, ready for the next dig.")
            .optional()),
    LIFT_TIME_TOLERANCE(at("requirements.liftTimeTolerance_s", between(0, 600))
            .field(Section.OPERATION, "Lift time tolerance", Feature.LIFTING)
            .means("If given, the pump must raise the full bucket from digging depth within the lift time plus this.")
            .scales(Scaling.LIFT_TIME)
            .optional()),
    DUMP_TIME_TOLERANCE(at("requirements.dumpTimeTolerance_s", between(0, 600))
            .field(Section.OPERATION, "Dump time tolerance", Feature.DUMPING)
            .means("If given, the pump must dump the bucket within the dump time plus this.")
            .optional()),
    LIFT_CAPACITY(at("requirements.liftCapacity_kg", AMOUNT)
            .field(Section.OPERATION, "Lift capacity", Feature.PAYLOAD)
            .means("The load that the boom cylinders must hold at the weakest point of the lift.")
            .scales(Scaling.MASS)
            .optional()),

    // Hydraulics and site
    WORKING_PRESSURE(at("hydraulics.workingPressure_MPa", AMOUNT)
            .field(Section.PRESSURES, "Working pressure", Feature.CYLINDERS)
            .means("The highest pressure with which a cylinder moves.")
            .scales(Scaling.PRESSURE)),
    HOLDING_PRESSURE(at("hydraulics.holdingPressure_MPa", AMOUNT)
            .field(Section.PRESSURES, "Holding pressure", Feature.BOOM_CYLINDER)
            .means("What a closed cylinder resists before its relief valve opens.")
            .scales(Scaling.PRESSURE)
            .assumed()),
    PUMP_POWER(at("hydraulics.pumpPower_kW", AMOUNT)
            .field(Section.PUMP, "Pump power", Feature.CYLINDERS)
            .means("The power that the pump draws while it regulates. It sets the cycle time.")),
    REGULATION_START(at("hydraulics.regulationStart_MPa", AMOUNT)
            .field(Section.PUMP, "Regulation starts at", Feature.CYLINDERS)
            .means("Below this pressure the pump gives its full flow.")
            .scales(Scaling.PRESSURE)),
    REGULATION_END(at("hydraulics.regulationEnd_MPa", AMOUNT)
            .field(Section.PUMP, "Regulation ends at", Feature.CYLINDERS)
            .means("Above this pressure the flow falls no further.")
            .scales(Scaling.PRESSURE)),
    VOLUMETRIC_EFFICIENCY(at("hydraulics.volumetricEfficiency", positiveUpTo(1))
            .field(Section.PUMP, "Volumetric efficiency", Feature.CYLINDERS)
            .means("The share of the displaced oil that is delivered, up to 1.")),
    MECHANICAL_EFFICIENCY(at("hydraulics.mechanicalEfficiency", positiveUpTo(1))
            .field(Section.PUMP, "Mechanical efficiency", Feature.CYLINDERS)
            .means("The share of the driving torque that becomes pressure, up to 1.")),
    REGENERATIVE_DUMP(at("hydraulics.regenerativeDump", SWITCH)
            .field(Section.PUMP, "Regenerative dump", Feature.BUCKET_CYLINDER)
            .means("A cylinder that dumps by extending gets the oil of its rod side back, as on parallel loaders.")),
    PUMP_SETS_PACE(
            at("hydraulics.setsPace", SWITCH)
                    .field(Section.PUMP, "The machine sets the pace", Feature.CYLINDERS)
                    .means(
                            "The work cycle opens with the motion that pump, relief valves and tyres allow, not the published timing.")),
    BULK_MODULUS(at("hydraulics.bulkModulus_MPa", AMOUNT)
            .field(Section.OIL, "Bulk modulus", Feature.CYLINDERS)
            .means("The stiffness of the oil, which makes each cylinder a spring in the ride model.")),
    BOOM_LINE_VOLUME(at("hydraulics.boomLineVolume_l", AMOUNT)
            .field(Section.OIL, "Boom line volume", Feature.BOOM_CYLINDER)
            .means("The oil between the valve and each chamber of a boom cylinder.")
            .scales(Scaling.MASS)
            .derived()),
    BUCKET_LINE_VOLUME(at("hydraulics.bucketLineVolume_l", AMOUNT)
            .field(Section.OIL, "Bucket line volume", Feature.BUCKET_CYLINDER)
            .means("The oil between the valve and each chamber of a bucket cylinder.")
            .scales(Scaling.MASS)
            .derived()),
    CYLINDER_DAMPING(at("hydraulics.dampingPerPistonArea_Ns_m3", AMOUNT_OR_ZERO)
            .field(Section.OIL, "Cylinder damping", Feature.CYLINDERS)
            .means("The damping of a cylinder for each square metre of its piston.")
            .assumed()),
    MATERIAL_DENSITY(at("site.materialDensity_kg_m3", AMOUNT)
            .field(Section.SITE, "Bulk density", Feature.PAYLOAD)
            .means("Of the loose material. Times the bucket volume, it gives the payload.")
            .assumed()),
    ADHESION(at("site.adhesion", positiveUpTo(5))
            .field(Section.SITE, "Adhesion", Feature.ADHESION)
            .means("The share of its weight that the loader can push with before its tyres slip.")),

    // Structure
    STEEL_DENSITY(at("structure.steelDensity_kg_m3", AMOUNT)
            .field(Section.STEEL, "Steel density", Feature.MANIPULATOR)
            .means("Of boom, rocker, link and pins.")
            .assumed()),
    YOUNG_MODULUS(at("structure.youngModulus_MPa", AMOUNT)
            .field(Section.STEEL, "Young’s modulus", Feature.CYLINDERS)
            .means("Of the piston rods, for their buckling load.")
            .assumed()),
    ROD_YIELD(at("structure.rodYield_MPa", AMOUNT)
            .field(Section.STEEL, "Rod yield strength", Feature.CYLINDERS)
            .means("Decides whether a rod buckles elastically (Euler) or not (Tetmajer).")
            .assumed()),
    ALLOWED_STRESS(at("structure.allowedStress_MPa", AMOUNT)
            .field(Section.MEMBERS, "Allowed stress", Feature.MANIPULATOR)
            .means("Boom, rocker and link get just enough steel to reach this stress while digging.")
            .assumed()),
    BOOM_SECTION_HEIGHT(at("structure.boomSectionHeight_m", LENGTH)
            .field(Section.MEMBERS, "Boom section height", Feature.BOOM_SECTION)
            .means("The height of the plates that carry the bending of the boom.")
            .scales(Scaling.BOOM)
            .assumed()),
    ROCKER_SECTION_HEIGHT(at("structure.rockerSectionHeight_m", LENGTH)
            .field(Section.MEMBERS, "Lever section height", Feature.ROCKER)
            .means("The height of the plates that carry the bending of the rocker and any other lever.")
            .scales(Scaling.BOOM)
            .assumed()),
    PIN_FRICTION(at("structure.pinFriction", between(0, 1))
            .field(Section.PINS, "Pin friction", Feature.PINS)
            .means("The coefficient of friction between pin and bush.")),
    BUSH_LENGTH_RATIO(at("structure.bushLengthRatio", positiveUpTo(2))
            .field(Section.PINS, "Bush length ratio", Feature.PINS)
            .means("The length of a bush over the diameter of its pin.")),
    PIN_BEARING(at("structure.pinBearing_MPa", AMOUNT)
            .field(Section.PINS, "Allowed bearing pressure", Feature.PINS)
            .means("Between pin and bush. The strictest of the three limits sizes each pin.")
            .assumed()),
    EYE_BEARING(at("structure.eyeBearing_MPa", AMOUNT)
            .field(Section.PINS, "Eye bearing rating", Feature.CYLINDERS)
            .means(
                    "The static pressure that the cylinders’ maker allows in their eyes. Without it, the allowed bearing pressure counts.")
            .optional()),
    PIN_SHEAR(at("structure.pinShear_MPa", AMOUNT)
            .field(Section.PINS, "Allowed pin shear", Feature.PINS)
            .means("Each pin is in double shear.")
            .assumed()),
    PIN_BENDING(at("structure.pinBending_MPa", AMOUNT)
            .field(Section.PINS, "Allowed pin bending", Feature.PINS)
            .means("The stress in the middle of a pin.")
            .assumed()),

    // Criteria
    BOOM_ZONE_END(at("criteria.force.boomZoneEnd_deg", between(-180, 180))
            .field(Section.FORCE_POSES, "Boom zone ends at", Feature.BOOM_ZONE)
            .means("Poses count in full up to this boom angle, and less above it.")),
    BUCKET_ZONE_MIN(at("criteria.force.bucketZone_deg[0]", between(-360, 360))
            .field(Section.FORCE_POSES, "Bucket zone from", Feature.BUCKET_ZONE)
            .means("The angle of the line O4–Ow against the boom. Poses outside the zone count less.")),
    BUCKET_ZONE_MAX(at("criteria.force.bucketZone_deg[1]", between(-360, 360))
            .field(Section.FORCE_POSES, "Bucket zone to", Feature.BUCKET_ZONE)
            .means("The angle of the line O4–Ow against the boom. Poses outside the zone count less.")),
    REFERENCE_BOOM_RANGE(at("criteria.force.referenceRanges_deg[0]", between(1, 360))
            .field(Section.FORCE_POSES, "Reference boom range", Feature.LIFTING)
            .means("The score grows with the swing of the boom, as a share of this.")),
    REFERENCE_BUCKET_RANGE(at("criteria.force.referenceRanges_deg[1]", between(1, 360))
            .field(Section.FORCE_POSES, "Reference bucket range", Feature.DUMPING)
            .means("The score grows with the swing of the bucket, as a share of this.")),
    RARE_FROM(at("criteria.force.directionLimits_deg[0]", between(-360, 720))
            .field(Section.FORCE_DIRECTIONS, "Rare from θw1", Feature.FORCE_DIRECTIONS)
            .means("From θw1 to θw2 the pile rarely pushes on the cutting edge, so these directions count least.")),
    RARE_TO(at("criteria.force.directionLimits_deg[1]", between(-360, 720))
            .field(Section.FORCE_DIRECTIONS, "Rare to θw2", Feature.FORCE_DIRECTIONS)
            .means("Past θw2 the weight of a direction rises towards 1.")),
    USUAL_FROM(at("criteria.force.directionLimits_deg[2]", between(-360, 720))
            .field(Section.FORCE_DIRECTIONS, "Usual from θw3", Feature.FORCE_DIRECTIONS)
            .means("From θw3 to θw4 lie the usual directions, which count in full. A field log can set them.")),
    USUAL_TO(at("criteria.force.directionLimits_deg[3]", between(-360, 720))
            .field(Section.FORCE_DIRECTIONS, "Usual to θw4", Feature.FORCE_DIRECTIONS)
            .means("The four limits must rise, and stay within one turn.")),
    DIRECTION_FLOOR(at("criteria.force.directionFloor", between(0, 1))
            .field(Section.FORCE_DIRECTIONS, "Weight of rare directions", Feature.FORCE_DIRECTIONS)
            .means("Between 0 and 1; the usual directions have 1.")),
    CYCLE_DIG_TIME(at("criteria.cycle.digTime_s", TIME)
            .field(Section.CYCLE, "Digging takes", Feature.DIGGING)
            .means("The work of friction is spread over the three times of the cycle to give a power.")
            .scales(Scaling.LIFT_TIME)),
    CYCLE_LIFT_TIME(at("criteria.cycle.liftTime_s", TIME)
            .field(Section.CYCLE, "Lifting takes", Feature.LIFTING)
            .means("The work of friction is spread over the three times of the cycle to give a power.")
            .scales(Scaling.LIFT_TIME)),
    CYCLE_DUMP_TIME(at("criteria.cycle.dumpTime_s", TIME)
            .field(Section.CYCLE, "Dumping takes", Feature.DUMPING)
            .means("The work of friction is spread over the three times of the cycle to give a power.")
            .scales(Scaling.LIFT_TIME)),
    CYCLE_FORCE_DIRECTION(at("criteria.cycle.forceDirection_deg", between(-360, 360))
            .field(Section.CYCLE, "Digging force direction", Feature.CYCLE_FORCE)
            .means("The direction in which the pile pushes on the cutting edge, from the line O4–Ow.")),
    CAP_FORCE(at("criteria.cycle.capForce", SWITCH)
            .field(Section.SCORING, "Cap the digging force", Feature.CYCLE_FORCE)
            .means("The standard dig asks no more than the machine can give before it stalls, slips or tips.")),
    TYRE_STIFFNESS(at("criteria.ride.tyreStiffnessPerAxle_N_m", AMOUNT)
            .field(Section.RIDE, "Tyre stiffness per axle", Feature.TYRE_SPRINGS)
            .means("The upright stiffness of both tyres of an axle together.")
            .scales(Scaling.SPRING)
            .assumed()),
    TYRE_DAMPING(at("criteria.ride.tyreDampingPerAxle_Ns_m", AMOUNT_OR_ZERO)
            .field(Section.RIDE, "Tyre damping per axle", Feature.TYRE_SPRINGS)
            .means("The damping of both tyres of an axle together.")
            .scales(Scaling.DAMPER)
            .assumed()),
    RIDE_BOOM_SPEED(at("criteria.ride.boomSpeed_rad_s", positiveUpTo(10))
            .field(Section.RIDE, "Boom speed", Feature.LIFTING)
            .means("The loaded boom starts and stops abruptly at this speed, which rocks the loader.")
            .scales(Scaling.LIFT_RATE)),
    RIDE_PISTON_SPEED(at("criteria.ride.pistonSpeed_m_s", positiveUpTo(10))
            .field(Section.RIDE, "Piston speed", Feature.BOOM_CYLINDER)
            .means("If given, all variants are compared at this piston speed instead of at one boom speed.")
            .optional()),
    RIDE_STOP_AFTER(at("criteria.ride.stopAfter_s", TIME)
            .field(Section.RIDE, "Boom stops after", Feature.LIFTING)
            .means("How long the boom rises before it is stopped.")),
    RIDE_DURATION(at("criteria.ride.duration_s", TIME)
            .field(Section.RIDE, "Ride test lasts", Feature.TYRE_SPRINGS)
            .means("The heave of the rear axle is summed over this time.")),
    DESIGN_MASS(at("criteria.mass", SWITCH)
            .field(Section.SCORING, "Size the mass for design loads", Feature.MANIPULATOR)
            .means("Each member is sized for its own worst load instead of the mean of one dig. Fairer between types.")
            .worded("published", "designLoads")),
    FORKS(at("criteria.forks", SWITCH)
            .field(Section.SCORING, "Judge for forks too", Feature.LIFTING)
            .means("Adds the parallel-lift error and the least tilt torque to the criteria.")),
    STEEL_PRICE(at("prices.steel_eur_kg", AMOUNT)
            .field(Section.PRICES, "Steel", Feature.MANIPULATOR)
            .means("Boom, levers and links: cut, welded, machined and painted.")
            .byDefault(4.5)),
    PIN_PRICE(at("prices.pins_eur_kg", AMOUNT_OR_ZERO)
            .field(Section.PRICES, "Pins", Feature.MANIPULATOR)
            .means("Turned, hardened and ground.")
            .byDefault(15)),
    JOINT_PRICE(at("prices.joint_eur", AMOUNT_OR_ZERO)
            .field(Section.PRICES, "Bushes per pin", Feature.MANIPULATOR)
            .means("What each pin needs beside itself: bores, bushes, seals and a greaser.")
            .byDefault(80)),
    CYLINDER_PRICE(at("prices.cylinders_eur_kg", AMOUNT_OR_ZERO)
            .field(Section.PRICES, "Cylinders", Feature.CYLINDERS)
            .means("For the sizes that have no price in the cylinder catalogue.")
            .byDefault(12)),

    // Packaging: sizes that are assumed for a 15 t machine, so that its production linkage clears
    GAP(at("packaging.gap_mm", between(0, 10_000))
            .field(Section.CLEARANCES, "Least gap", Feature.MANIPULATOR)
            .means("The air that must remain between two parts, in every pose.")
            .scales(Scaling.BOOM)
            .byDefault(20)),
    GROUND_CLEARANCE(at("packaging.groundClearance_mm", between(0, 10_000))
            .field(Section.CLEARANCES, "Ground clearance", Feature.DIG_DEPTH)
            .means("How far cylinders, levers and links stay above the ground, even while digging.")
            .scales(Scaling.BOOM)
            .byDefault(100)),
    MAX_HEIGHT_AT_CARRY(at("packaging.maxHeightAtCarry_m", LENGTH)
            .field(Section.CLEARANCES, "Highest point at carry", Feature.CARRY_HEIGHT)
            .means("The driver looks over the linkage, so it stays below this height while carrying.")
            .scales(Scaling.BOOM)
            .byDefault(2.55)),
    AXLE_RADIUS(at("packaging.axleRadius_mm", between(0, 10_000))
            .field(Section.ENVELOPES, "Axle radius", Feature.FRONT_AXLE)
            .means("The housing of the front axle, where the boom arms and their cylinders pass.")
            .scales(Scaling.BOOM)
            .byDefault(130)),
    DIFFERENTIAL_RADIUS(at("packaging.differentialRadius_mm", between(0, 10_000))
            .field(Section.ENVELOPES, "Differential radius", Feature.FRONT_AXLE)
            .means("The bulge in the middle of the front axle, where the bucket drive passes.")
            .scales(Scaling.BOOM)
            .byDefault(200)),
    CROSS_TUBE_RADIUS(at("packaging.crossTubeRadius_mm", between(0, 10_000))
            .field(Section.ENVELOPES, "Cross tube radius", Feature.BOOM_BODY)
            .means("The tube that joins the boom arms. It needs a place that no moving part sweeps.")
            .scales(Scaling.BOOM)
            .byDefault(110)),
    LUG_REACH(at("packaging.lugReach_m", LENGTH)
            .field(Section.ENVELOPES, "Lug reach", Feature.ROCKER)
            .means("How far a lever pivot may stand from the cross tube that carries its lugs.")
            .scales(Scaling.BOOM)
            .byDefault(0.8)),
    LEVER_RADIUS(at("packaging.leverRadius_mm", between(0, 10_000))
            .field(Section.ENVELOPES, "Lever radius", Feature.ROCKER)
            .means("Half the depth of a lever, around the lines between its pins.")
            .scales(Scaling.BOOM)
            .byDefault(90)),
    LINK_RADIUS(at("packaging.linkRadius_mm", between(0, 10_000))
            .field(Section.ENVELOPES, "Link radius", Feature.LINK)
            .means("Half the depth of a link.")
            .scales(Scaling.BOOM)
            .byDefault(60)),
    BARREL_OVER_BORE(at("packaging.barrelOverBore", between(1, 5))
            .field(Section.ENVELOPES, "Barrel over bore", Feature.CYLINDERS)
            .means("The outer diameter of a cylinder as a multiple of its bore.")
            .byDefault(1.2)),

    // Brochure: what the designer asked for, kept to fit the machine to it and to compare
    BROCHURE_MASS(at("brochure.mass_kg", between(2000, 210_000))
            .field(Section.BROCHURE, "Operating mass", Feature.MACHINE)
            .means("The machine ready to work, with an empty bucket. All masses follow it.")
            .optional()),
    BROCHURE_BUCKET(at("brochure.bucket_m3", positiveUpTo(200))
            .field(Section.BROCHURE, "Bucket volume", Feature.PAYLOAD)
            .means("The heaped volume. The pump follows the payload, to keep the raise time.")
            .optional()),
    BROCHURE_WHEELBASE(at("brochure.wheelbase_mm", between(500, 20_000))
            .field(Section.BROCHURE, "Wheelbase", Feature.MACHINE)
            .means("From axle to axle. The frames follow it.")
            .optional()),
    BROCHURE_HINGE_HEIGHT(at("brochure.hingeHeight_mm", between(1000, 20_000))
            .field(Section.BROCHURE, "Hinge height", Feature.KEY_POSES)
            .means("Of the bucket hinge O4, fully raised. The boom and its pivot follow it, unless you give them too.")
            .optional()),
    BROCHURE_DUMP_CLEARANCE(at("brochure.dumpClearance_mm", between(500, 20_000))
            .field(Section.BROCHURE, "Dump clearance", Feature.DUMP_HEIGHT)
            .means(
                    "Below the cutting edge, fully raised and dumped. With the hinge height, it sets the length of the bucket.")
            .optional()),
    BROCHURE_REACH(at("brochure.reach_mm", between(100, 10_000))
            .field(Section.BROCHURE, "Reach", Feature.KEY_POSES)
            .means(
                    "From the front of the tyres to the cutting edge, fully raised and dumped. It places the boom pivot.")
            .optional()),
    BROCHURE_TIPPING_STRAIGHT(at("brochure.tippingStraight_kg", between(200, 500_000))
            .field(Section.BROCHURE, "Tipping load, straight", Feature.REAR_FRAME)
            .means(
                    "The least load in the rolled-back bucket that lifts the rear wheels. Unless the load at full turn is given, it places the counterweight and binds every variant.")
            .optional()),
    BROCHURE_TIPPING_TURN(at("brochure.tippingTurn_kg", between(200, 500_000))
            .field(Section.BROCHURE, "Tipping load, full turn", Feature.REAR_FRAME)
            .means(
                    "The same, fully steered; half of it is the rated load. It places the counterweight and binds every variant.")
            .optional()),
    BROCHURE_BREAKOUT(at("brochure.breakout_kN", between(1, 10_000))
            .field(Section.BROCHURE, "Breakout force", Feature.BREAKOUT)
            .means("Brochures block the machine under the hinge, so their figure is that of the bucket circuit.")
            .optional()),
    BROCHURE_RAISE_TIME(at("brochure.raiseTime_s", between(1, 60))
            .field(Section.BROCHURE, "Raise time", Feature.LIFTING)
            .means("From the ground to the top, loaded. It sizes the pump. A variant is timed from digging depth.")
            .optional()),
    BROCHURE_PRESSURE(at("brochure.pressure_MPa", between(5, 70))
            .field(Section.BROCHURE, "Relief pressure", Feature.CYLINDERS)
            .means(
                    "Of the working hydraulics; 1 MPa is 10 bar. The holding pressure and the regulation of the pump follow it.")
            .optional()),
    BROCHURE_ARTICULATION(at("brochure.articulation_deg", between(0, 60))
            .field(Section.BROCHURE, "Articulation", Feature.WIDTH_OVER_TYRES)
            .means("The steering angle for which the tipping load at full turn is stated.")
            .optional()),
    BROCHURE_BOOM_LENGTH(at("brochure.boomLength_mm", between(500, 20_000))
            .field(Section.BROCHURE, "Boom length", Feature.BOOM_LENGTH)
            .means("From pivot to hinge. Give it to keep a boom that exists; its swing then follows the hinge height.")
            .optional()),
    BROCHURE_PIVOT_HEIGHT(at("brochure.pivotHeight_mm", between(300, 15_000))
            .field(Section.BROCHURE, "Boom pivot, height", Feature.PIVOT_HEIGHT)
            .means("Above the ground. Give it to keep a frame that exists.")
            .optional());

    /** Where the 15 t example has a value from. */
    public enum Source {
        PUBLISHED,
        DERIVED,
        ASSUMED
    }

    /** How a file writes a switch that is not {@code true} or {@code false}. */
    public record Words(String off, String on) {}

    private final Definition definition;

    StudyValue(Definition definition) {
        this.definition = definition;
    }

    /** The same fault in other words for the values that it names by their paths, such as the labels of fields. */
    public static InputException renamed(InputException fault, Function<StudyValue, String> name) {
        String place = fault.place();
        String problem = fault.problem();
        for (StudyValue value : values()) {
            place = place.equals(value.path()) || place.equals(value.key()) ? name.apply(value) : place;
            problem = problem.replace(value.path(), name.apply(value));
        }
        return new InputException(place, problem);
    }

    /** Such as {@code machine.boom.centre_m[0]}. */
    public String path() {
        return definition.path;
    }

    /** The path without the place in a list. */
    public String key() {
        return definition.key;
    }

    public Unit unit() {
        return definition.unit;
    }

    /** From {@link #unit()} to SI, refusing what no machine has. */
    public double checked(String place, double value) {
        return unit().toSi(definition.range.checked(place, value));
    }

    public boolean isWhole() {
        return definition.range.kind() == ValueRange.Kind.WHOLE;
    }

    public boolean isSwitch() {
        return definition.range.kind() == ValueRange.Kind.SWITCH;
    }

    public Optional<Words> words() {
        return Optional.ofNullable(definition.words);
    }

    /** A study has all of these or none. */
    public boolean isPackaging() {
        return path().startsWith("packaging.");
    }

    public boolean isBrochure() {
        return section() == Section.BROCHURE;
    }

    public boolean isOptional() {
        return definition.optional || isSwitch();
    }

    /** In SI, for a machine of the example's size; {@link #scaling()} takes it to another. */
    OptionalDouble exampleDefault() {
        return definition.exampleDefault;
    }

    Scaling scaling() {
        return definition.scaling;
    }

    public Source source() {
        return isOptional() ? Source.ASSUMED : definition.source;
    }

    public Section section() {
        return definition.field().section();
    }

    public String label() {
        return definition.field().label();
    }

    /** What the drawing beside the field points out. */
    public Feature feature() {
        return definition.field().feature();
    }

    public String meaning() {
        return definition.meaning;
    }
}
