package org.boomwright.loader.mechanism;

/**
 * A pin that cannot be placed, because its bar and its arm do not meet.
 *
 * @param gap by how much they miss each other
 */
public record Miss(LinkageType type, Kind kind, Joint pin, double gap) implements Placement {
    /** Why they do not meet. */
    public enum Kind {
        TOO_SHORT,
        CANNOT_FOLD,
        EYES_COINCIDE
    }

    public boolean ofCylinder() {
        return kind == Kind.EYES_COINCIDE || type.bars().get(pin.index()).isCylinder();
    }

    /** A sentence that names the pin and says what to change. */
    public String reason() {
        if (kind == Kind.EYES_COINCIDE) {
            return pin.symbol() + " falls on its cylinder's other eye: move the cylinder's mount.";
        }
        Bar bar = type.bars().get(pin.index());
        String name = Members.lowerCase(bar.plainName());
        String start = pin.symbol() + " cannot be placed: the " + name;
        String length = bar.length().map(Dimension::symbol).orElse("");
        if (bar.isCylinder()) {
            return start + " cannot meet its arm at this length. Lengthen the arm (" + arm()
                    + "), or move the mount (b4) closer to the boom pivot.";
        }
        return kind == Kind.TOO_SHORT
                ? start + " cannot reach; lengthen the " + name + " (" + length + ") or the arm (" + arm()
                        + "), or move the pivots at its ends closer together."
                : start + " cannot fold far enough. Make it (" + length + ") and the arm (" + arm()
                        + ") more alike, or move the pivots at its ends apart.";
    }

    private String arm() {
        return pin.equals(type.bucketPin()) ? "a4" : "a" + pin.symbol().substring(1);
    }
}
