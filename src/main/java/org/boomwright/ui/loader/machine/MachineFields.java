package org.boomwright.ui.loader.machine;

import static org.boomwright.loader.drawing.Feature.BOOM_BODY;
import static org.boomwright.loader.drawing.Feature.BOOM_CYLINDER;
import static org.boomwright.loader.drawing.Feature.BOOM_LENGTH;
import static org.boomwright.loader.drawing.Feature.BUCKET_BODY;
import static org.boomwright.loader.drawing.Feature.BUCKET_CYLINDER;
import static org.boomwright.loader.drawing.Feature.BUCKET_LENGTH;
import static org.boomwright.loader.drawing.Feature.BUCKET_WIDTH;
import static org.boomwright.loader.drawing.Feature.FLOOR_ANGLE;
import static org.boomwright.loader.drawing.Feature.FRONT_AXLE;
import static org.boomwright.loader.drawing.Feature.FRONT_FRAME;
import static org.boomwright.loader.drawing.Feature.LINK;
import static org.boomwright.loader.drawing.Feature.MACHINE;
import static org.boomwright.loader.drawing.Feature.MANIPULATOR;
import static org.boomwright.loader.drawing.Feature.PAYLOAD;
import static org.boomwright.loader.drawing.Feature.PIVOT_HEIGHT;
import static org.boomwright.loader.drawing.Feature.PIVOT_X;
import static org.boomwright.loader.drawing.Feature.REAR_AXLE;
import static org.boomwright.loader.drawing.Feature.REAR_FRAME;
import static org.boomwright.loader.drawing.Feature.ROCKER;
import static org.boomwright.loader.drawing.Feature.TYRE_WIDTH;
import static org.boomwright.loader.drawing.Feature.WHEELS;
import static org.boomwright.loader.drawing.Feature.WHEEL_RADIUS;
import static org.boomwright.loader.drawing.Feature.WIDTH_OVER_TYRES;

import java.util.List;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;
import org.boomwright.ui.loader.machine.FieldGroup.Field;
import org.boomwright.ui.loader.machine.FieldGroup.Section;

/** The fields for chassis, boom and bucket. */
final class MachineFields {
    static final FieldGroup CHASSIS_GROUP = new FieldGroup(
            "chassis",
            "Chassis",
            Explanation.of(
                    "Chassis",
                    MACHINE,
                    "x runs forward from the articulation joint, and y up from the ground. Click into a field to see what it means."),
            List.of(
                    Section.of(
                            "Boom pivot and axles",
                            Field.of(
                                    "machine.boomPivot_m[0]",
                                    "Boom pivot, x",
                                    "m",
                                    PIVOT_X,
                                    "How far the boom pivot O3 lies ahead of the articulation joint."),
                            Field.of(
                                    "machine.boomPivot_m[1]",
                                    "Boom pivot, height",
                                    "m",
                                    PIVOT_HEIGHT,
                                    "The height of the boom pivot O3 above the ground."),
                            Field.of(
                                    "machine.frontAxleX_m",
                                    "Front axle, x",
                                    "m",
                                    FRONT_AXLE,
                                    "Forward from the articulation joint. The loader tips forward over these tyres."),
                            Field.of(
                                    "machine.rearAxleX_m",
                                    "Rear axle, x",
                                    "m",
                                    REAR_AXLE,
                                    "Negative, since it lies behind the articulation joint.")),
                    Section.of(
                            "Wheels",
                            Field.of(
                                    "machine.wheelRadius_m",
                                    "Wheel radius",
                                    "m",
                                    WHEEL_RADIUS,
                                    "The height of the axles above the ground."),
                            Field.of(
                                    "machine.wheelMassPerAxle_kg",
                                    "Wheel mass per axle",
                                    "kg",
                                    WHEELS,
                                    "Both wheels of one axle together."),
                            Field.of(
                                    "machine.widthOverTyres_m",
                                    "Width over tyres",
                                    "m",
                                    WIDTH_OVER_TYRES,
                                    "From the outside of one tyre to the outside of the other."),
                            Field.of(
                                    "machine.tyreWidth_m",
                                    "Tyre width",
                                    "m",
                                    TYRE_WIDTH,
                                    "The width of one tyre. The boom must pass between the front tyres.")),
                    Section.of(
                            "Rear frame",
                            Field.of(
                                    "machine.rearFrame.mass_kg",
                                    "Rear frame mass",
                                    "kg",
                                    REAR_FRAME,
                                    "Everything behind the articulation joint but the wheels: engine, cab and counterweight."),
                            Field.of(
                                    "machine.rearFrame.inertia_kgm2",
                                    "Rear frame inertia",
                                    "kg·m²",
                                    REAR_FRAME,
                                    "The moment of inertia in pitch, about its own centre of mass."),
                            Field.of(
                                    "machine.rearFrame.centre_m[0]",
                                    "Rear frame centre, x",
                                    "m",
                                    REAR_FRAME,
                                    "The centre of mass, forward from the articulation joint; negative behind it."),
                            Field.of(
                                    "machine.rearFrame.centre_m[1]",
                                    "Rear frame centre, y",
                                    "m",
                                    REAR_FRAME,
                                    "The height of the centre of mass above the ground.")),
                    Section.of(
                            "Front frame",
                            Field.of(
                                    "machine.frontFrame.mass_kg",
                                    "Front frame mass",
                                    "kg",
                                    FRONT_FRAME,
                                    "The front frame and its axle, without wheels, boom or cylinders."),
                            Field.of(
                                    "machine.frontFrame.inertia_kgm2",
                                    "Front frame inertia",
                                    "kg·m²",
                                    FRONT_FRAME,
                                    "The moment of inertia in pitch, about its own centre of mass."),
                            Field.of(
                                    "machine.frontFrame.centre_m[0]",
                                    "Front frame centre, x",
                                    "m",
                                    FRONT_FRAME,
                                    "The centre of mass, forward from the articulation joint; negative behind it."),
                            Field.of(
                                    "machine.frontFrame.centre_m[1]",
                                    "Front frame centre, y",
                                    "m",
                                    FRONT_FRAME,
                                    "The height of the centre of mass above the ground."))));

    static final FieldGroup MANIPULATOR_GROUP = new FieldGroup(
            "boom",
            "Boom and bucket",
            Explanation.of(
                    "Boom and bucket",
                    MANIPULATOR,
                    "Boom and bucket are given; rocker, link and cylinders are what the synthesis finds. The linkage drawn is only one from the search box."),
            List.of(
                    Section.of(
                            "Boom",
                            Field.of(
                                    "machine.boom.length_m",
                                    "Boom length",
                                    "m",
                                    BOOM_LENGTH,
                                    "From the boom pivot O3 to the bucket hinge O4."),
                            Field.of(
                                    "machine.boom.mass_kg",
                                    "Boom mass",
                                    "kg",
                                    BOOM_BODY,
                                    "Both arms with their cross member, without cylinders, rocker or link."),
                            Field.of(
                                    "machine.boom.inertia_kgm2",
                                    "Boom inertia",
                                    "kg·m²",
                                    BOOM_BODY,
                                    "The moment of inertia in pitch, about its own centre of mass."),
                            Field.of(
                                    "machine.boom.centre_m[0]",
                                    "Boom centre, x",
                                    "m",
                                    BOOM_BODY,
                                    "The centre of mass, from O3 along the line to O4."),
                            Field.of(
                                    "machine.boom.centre_m[1]",
                                    "Boom centre, y",
                                    "m",
                                    BOOM_BODY,
                                    "The centre of mass, above the line O3–O4.")),
                    Section.of(
                            "Bucket",
                            Field.of(
                                    "machine.bucket.length_m",
                                    "Bucket length",
                                    "m",
                                    BUCKET_LENGTH,
                                    "From the bucket hinge O4 to the cutting edge Ow."),
                            Field.of(
                                    "machine.bucket.floorAngle_deg",
                                    "Floor angle",
                                    "°",
                                    FLOOR_ANGLE,
                                    "Between the floor of the bucket and the line from its cutting edge to its hinge."),
                            Field.of(
                                    "machine.bucket.volume_m3",
                                    "Bucket volume",
                                    "m³",
                                    PAYLOAD,
                                    "The heaped volume. Times the bulk density, it gives the payload."),
                            Field.of(
                                    "machine.bucket.width_m",
                                    "Bucket width",
                                    "m",
                                    BUCKET_WIDTH,
                                    "Usually a little more than the width over the tyres."),
                            Field.of(
                                    "machine.bucket.mass_kg",
                                    "Bucket mass",
                                    "kg",
                                    BUCKET_BODY,
                                    "The empty bucket with its teeth or cutting edge."),
                            Field.of(
                                    "machine.bucket.inertia_kgm2",
                                    "Bucket inertia",
                                    "kg·m²",
                                    BUCKET_BODY,
                                    "The moment of inertia in pitch, about its own centre of mass."),
                            Field.of(
                                    "machine.bucket.centre_m[0]",
                                    "Bucket centre, x",
                                    "m",
                                    BUCKET_BODY,
                                    "The centre of bucket and payload, from O4 along the line to Ow."),
                            Field.of(
                                    "machine.bucket.centre_m[1]",
                                    "Bucket centre, y",
                                    "m",
                                    BUCKET_BODY,
                                    "The centre of bucket and payload, above the line O4–Ow.")),
                    Section.of(
                            "Linkage",
                            Field.of(
                                    "machine.rockerMass_kg",
                                    "Rocker mass",
                                    "kg",
                                    ROCKER,
                                    "A first guess, which acts at the pivot of the rocker."),
                            Field.of(
                                    "machine.linkMass_kg",
                                    "Link mass",
                                    "kg",
                                    LINK,
                                    "A first guess; half of it acts at each pin of the link."),
                            Field.of(
                                    "machine.boomCylinders",
                                    "Boom cylinders",
                                    "",
                                    BOOM_CYLINDER,
                                    "How many cylinders lift the boom side by side."),
                            Field.of(
                                    "machine.bucketCylinders",
                                    "Bucket cylinders",
                                    "",
                                    BUCKET_CYLINDER,
                                    "How many cylinders tilt the bucket side by side."))));

    private MachineFields() {}
}
