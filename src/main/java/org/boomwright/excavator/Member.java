package org.boomwright.excavator;

import java.util.Locale;

/** The rigid members of an excavator, from the ground to the tip. Each turns about a joint on the one before it. */
public enum Member {
    UNDERCARRIAGE,
    PLATFORM,
    BOOM,
    STICK,
    /** A backhoe's bucket, or the back plate of a face shovel's. */
    BUCKET,
    /** The front of a face shovel's bucket, which swings open to dump. */
    JAW;

    /** Such as "Boom". */
    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Whether {@code other} is this member or lies further towards the tip. */
    public boolean carries(Member other) {
        return other.ordinal() >= ordinal();
    }
}
