package org.boomwright.loader;

import org.boomwright.calculators.Unit;

/** What a feasible design must meet. Those after {@link #BREAKOUT} bind only a study that asks for them. */
public enum Constraint {
    ASSEMBLY(
            "assembly",
            "Assembly",
            Unit.MILLIMETRE,
            "Change the link (a6), the lever arm (a56) or the bucket arm (a4) so that they stay further from a straight line.",
            "Widen the search box of the links and levers, or ask for a smaller dump or carry angle."),
    TRANSMISSION_ANGLE(
            "transmissionAngle",
            "Transmission angle",
            Unit.DEGREE,
            "A lever comes too nearly in line with the cylinder or link that drives it: change the link (a6), the bucket"
                    + " arm's angle (α4) or the lever's bend (α5), or turn the boom cylinder's mount (β3).",
            "Lower the least transmission angle, or ask for a smaller dump angle or dump height."),
    BOOM_DEAD_LENGTH(
            "boomDeadLength",
            "Boom cylinder dead length",
            Unit.MILLIMETRE,
            "The closed boom cylinder needs room for its stroke and its ends: move its eye out along the boom (a3x),"
                    + " shorten the mount distance (b3), or take a smaller bore.",
            "Allow a larger a3x in the search box, or add more compact cylinders to the catalogue."),
    BOOM_STROKE(
            "boomStroke",
            "Boom cylinder stroke",
            Unit.MILLIMETRE,
            "The boom cylinder's stroke must be one that this size is made in: shorten the mount distance (b3), or take a larger bore.",
            "Allow a smaller b3 in the search box, or add cylinders with longer strokes to the catalogue."),
    BOOM_ROD_SPEED(
            "boomRodSpeed",
            "Boom rod speed",
            Unit.METRE_PER_SECOND,
            "The boom cylinder's seals limit its speed: shorten the mount distance (b3) for less stroke, or allow more time to lift and lower.",
            "Allow more time to lift and lower, or a higher rod speed."),
    BOOM_BUCKLING(
            "boomBuckling",
            "Boom rod buckling",
            Unit.KILONEWTON,
            "The boom cylinder's rod must carry full pressure when fully out: take a thicker rod, or shorten the cylinder (a3x).",
            "Lower the buckling safety or the working pressure, or add cylinders with thicker rods to the catalogue."),
    BOOM_LIFT(
            "boomLift",
            "Boom lifting force",
            Unit.KILONEWTON,
            "The boom cylinders must raise a full bucket all the way: take a larger bore, or lengthen the mount distance (b3).",
            "Raise the working pressure, take a smaller bucket, or allow a larger b3 in the search box."),
    BUCKET_DEAD_LENGTH(
            "bucketDeadLength",
            "Bucket cylinder dead length",
            Unit.MILLIMETRE,
            "The closed bucket cylinder needs room for its stroke and its ends: move the lever's pivot out along the boom"
                    + " (x35), shorten the bucket arm (a4), or take a smaller bore.",
            "Allow a larger x35 or a smaller a4 in the search box, or add more compact cylinders to the catalogue."),
    BUCKET_STROKE(
            "bucketStroke",
            "Bucket cylinder stroke",
            Unit.MILLIMETRE,
            "The bucket cylinder's stroke must be one that this size is made in: shorten the bucket arm (a4) or the lever arm (a54), or take a larger bore.",
            "Allow a smaller a4 in the search box, or add cylinders with longer strokes to the catalogue."),
    BUCKET_ROD_SPEED(
            "bucketRodSpeed",
            "Bucket rod speed",
            Unit.METRE_PER_SECOND,
            "The bucket cylinder's seals limit its speed: shorten the bucket arm (a4) for less stroke, or allow more time to dump.",
            "Allow more time to dump, or a higher rod speed."),
    BUCKET_BUCKLING(
            "bucketBuckling",
            "Bucket rod buckling",
            Unit.KILONEWTON,
            "The bucket cylinder's rod must carry full pressure when fully out: take a thicker rod, or shorten the cylinder (x35).",
            "Lower the buckling safety or the working pressure, or add cylinders with thicker rods to the catalogue."),
    BUCKET_LIFT(
            "bucketLift",
            "Bucket holding force",
            Unit.KILONEWTON,
            "The bucket cylinder must hold a full bucket all the way up: take a larger bore, or lengthen the bucket arm (a4).",
            "Raise the working pressure, take a smaller bucket, or allow a larger a4 in the search box."),
    BREAKOUT(
            "breakout",
            "Breakout force",
            Unit.KILONEWTON,
            "The weaker drive sets the breakout force: give it a larger bore or a longer lever (a4 for the bucket, b3 for the boom).",
            "Ask for less breakout force, or raise the working and holding pressures."),
    SPILL(
            "spill",
            "Spill angle",
            Unit.DEGREE,
            "A full bucket tilts too far on the way up: move the mount on the frame (b4, β4), or change the bend (α5).",
            "Allow a larger spill angle."),
    RETURN_TO_DIG(
            "returnToDig",
            "Return to dig",
            Unit.DEGREE,
            "Lowered from the dump, the bucket must arrive near its digging angle: move the mount on the frame (b4, β4).",
            "Allow a wider range for the return to dig."),
    LIFT_TIME(
            "liftTime",
            "Lift time",
            Unit.SECOND,
            "The pump takes too long to fill the boom cylinders: take a smaller bore, or shorten the mount distance (b3).",
            "Take a stronger pump, or allow more time to lift."),
    DUMP_TIME(
            "dumpTime",
            "Dump time",
            Unit.SECOND,
            "The pump takes too long to fill the bucket cylinder: take a smaller bore, or shorten the bucket arm (a4).",
            "Take a stronger pump, or allow more time to dump. Where the rod side digs, switch on the regenerative dump."),
    LIFT_CAPACITY(
            "liftCapacity",
            "Lift capacity",
            Unit.KILOGRAM,
            "The weaker drive must hold the required load all the way up: give it a larger bore or a longer lever (b3, a4).",
            "Ask for less lift capacity, or raise the working pressure."),
    TIPPING_LOAD(
            "tippingLoad",
            "Tipping load",
            Unit.KILOGRAM,
            "With a level boom the bucket must stay rolled back, which keeps its load near the axle: move the mount on the frame (b4, β4), or change the bend (α5).",
            "Type the tipping load again on the Brochure tab, which moves the counterweight, or clear it."),
    CLEAR_AXLE(
            "clearAxle",
            "Axle clearance",
            Unit.MILLIMETRE,
            "Raise the boom cylinder's eye (a3y), shorten its mount distance (b3), or take a smaller bore. For a lever, raise its pivot or shorten its arm.",
            "Move the front axle back or the boom pivot forward, or check the axle's radius."),
    CLEAR_TYRE(
            "clearTyre",
            "Tyre clearance",
            Unit.MILLIMETRE,
            "This depends on the machine more than on the linkage: move the front axle back, or the boom pivot forward.",
            "Move the front axle back, lengthen the boom, or take smaller tyres."),
    CLEAR_BUCKET(
            "clearBucket",
            "Bucket clearance",
            Unit.MILLIMETRE,
            "Turn the bucket arm further back (α4), or move the last lever's pivot away from the bucket.",
            "Allow a larger α4 in the search box, or check the bucket's outline."),
    CLEAR_CROSS_TUBE(
            "clearCrossTube",
            "Room for the cross tube",
            Unit.MILLIMETRE,
            "The boom needs a cross tube near a lever's pivot: raise that pivot, so that the bars pass clear of the boom.",
            "Take a thinner cross tube, or allow longer lugs."),
    CLEAR_LINKS(
            "clearLinks",
            "Clearance between links",
            Unit.MILLIMETRE,
            "Move the levers' pivots apart, or lengthen the arms that carry these parts.",
            "Take thinner levers and links, or widen the search box."),
    CLEAR_GROUND(
            "clearGround",
            "Ground clearance",
            Unit.MILLIMETRE,
            "Raise the pin that hangs lowest: the boom cylinder's eye (a3y), or a lever's pivot.",
            "Ask for less ground clearance or less digging depth."),
    CLEAR_HEIGHT(
            "clearHeight",
            "Driver's view",
            Unit.MILLIMETRE,
            "At carry the linkage stands too high: shorten the arm that stands up, or lower its pivot or the mount on the frame (b4).",
            "Allow a greater height at carry."),
    CLEAR_KEEP_OUT(
            "clearKeepOut",
            "Keep-out zones",
            Unit.MILLIMETRE,
            "Move the mounts on the frame (b3, β3, b4, β4) or the lever's pivot away from the zone.",
            "Make the keep-out zone smaller, or take it out of a lane.");

    private final String key;
    private final String plainName;
    private final Unit unit;

    /** What to change in a design that breaks this constraint. */
    private final String advice;

    private final String relaxation;

    Constraint(String key, String plainName, Unit unit, String advice, String relaxation) {
        this.key = key;
        this.plainName = plainName;
        this.unit = unit;
        this.advice = advice;
        this.relaxation = relaxation;
    }

    /** The name in files and in the output of commands. */
    public String key() {
        return key;
    }

    public String plainName() {
        return plainName;
    }

    /** The unit in which margins are shown. */
    public String unit() {
        return unit.symbol();
    }

    double toUnit(double si) {
        return unit.fromSi(si);
    }

    /** What to change in the study when this constraint leaves a search with nothing. */
    public String relaxation() {
        return relaxation;
    }

    /** With the margin in SI units; see {@link Check}. */
    public Check check(double margin, double scale) {
        return new Check(this, margin, scale, advice);
    }
}
