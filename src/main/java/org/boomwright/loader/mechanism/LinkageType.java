package org.boomwright.loader.mechanism;

import static org.boomwright.loader.mechanism.Lever.Side.ABOVE;
import static org.boomwright.loader.mechanism.Lever.Side.BELOW;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.geometry.Interval;
import org.boomwright.input.InputException;

/**
 * The ways of driving a bucket. An entry lists the members from frame to bucket, then each dimension with its search
 * range on the 15 t example and its value in a synthetic sample, in millimetres and degrees.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum LinkageType {
    Z_BAR(
            "z-bar",
            "Z-bar",
            "A rocker reverses the cylinder, so the piston side digs: the most breakout from the smallest cylinder.",
            new Layout()
                    .cylinder("O24", "O54")
                    .lever("Rocker", "O5", ABOVE, BELOW)
                    .link("Link", "a6", "O56", "O46")
                    .range("b3", 300, 650, 569)
                    .range("beta3", 250, 275, 267.1)
                    .range("a3x", 1200, 1750, 1678)
                    .range("a3y", -150, 150, -148)
                    .range("b4", 200, 400, 326)
                    .range("beta4", 315, 370, 316.6)
                    .range("x35", 1600, 1800, 1603)
                    .range("y35", 500, 700, 657)
                    .range("a4", 270, 470, 396)
                    .range("alpha4", 80, 100, 83.0)
                    .range("a54", 620, 820, 819)
                    .range("a56", 650, 850, 849)
                    .range("alpha5", 10, 25, 15.7)
                    .range("a6", 650, 850, 819)),
    PARALLEL(
            "parallel",
            "Parallel",
            "A lever turns with the bucket and keeps a load level. The rod side digs, so it needs a larger cylinder.",
            new Layout()
                    .cylinder("O24", "O54")
                    .lever("Lever", "O5", ABOVE, ABOVE)
                    .link("Link", "a6", "O56", "O46")
                    .range("b3", 300, 650, 570)
                    .range("beta3", 250, 275, 272.0)
                    .range("a3x", 1200, 1750, 1733)
                    .range("a3y", -150, 150, -131)
                    .range("b4", 280, 520, 378)
                    .range("beta4", 65, 110, 84.5)
                    .range("x35", 1850, 2250, 2232)
                    .range("y35", -100, 100, -91)
                    .range("a4", 320, 470, 405)
                    .range("alpha4", 60, 90, 69.9)
                    .range("a54", 450, 750, 589)
                    .range("a56", 750, 1000, 996)
                    .range("alpha5", -30, 0, -29.1)
                    .range("a6", 950, 1350, 1115)),
    TOOL_CARRIER(
            "tool-carrier",
            "Tool carrier",
            "The cylinder rides between two levers, which keeps forks level all the way up. The rod side digs.",
            new Layout()
                    .link("Rear link", "a8", "O28", "O78")
                    .lever("Rear lever", "O7", ABOVE, ABOVE)
                    .cylinder("O74", "O54")
                    .lever("Front lever", "O5", ABOVE, ABOVE)
                    .link("Front link", "a6", "O56", "O46")
                    .range("b3", 300, 650, 544)
                    .range("beta3", 250, 275, 274.9)
                    .range("a3x", 1200, 1750, 1742)
                    .range("a3y", -150, 150, -139)
                    .range("b4", 350, 600, 527)
                    .range("beta4", 85, 125, 104.1)
                    .range("x35", 2050, 2400, 2394)
                    .range("y35", -100, 100, -65)
                    .range("a4", 320, 470, 391)
                    .range("alpha4", 60, 90, 69.4)
                    .range("a54", 500, 800, 655)
                    .range("a56", 700, 950, 896)
                    .range("alpha5", -30, 0, -29.9)
                    .range("a6", 750, 1100, 865)
                    .range("x37", 500, 850, 644)
                    .range("y37", 0, 200, 86)
                    .range("a74", 400, 700, 498)
                    .range("a78", 450, 750, 604)
                    .range("alpha7", -20, 20, 15.6)
                    .range("a8", 450, 800, 505)),
    TP(
            "tp",
            "Torque-parallel",
            "A Z-bar drives a second lever: the piston side digs, and the torque holds up through the lift.",
            new Layout()
                    .cylinder("O24", "O54")
                    .lever("Rocker", "O5", ABOVE, BELOW)
                    .link("Rear link", "a6", "O56", "O76")
                    .lever("Front lever", "O7", ABOVE, ABOVE)
                    .link("Front link", "a8", "O78", "O48")
                    .range("b3", 300, 650, 570)
                    .range("beta3", 250, 275, 271.3)
                    .range("a3x", 1200, 1750, 1728)
                    .range("a3y", -150, 150, -93)
                    .range("b4", 200, 400, 286)
                    .range("beta4", 315, 370, 334.5)
                    .range("x35", 1200, 1550, 1240)
                    .range("y35", 500, 700, 681)
                    .range("a4", 320, 470, 428)
                    .range("alpha4", 60, 90, 72.5)
                    .range("a54", 620, 850, 819)
                    .range("a56", 550, 800, 706)
                    .range("alpha5", 5, 25, 12.3)
                    .range("a6", 750, 1050, 805)
                    .range("x37", 2150, 2450, 2219)
                    .range("y37", -200, 0, -186)
                    .range("a76", 380, 580, 476)
                    .range("a78", 650, 850, 789)
                    .range("alpha7", -35, 0, -33.7)
                    .range("a8", 650, 950, 913));

    private static final double EXAMPLE_BOOM_LENGTH = 2.707;

    private final String key;
    private final String plainName;
    private final String explanation;
    private final Members members;
    private final Map<String, Layout.Range> ranges;

    LinkageType(String key, String plainName, String explanation, Layout layout) {
        this.key = key;
        this.plainName = plainName;
        this.explanation = explanation;
        this.members = new Members(layout);
        this.ranges = layout.ranges;
    }

    /** By its key or its plain name, whatever the letter case, spaces and hyphens. */
    public static LinkageType named(String place, String name) {
        return Arrays.stream(values())
                .filter(type -> sameLetters(name, type.key) || sameLetters(name, type.plainName))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "\"" + name + "\" is not a linkage type; write one of "
                                + Arrays.stream(values()).map(LinkageType::key).collect(Collectors.joining(", "))));
    }

    /** Every dimension of these types once, as the first type that has it names it. */
    public static List<Dimension> dimensionsOf(List<LinkageType> types) {
        Map<String, Dimension> byKey = new LinkedHashMap<>();
        types.forEach(type -> type.dimensions().forEach(dimension -> byKey.putIfAbsent(dimension.key(), dimension)));
        return List.copyOf(byKey.values());
    }

    /** The name in files, links and commands. */
    public String key() {
        return key;
    }

    public String plainName() {
        return plainName;
    }

    /** A sentence on how it works and what it is good for. */
    public String explanation() {
        return explanation;
    }

    /** In the order of a variants table. */
    public List<Dimension> dimensions() {
        return members.dimensions;
    }

    public Optional<Dimension> dimension(String dimensionKey) {
        return Optional.ofNullable(members.indices.get(dimensionKey)).map(members.dimensions::get);
    }

    /** From the frame to the bucket. */
    public List<Bar> bars() {
        return members.bars;
    }

    /** From the frame to the bucket. */
    public List<Lever> levers() {
        return members.levers;
    }

    public Bar cylinder() {
        return members.bars.get(members.cylinder);
    }

    /** Every pin, without the cutting edge. */
    public List<Joint> joints() {
        return members.joints;
    }

    /** Every pin, then the cutting edge. */
    public List<Joint> points() {
        return members.points;
    }

    /** O4. */
    public Joint hinge() {
        return members.hinge;
    }

    /** The pin by which the first bar holds on to the frame. */
    public Joint framePin() {
        return members.bars.get(0).rear();
    }

    /** The pin by which the last bar turns the bucket. */
    public Joint bucketPin() {
        return members.bars.get(members.bars.size() - 1).front();
    }

    /** Whether the cylinder extends to roll the bucket back. If not, it retracts, and its weaker rod side digs. */
    public boolean pistonSideDigs() {
        return members.rollBack > 0;
    }

    /** The 15 t example's search box, with its lengths scaled to another boom. */
    public Map<Dimension, Interval> exampleBox(double boomLength) {
        Map<Dimension, Interval> box = new LinkedHashMap<>();
        for (Dimension dimension : dimensions()) {
            Layout.Range range = range(dimension);
            box.put(
                    dimension,
                    new Interval(
                            scaled(dimension, range.min(), boomLength), scaled(dimension, range.max(), boomLength)));
        }
        return Collections.unmodifiableMap(box);
    }

    /** A synthetic linkage that works on the 15 t example, with its lengths scaled to another boom. */
    public Geometry sample(double boomLength) {
        return Geometry.of(this, dimension -> scaled(dimension, range(dimension).sample(), boomLength));
    }

    Members members() {
        return members;
    }

    private Layout.Range range(Dimension dimension) {
        return Objects.requireNonNull(ranges.get(dimension.key().replaceFirst("_.*", "")));
    }

    private static double scaled(Dimension dimension, double value, double boomLength) {
        return dimension.fromUnit(
                dimension.isAngle() ? value : Math.rint(10 * value * boomLength / EXAMPLE_BOOM_LENGTH) / 10);
    }

    private static boolean sameLetters(String first, String second) {
        return first.replaceAll("[\\s_\\p{Pd}]", "").equalsIgnoreCase(second.replaceAll("[\\s_\\p{Pd}]", ""));
    }
}
