package org.boomwright.loader.study;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.boomwright.geometry.Vec2;

/**
 * The sizes of a linkage's parts, and the space that the machine leaves for them.
 *
 * @param bucketOutline from the hinge O4, with x along the floor, and without lugs
 */
public record Packaging(
        double gap,
        double groundClearance,
        double maxHeightAtCarry,
        double axleRadius,
        double differentialRadius,
        double crossTubeRadius,
        double lugReach,
        double leverRadius,
        double linkRadius,
        double barrelOverBore,
        List<Vec2> bucketOutline,
        List<KeepOut> keepOut) {

    /** Each corner and zone costs time in every pose of every linkage that a search tries. */
    public static final int MOST_CORNERS = 64;

    public static final int MOST_ZONES = 16;

    /** The sizes are the study's. */
    public Packaging(List<Vec2> bucketOutline, List<KeepOut> keepOut) {
        this(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, bucketOutline, keepOut);
    }

    public Packaging {
        bucketOutline = List.copyOf(bucketOutline);
        keepOut = List.copyOf(keepOut);
    }

    /** A zone's coordinates: the machine's on the frame, from O3 along the boom, or those of the bucket's outline. */
    public enum Mount {
        FRAME,
        BOOM,
        BUCKET
    }

    /** Across the machine: the bucket drive in the centre, then the boom's arms and cylinders, then the wheels. */
    public enum Lane {
        CENTRE,
        ARMS,
        WHEELS
    }

    /** A filled polygon that the moving parts of its lanes must stay out of. */
    public record KeepOut(String name, Mount on, Set<Lane> lanes, List<Vec2> outline) {
        public KeepOut {
            lanes = Collections.unmodifiableSet(EnumSet.copyOf(lanes));
            outline = List.copyOf(outline);
        }
    }
}
