package org.boomwright.ui.loader.machine;

import static org.boomwright.loader.drawing.Feature.BOOM_CYLINDER;
import static org.boomwright.loader.drawing.Feature.BOOM_ZONE;
import static org.boomwright.loader.drawing.Feature.BUCKET_ZONE;
import static org.boomwright.loader.drawing.Feature.CYCLE_FORCE;
import static org.boomwright.loader.drawing.Feature.DIGGING;
import static org.boomwright.loader.drawing.Feature.DUMPING;
import static org.boomwright.loader.drawing.Feature.FORCE_DIRECTIONS;
import static org.boomwright.loader.drawing.Feature.LIFTING;
import static org.boomwright.loader.drawing.Feature.TYRE_SPRINGS;

import java.util.List;
import org.boomwright.ui.loader.machine.FieldGroup.Explanation;
import org.boomwright.ui.loader.machine.FieldGroup.Field;
import org.boomwright.ui.loader.machine.FieldGroup.Section;

/** The fields for how the criteria are measured. */
final class CriteriaFields {
    static final FieldGroup GROUP = new FieldGroup(
            "criteria",
            "Criteria",
            Explanation.of(
                    "Criteria",
                    FORCE_DIRECTIONS,
                    "These settings decide how variants are scored, not whether they are feasible. Directions count anticlockwise from the line O4–Ow."),
            List.of(
                    Section.of(
                            "Digging force: directions that count",
                            Field.of(
                                    "criteria.force.directionLimits_deg[0]",
                                    "Rare from θw1",
                                    "°",
                                    FORCE_DIRECTIONS,
                                    "From θw1 to θw2 the pile rarely pushes on the cutting edge, so these directions count least."),
                            Field.of(
                                    "criteria.force.directionLimits_deg[1]",
                                    "Rare to θw2",
                                    "°",
                                    FORCE_DIRECTIONS,
                                    "Past θw2 the weight of a direction rises towards 1."),
                            Field.of(
                                    "criteria.force.directionLimits_deg[2]",
                                    "Usual from θw3",
                                    "°",
                                    FORCE_DIRECTIONS,
                                    "From θw3 to θw4 lie the usual directions, which count in full. A field log can set them."),
                            Field.of(
                                    "criteria.force.directionLimits_deg[3]",
                                    "Usual to θw4",
                                    "°",
                                    FORCE_DIRECTIONS,
                                    "The four limits must rise, and stay within one turn."),
                            Field.of(
                                    "criteria.force.directionFloor",
                                    "Weight of rare directions",
                                    "",
                                    FORCE_DIRECTIONS,
                                    "Between 0 and 1; the usual directions have 1.")),
                    Section.of(
                            "Digging force: poses that count",
                            Field.of(
                                    "criteria.force.boomZoneEnd_deg",
                                    "Boom zone ends at",
                                    "°",
                                    BOOM_ZONE,
                                    "Poses count in full up to this boom angle, and less above it."),
                            Field.of(
                                    "criteria.force.bucketZone_deg[0]",
                                    "Bucket zone from",
                                    "°",
                                    BUCKET_ZONE,
                                    "The angle of the line O4–Ow against the boom. Poses outside the zone count less."),
                            Field.of(
                                    "criteria.force.bucketZone_deg[1]",
                                    "Bucket zone to",
                                    "°",
                                    BUCKET_ZONE,
                                    "The angle of the line O4–Ow against the boom. Poses outside the zone count less."),
                            Field.of(
                                    "criteria.force.referenceRanges_deg[0]",
                                    "Reference boom range",
                                    "°",
                                    LIFTING,
                                    "The score grows with the swing of the boom, as a share of this."),
                            Field.of(
                                    "criteria.force.referenceRanges_deg[1]",
                                    "Reference bucket range",
                                    "°",
                                    DUMPING,
                                    "The score grows with the swing of the bucket, as a share of this.")),
                    Section.of(
                            "Standard cycle",
                            Field.of(
                                    "criteria.cycle.digTime_s",
                                    "Digging takes",
                                    "s",
                                    DIGGING,
                                    "The work of friction is spread over the three times of the cycle to give a power."),
                            Field.of(
                                    "criteria.cycle.liftTime_s",
                                    "Lifting takes",
                                    "s",
                                    LIFTING,
                                    "The work of friction is spread over the three times of the cycle to give a power."),
                            Field.of(
                                    "criteria.cycle.dumpTime_s",
                                    "Dumping takes",
                                    "s",
                                    DUMPING,
                                    "The work of friction is spread over the three times of the cycle to give a power."),
                            Field.of(
                                    "criteria.cycle.forceDirection_deg",
                                    "Digging force direction",
                                    "°",
                                    CYCLE_FORCE,
                                    "The direction in which the pile pushes on the cutting edge, from the line O4–Ow.")),
                    Section.of(
                            "Ride",
                            Field.of(
                                    "criteria.ride.tyreStiffnessPerAxle_N_m",
                                    "Tyre stiffness per axle",
                                    "N/m",
                                    TYRE_SPRINGS,
                                    "The upright stiffness of both tyres of an axle together."),
                            Field.of(
                                    "criteria.ride.tyreDampingPerAxle_Ns_m",
                                    "Tyre damping per axle",
                                    "N·s/m",
                                    TYRE_SPRINGS,
                                    "The damping of both tyres of an axle together."),
                            Field.of(
                                    "criteria.ride.boomSpeed_rad_s",
                                    "Boom speed",
                                    "rad/s",
                                    LIFTING,
                                    "The loaded boom starts and stops abruptly at this speed, which rocks the loader."),
                            Field.of(
                                            "criteria.ride.pistonSpeed_m_s",
                                            "Piston speed (optional)",
                                            "m/s",
                                            BOOM_CYLINDER,
                                            "If given, all variants are compared at this piston speed instead of at one boom speed.")
                                    .asOptional(),
                            Field.of(
                                    "criteria.ride.stopAfter_s",
                                    "Boom stops after",
                                    "s",
                                    LIFTING,
                                    "How long the boom rises before it is stopped."),
                            Field.of(
                                    "criteria.ride.duration_s",
                                    "Ride test lasts",
                                    "s",
                                    TYRE_SPRINGS,
                                    "The heave of the rear axle is summed over this time."))));

    private CriteriaFields() {}
}
