package org.boomwright.loader;

/** The eye-to-eye lengths between which a cylinder works. */
public record Travel(double shortest, double longest) {
    public double stroke() {
        return Math.max(0, longest - shortest);
    }
}
