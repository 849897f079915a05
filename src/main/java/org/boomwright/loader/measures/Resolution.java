package org.boomwright.loader.measures;

/** How finely a design is examined. A search takes the quick ways, and examines in full only what it returns. */
public enum Resolution {
    /** Criteria from about half of the poses, good to about a per cent; clearances as for {@link #SCREENED}. */
    DRAFT,
    /** Criteria in full. A clearance is followed down only where it may be negative, so a positive one is too large. */
    SCREENED,
    FULL
}
