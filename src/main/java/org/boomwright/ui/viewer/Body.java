package org.boomwright.ui.viewer;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.geometry.Vec2;

/**
 * A rigid body under construction. Shapes are given in its own side view, with z to the machine's right. The methods
 * named in the plural add a shape at z and its mirror image at −z.
 */
final class Body {
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final List<Object> parts = new ArrayList<>();

    private Body(int unit) {
        json.putAll(Map.of("unit", unit, "rigid", false, "seeThrough", 1,  "parts", parts));
    }

    static Body fixedTo(int unit) {
        return new Body(unit);
    }

    /** With its origin at one of its pins and its x axis through another. */
    static Body link(int unit, int origin, int toward) {
        return aimed(unit, origin, toward).set("rigid", true);
    }

    /** With its origin at a pin and its x axis towards a pin of another body, like the barrel of a cylinder. */
    static Body aimed(int unit, int origin, int toward) {
        return new Body(unit).set("pins", List.of(origin, toward));
    }

    /** With its origin on an axle, about which it turns as the unit travels. */
    static Body rolling(int unit, Vec2 axle, double radius) {
        return new Body(unit).set("wheel", List.of(axle.x(), axle.y(), radius));
    }

    /** Makes it fade in the see-through view. */
    Body covering() {
        return set("seeThrough", 0.16);
    }

    /** Makes it half fade in the see-through view, to show the links behind it. */
    Body halfCovering() {
        return set("seeThrough", 0.45);
    }

    /** Lets the camera leave it out of sight. */
    Body scenery() {
        return set("role", "scenery");
    }

    /** Marks what differs between variants, which an overlay shows for each in its colour. */
    Body drive() {
        return set("role", "drive");
    }

    /** Marks what the close view of the linkage leaves out. */
    Body bodywork() {
        return set("role", "bodywork");
    }

    /** Shows it only on request, or while something clashes with it. */
    Body zone() {
        return set("role", "zone");
    }

    /** Turns it red in a frame that lists this name among its clashes. */
    Body named(String name) {
        return set("name", name);
    }

    /** Makes it grow from a point as the bucket fills. */
    Body payload(Vec2 from) {
        return set("payload", point(from));
    }

    Body plate(Paint paint, List<Vec2> outline, double z, double thickness) {
        return add(paint, Map.of("kind", "plate", "outline", points(outline), "z", z, "thickness", thickness));
    }

    Body plates(Paint paint, List<Vec2> outline, double z, double thickness) {
        return plate(paint, outline, z, thickness).plate(paint, outline, -z, thickness);
    }

    /** A box between two opposite corners of its side view, with edges rounded to a radius. */
    Body box(Paint paint, Vec2 corner, Vec2 opposite, double z, double width, double radius) {
        Vec2 size = opposite.minus(corner);
        Vec2 centre = corner.plus(size.times(0.5));
        return box(paint, point(centre, z), point(new Vec2(Math.abs(size.x()), Math.abs(size.y())), width), 0, radius);
    }

    Body boxes(Paint paint, Vec2 corner, Vec2 opposite, double z, double width, double radius) {
        return box(paint, corner, opposite, z, width, radius).box(paint, corner, opposite, -z, width, radius);
    }

    /** A sharp-edged beam between two points. */
    Body beam(Paint paint, Vec2 from, Vec2 to, double depth, double z, double width) {
        Vec2 span = to.minus(from);
        Vec2 centre = from.plus(span.times(0.5));
        return box(paint, point(centre, z), point(new Vec2(span.length(), depth), width), span.angle(), 0);
    }

    Body beams(Paint paint, Vec2 from, Vec2 to, double depth, double z, double width) {
        return beam(paint, from, to, depth, z, width).beam(paint, from, to, depth, -z, width);
    }

    Body rod(Paint paint, Vec2 from, Vec2 to, double z, double radius) {
        return rod(paint, point(from, z), point(to, z), radius);
    }

    Body rods(Paint paint, Vec2 from, Vec2 to, double z, double radius) {
        return rod(paint, from, to, z, radius).rod(paint, from, to, -z, radius);
    }

    /** A round bar across the machine, centred on z. */
    Body pin(Paint paint, Vec2 at, double radius, double z, double length) {
        return rod(paint, point(at, z - length / 2), point(at, z + length / 2), radius);
    }

    Body pins(Paint paint, Vec2 at, double radius, double z, double length) {
        return pin(paint, at, radius, z, length).pin(paint, at, radius, -z, length);
    }

    /** A profile of radius (x) and sideways offset (y), running anticlockwise, turned about the body's z axis. */
    Body ring(Paint paint, List<Vec2> profile, double z) {
        return add(paint, Map.of("kind", "ring", "profile", points(profile), "z", z));
    }

    /**
     * Loose material that rises from a foot line at both sides to a crest line. Both run in the direction of x.
     *
     * @param shoulder the share of the width over which each side rises
     */
    Body heap(List<Vec2> foot, List<Vec2> crest, double width, double shoulder) {
        return add(
                Paint.SOIL,
                Map.of(
                        "kind",
                        "heap",
                        "foot",
                        points(foot),
                        "crest",
                        points(crest),
                        "z",
                        0,
                        "width",
                        width,
                        "shoulder",
                        shoulder));
    }

    @JsonValue
    Map<String, Object> json() {
        return json;
    }

    private Body box(Paint paint, float[] centre, float[] size, double angle, double radius) {
        return add(
                paint, Map.of("kind", "box", "centre", centre, "size", size, "angle", (float) angle, "radius", radius));
    }

    private Body rod(Paint paint, float[] from, float[] to, double radius) {
        return add(paint, Map.of("kind", "rod", "from", from, "to", to, "radius", (float) radius));
    }

    private Body add(Paint paint, Map<String, Object> shape) {
        parts.add(Map.of("paint", paint, "shape", shape));
        return this;
    }

    private Body set(String key, Object value) {
        json.put(key, value);
        return this;
    }

    private static List<float[]> points(List<Vec2> points) {
        return points.stream().map(Body::point).toList();
    }

    private static float[] point(Vec2 at) {
        return new float[] {(float) at.x(), (float) at.y()};
    }

    private static float[] point(Vec2 at, double z) {
        return new float[] {(float) at.x(), (float) at.y(), (float) z};
    }
}
