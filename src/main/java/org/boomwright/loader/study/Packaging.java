package org.boomwright.loader.study;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.boomwright.geometry.Vec2;

/**
 * The outlines that a linkage must keep clear of. The sizes of its own parts are {@link StudyValue}s.
 *
 * @param bucketOutline from the hinge O4, with x along the floor, and without lugs
 */
public record Packaging(List<Vec2> bucketOutline, List<KeepOut> keepOut) {

    /** Each corner and zone costs time in every pose of every linkage that a search tries. */
    public static final int MOST_CORNERS = 64;

    public static final int MOST_ZONES = 16;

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
