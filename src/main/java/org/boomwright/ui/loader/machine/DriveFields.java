package org.boomwright.ui.loader.machine;

import static org.boomwright.loader.drawing.Feature.BOOM_CYLINDER;
import static org.boomwright.loader.drawing.Feature.BOOM_SECTION;
import static org.boomwright.loader.drawing.Feature.BUCKET_CYLINDER;
import static org.boomwright.loader.drawing.Feature.CYLINDERS;
import static org.boomwright.loader.drawing.Feature.MANIPULATOR;
import static org.boomwright.loader.drawing.Feature.PINS;
import static org.boomwright.loader.drawing.Feature.ROCKER;

import java.util.List;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;
import org.boomwright.ui.loader.machine.FieldGroup.Field;
import org.boomwright.ui.loader.machine.FieldGroup.Section;

/** The fields for the hydraulics and for sizing members and pins. */
final class DriveFields {
    static final FieldGroup HYDRAULICS_GROUP = new FieldGroup(
            "hydraulics",
            "Hydraulics",
            Explanation.of(
                    "Hydraulics",
                    CYLINDERS,
                    "One constant-power pump feeds the boom cylinders and the bucket cylinder, one at a time."),
            List.of(
                    Section.of(
                            "Pressures",
                            Field.of(
                                    "hydraulics.workingPressure_MPa",
                                    "Working pressure",
                                    "MPa",
                                    CYLINDERS,
                                    "The highest pressure with which a cylinder moves."),
                            Field.of(
                                    "hydraulics.holdingPressure_MPa",
                                    "Holding pressure",
                                    "MPa",
                                    BOOM_CYLINDER,
                                    "What a closed cylinder resists before its relief valve opens.")),
                    Section.of(
                            "Pump",
                            Field.of(
                                    "hydraulics.pumpPower_kW",
                                    "Pump power",
                                    "kW",
                                    CYLINDERS,
                                    "The power that the pump draws while it regulates. It sets the cycle time."),
                            Field.of(
                                    "hydraulics.regulationStart_MPa",
                                    "Regulation starts at",
                                    "MPa",
                                    CYLINDERS,
                                    "Below this pressure the pump gives its full flow."),
                            Field.of(
                                    "hydraulics.regulationEnd_MPa",
                                    "Regulation ends at",
                                    "MPa",
                                    CYLINDERS,
                                    "Above this pressure the flow falls no further."),
                            Field.of(
                                    "hydraulics.volumetricEfficiency",
                                    "Volumetric efficiency",
                                    "",
                                    CYLINDERS,
                                    "The share of the displaced oil that is delivered, up to 1."),
                            Field.of(
                                    "hydraulics.mechanicalEfficiency",
                                    "Mechanical efficiency",
                                    "",
                                    CYLINDERS,
                                    "The share of the driving torque that becomes pressure, up to 1.")),
                    Section.of(
                            "Oil as a spring",
                            Field.of(
                                    "hydraulics.bulkModulus_MPa",
                                    "Bulk modulus",
                                    "MPa",
                                    CYLINDERS,
                                    "The stiffness of the oil, which makes each cylinder a spring in the ride model."),
                            Field.of(
                                    "hydraulics.boomLineVolume_l",
                                    "Boom line volume",
                                    "l",
                                    BOOM_CYLINDER,
                                    "The oil between the valve and each chamber of a boom cylinder."),
                            Field.of(
                                    "hydraulics.bucketLineVolume_l",
                                    "Bucket line volume",
                                    "l",
                                    BUCKET_CYLINDER,
                                    "The oil between the valve and each chamber of a bucket cylinder."),
                            Field.of(
                                    "hydraulics.dampingPerPistonArea_Ns_m3",
                                    "Cylinder damping",
                                    "N·s/m³",
                                    CYLINDERS,
                                    "The damping of a cylinder for each square metre of its piston."))));

    static final FieldGroup STRUCTURE_GROUP = new FieldGroup(
            "structure",
            "Structure",
            Explanation.of(
                    "Structure",
                    MANIPULATOR,
                    "Members and pins are sized from these values, to compare the mass and friction of variants. This is no proof of strength."),
            List.of(
                    Section.of(
                            "Steel",
                            Field.of(
                                    "structure.steelDensity_kg_m3",
                                    "Steel density",
                                    "kg/m³",
                                    MANIPULATOR,
                                    "Of boom, rocker, link and pins."),
                            Field.of(
                                    "structure.youngModulus_MPa",
                                    "Young’s modulus",
                                    "MPa",
                                    CYLINDERS,
                                    "Of the piston rods, for their buckling load."),
                            Field.of(
                                    "structure.rodYield_MPa",
                                    "Rod yield strength",
                                    "MPa",
                                    CYLINDERS,
                                    "Decides whether a rod buckles elastically (Euler) or not (Tetmajer).")),
                    Section.of(
                            "Members",
                            Field.of(
                                    "structure.allowedStress_MPa",
                                    "Allowed stress",
                                    "MPa",
                                    MANIPULATOR,
                                    "Boom, rocker and link get just enough steel to reach this stress while digging."),
                            Field.of(
                                    "structure.boomSectionHeight_m",
                                    "Boom section height",
                                    "m",
                                    BOOM_SECTION,
                                    "The height of the plates that carry the bending of the boom."),
                            Field.of(
                                    "structure.rockerSectionHeight_m",
                                    "Rocker section height",
                                    "m",
                                    ROCKER,
                                    "The height of the plates that carry the bending of the rocker.")),
                    Section.of(
                            "Pins",
                            Field.of(
                                    "structure.pinFriction",
                                    "Pin friction",
                                    "",
                                    PINS,
                                    "The coefficient of friction between pin and bush."),
                            Field.of(
                                    "structure.bushLengthRatio",
                                    "Bush length ratio",
                                    "",
                                    PINS,
                                    "The length of a bush over the diameter of its pin."),
                            Field.of(
                                    "structure.pinBearing_MPa",
                                    "Allowed bearing pressure",
                                    "MPa",
                                    PINS,
                                    "Between pin and bush. The strictest of the three limits sizes each pin."),
                            Field.of(
                                    "structure.pinShear_MPa",
                                    "Allowed pin shear",
                                    "MPa",
                                    PINS,
                                    "Each pin is in double shear."),
                            Field.of(
                                    "structure.pinBending_MPa",
                                    "Allowed pin bending",
                                    "MPa",
                                    PINS,
                                    "The stress in the middle of a pin."))));

    private DriveFields() {}
}
