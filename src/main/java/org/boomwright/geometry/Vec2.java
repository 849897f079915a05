package org.boomwright.geometry;

/** A point or vector in a side view: x forward, y up, angles in radians and anticlockwise. */
public record Vec2(double x, double y) {
    public static final Vec2 ZERO = new Vec2(0, 0);

    public static Vec2 unit(double angle) {
        return new Vec2(Math.cos(angle), Math.sin(angle));
    }

    public static Vec2 polar(double length, double angle) {
        return unit(angle).times(length);
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    /** Positive when {@code other} points to the left of this vector: the moment of a force {@code other} here. */
    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distanceTo(Vec2 other) {
        return minus(other).length();
    }

    /** The direction, in −π…π. */
    public double angle() {
        return Math.atan2(y, x);
    }

    public Vec2 normalised() {
        return times(1 / length());
    }

    /** Turned a quarter turn anticlockwise. */
    public Vec2 perpendicular() {
        return new Vec2(-y, x);
    }

    public Vec2 rotated(double angle) {
        return rotatedBy(unit(angle));
    }

    /** Turned by the angle of a unit vector, which saves the trigonometry when many points turn together. */
    public Vec2 rotatedBy(Vec2 direction) {
        return new Vec2(x * direction.x - y * direction.y, x * direction.y + y * direction.x);
    }
}
