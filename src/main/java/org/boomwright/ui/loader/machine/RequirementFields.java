package org.boomwright.ui.loader.machine;

import static org.boomwright.loader.drawing.Feature.ADHESION;
import static org.boomwright.loader.drawing.Feature.BREAKOUT;
import static org.boomwright.loader.drawing.Feature.CARRY_ANGLE;
import static org.boomwright.loader.drawing.Feature.CARRY_HEIGHT;
import static org.boomwright.loader.drawing.Feature.CYLINDERS;
import static org.boomwright.loader.drawing.Feature.DIG_DEPTH;
import static org.boomwright.loader.drawing.Feature.DUMPING;
import static org.boomwright.loader.drawing.Feature.DUMP_ANGLE;
import static org.boomwright.loader.drawing.Feature.DUMP_HEIGHT;
import static org.boomwright.loader.drawing.Feature.KEY_POSES;
import static org.boomwright.loader.drawing.Feature.LIFTING;
import static org.boomwright.loader.drawing.Feature.LOWERING;
import static org.boomwright.loader.drawing.Feature.PAYLOAD;
import static org.boomwright.loader.drawing.Feature.TRANSMISSION_ANGLE;

import java.util.List;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;
import org.boomwright.ui.loader.machine.FieldGroup.Field;
import org.boomwright.ui.loader.machine.FieldGroup.Section;

/** The fields for what every variant must achieve, and where. */
final class RequirementFields {
    static final FieldGroup GROUP = new FieldGroup(
            "requirements",
            "Requirements",
            Explanation.of(
                    "Requirements",
                    KEY_POSES,
                    "Every variant must dig, carry and dump in these poses. A variant that misses one requirement is not feasible."),
            List.of(
                    Section.of(
                            "Working range",
                            Field.of(
                                    "requirements.digDepth_m",
                                    "Dig depth",
                                    "m",
                                    DIG_DEPTH,
                                    "How far below the ground the flat bucket must reach."),
                            Field.of(
                                    "requirements.carryHeight_m",
                                    "Carry height",
                                    "m",
                                    CARRY_HEIGHT,
                                    "The height of the bucket hinge while the loader drives."),
                            Field.of(
                                    "requirements.carryAngle_deg",
                                    "Carry angle",
                                    "°",
                                    CARRY_ANGLE,
                                    "How far the floor is rolled back while driving. A good linkage holds this angle all the way up."),
                            Field.of(
                                    "requirements.dumpHeight_m",
                                    "Dump height",
                                    "m",
                                    DUMP_HEIGHT,
                                    "The clearance below the cutting edge, with the boom at the top and the bucket dumped."),
                            Field.of(
                                    "requirements.dumpAngle_deg",
                                    "Dump angle",
                                    "°",
                                    DUMP_ANGLE,
                                    "The slope of the floor when dumping, negative for downward. It must be reached at every height.")),
                    Section.of(
                            "Times",
                            Field.of(
                                    "requirements.liftTime_s",
                                    "Lift time",
                                    "s",
                                    LIFTING,
                                    "From the lowest pose to the top. With the rod speed limit, it caps the stroke of the boom cylinders."),
                            Field.of(
                                    "requirements.lowerTime_s",
                                    "Lowering time",
                                    "s",
                                    LOWERING,
                                    "From the top to the lowest pose. The shorter of this and the lift time counts."),
                            Field.of(
                                    "requirements.dumpTime_s",
                                    "Dump time",
                                    "s",
                                    DUMPING,
                                    "With the rod speed limit, it caps the stroke of the bucket cylinder.")),
                    Section.of(
                            "Forces and limits",
                            Field.of(
                                    "requirements.breakoutForce_kN",
                                    "Breakout force",
                                    "kN",
                                    BREAKOUT,
                                    "The upward force 0.1 m behind the cutting edge, with the bucket flat on the ground."),
                            Field.of(
                                    "requirements.breakoutTolerance_kN",
                                    "Breakout tolerance",
                                    "kN",
                                    BREAKOUT,
                                    "By how much a variant may fall short of the breakout force. More is always allowed."),
                            Field.of(
                                    "requirements.bucklingSafety",
                                    "Buckling safety",
                                    "",
                                    CYLINDERS,
                                    "The buckling load of an extended rod, over its thrust at working pressure."),
                            Field.of(
                                    "requirements.maxRodSpeed_m_s",
                                    "Highest rod speed",
                                    "m/s",
                                    CYLINDERS,
                                    "What the seals allow. The peak is taken as 1.25 times the mean speed."),
                            Field.of(
                                    "requirements.minTransmissionAngle_deg",
                                    "Least transmission angle",
                                    "°",
                                    TRANSMISSION_ANGLE,
                                    "How close a lever may come to lying in line with what drives it. Zero is a dead point.")),
                    Section.of(
                            "Site",
                            Field.of(
                                    "site.materialDensity_kg_m3",
                                    "Bulk density",
                                    "kg/m³",
                                    PAYLOAD,
                                    "Of the loose material. Times the bucket volume, it gives the payload."),
                            Field.of(
                                    "site.adhesion",
                                    "Adhesion",
                                    "",
                                    ADHESION,
                                    "The share of its weight that the loader can push with before its tyres slip."))));

    private RequirementFields() {}
}
