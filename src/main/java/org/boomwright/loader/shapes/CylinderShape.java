package org.boomwright.loader.shapes;

/**
 * A cylinder as it is drawn.
 *
 * @param radius of the barrel's outside
 * @param shortest from eye to eye, like the longest
 */
public record CylinderShape(double bore, double rod, double radius, double shortest, double longest) {
    /** How far the barrel reaches from its own eye. The rest of the closed length is assumed to hold the rod's eye. */
    public double mouth() {
        return Math.max(shortest / 2, shortest - 1.2 * bore);
    }

    public double eyeRadius() {
        return 0.95 * radius;
    }
}
