package org.boomwright.loader.mechanism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.loader.mechanism.Dimension.Kind;
import org.boomwright.loader.mechanism.Joint.Role;

/**
 * The named joints, bars, levers and dimensions that follow from a {@link Layout}. Symbols follow the pins: lever O5 has
 * its pivot at x35 and y35 and the bend α5, and its arm to O54 is a54.
 */
final class Members {
    final List<Bar> bars;
    final List<Lever> levers;
    final Joint hinge;
    final List<Joint> joints;
    final List<Joint> points;
    final List<Dimension> dimensions;
    final Map<String, Integer> indices = new HashMap<>();
    final int cylinder;

    /** For each bar, +1 if its pin stands above the pivot of the body that carries it, and −1 if below. */
    final int[] rearSides;

    final int[] frontSides;

    /** +1 if the cylinder extends to roll the bucket back, else −1: each reversing lever on the way flips it. */
    final int rollBack;

    private final Layout layout;
    private final Map<String, Dimension> named = new HashMap<>();

    Members(Layout layout) {
        this.layout = layout;
        int count = layout.bars.size();
        bars = IntStream.range(0, count).mapToObj(this::bar).toList();
        levers = IntStream.range(1, count).mapToObj(this::lever).toList();
        hinge = new Joint("O4", "Bucket hinge", Role.PIVOT, count);
        nameCommonDimensions();
        dimensions = layout.ranges.keySet().stream()
                .map(name -> Objects.requireNonNull(named.get(name), name))
                .toList();
        if (dimensions.size() != named.size()) {
            throw new IllegalArgumentException("A type needs a range for each of " + named.keySet());
        }
        dimensions.forEach(dimension -> indices.put(dimension.key(), indices.size()));

        joints = listJoints();
        points = Stream.concat(joints.stream(), Stream.of(Joint.EDGE)).toList();
        cylinder =
                bars.stream().filter(Bar::isCylinder).findFirst().orElseThrow().index();
        rearSides = IntStream.range(0, count)
                .map(bar -> bar == 0 ? 1 : levers.get(bar - 1).driving().side().sign())
                .toArray();
        frontSides = IntStream.range(0, count)
                .map(bar ->
                        bar == count - 1 ? 1 : levers.get(bar).driven().side().sign())
                .toArray();
        rollBack = IntStream.range(cylinder + 1, count)
                .map(bar -> rearSides[bar] * frontSides[bar])
                .reduce(-frontSides[cylinder], (product, side) -> product * side);
    }

    private Bar bar(int index) {
        Layout.BarEntry entry = layout.bars.get(index);
        String name = entry.plainName();
        Joint rear = new Joint(entry.rear(), name + " on the " + bodyName(index), Role.REAR, index);
        Joint front = new Joint(entry.front(), name + " on the " + bodyName(index + 1), Role.FRONT, index);
        return new Bar(
                index,
                name,
                rear,
                front,
                entry.length()
                        .map(length -> dimension(length, name + " length", Kind.LENGTH, index == 0 ? front : rear)));
    }

    private Lever lever(int body) {
        Layout.LeverEntry entry = layout.levers.get(body - 1);
        String name = entry.plainName();
        String number = entry.pivot().substring(1);
        Joint pivot = new Joint(entry.pivot(), name + " pivot", Role.PIVOT, body);
        Bar before = bars.get(body - 1);
        Bar after = bars.get(body);
        return new Lever(
                body,
                name,
                pivot,
                dimension("x3" + number, name + " pivot, along the boom", Kind.OFFSET, pivot),
                dimension("y3" + number, name + " pivot, above the boom", Kind.OFFSET, pivot),
                arm(name, before, before.front(), entry.driven()),
                arm(name, after, after.rear(), entry.driving()),
                dimension("alpha" + number, name + " bend", Kind.ANGLE, before.front()));
    }

    private Lever.Arm arm(String lever, Bar bar, Joint pin, Lever.Side side) {
        String name = lever + " arm to the " + (bar.isCylinder() ? "cylinder" : lowerCase(bar.plainName()));
        return new Lever.Arm(pin, dimension("a" + pin.symbol().substring(1), name, Kind.LENGTH, pin), side);
    }

    private void nameCommonDimensions() {
        Bar first = bars.get(0);
        Joint bucketPin = bars.get(bars.size() - 1).front();
        dimension("b3", "Boom cylinder mount, distance", Kind.LENGTH, Joint.BOOM_MOUNT);
        dimension("beta3", "Boom cylinder mount, direction", Kind.ANGLE, Joint.BOOM_MOUNT);
        dimension("a3x", "Boom cylinder eye, along the boom", Kind.OFFSET, Joint.BOOM_EYE);
        dimension("a3y", "Boom cylinder eye, above the boom", Kind.OFFSET, Joint.BOOM_EYE);
        dimension("b4", first.plainName() + " mount, distance", Kind.LENGTH, first.rear());
        dimension("beta4", first.plainName() + " mount, direction", Kind.ANGLE, first.rear());
        dimension("a4", "Bucket arm, length", Kind.LENGTH, bucketPin);
        dimension("alpha4", "Bucket arm, angle to the floor", Kind.ANGLE, bucketPin);
    }

    private List<Joint> listJoints() {
        List<Joint> all = new ArrayList<>(
                List.of(Joint.BOOM_PIVOT, Joint.BOOM_MOUNT, bars.get(0).rear(), Joint.BOOM_EYE, hinge));
        levers.forEach(lever -> all.add(lever.pivot()));
        levers.forEach(lever ->
                all.addAll(List.of(lever.driven().pin(), lever.driving().pin())));
        all.add(bars.get(bars.size() - 1).front());
        return List.copyOf(all);
    }

    private Dimension dimension(String name, String plainName, Kind kind, Joint pin) {
        return named.computeIfAbsent(name, unused -> Dimension.of(name, plainName, kind, pin));
    }

    private String bodyName(int body) {
        if (body == 0) {
            return "frame";
        }
        return body == layout.bars.size()
                ? "bucket"
                : lowerCase(layout.levers.get(body - 1).plainName());
    }

    static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
