package org.boomwright.excavator.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.drawing.contours.Contours;
import org.boomwright.excavator.Actuator;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.excavator.Tool;
import org.boomwright.excavator.Undercarriage;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;

/** An excavator from the side. Pins and edges are the machine's own; the bodywork only suggests its size. */
public final class ExcavatorDrawing {
    /** The id of a backhoe's rocker and coupler. */
    public static final String LINKAGE = "linkage";
    /** The id of the slewing bearing. */
    public static final String BEARING = "bearing";

    private final Excavator machine;
    private final Undercarriage base;
    private final DrawingBuilder drawing = Drawing.builder("The excavator from the side");
    /** The height of the bearing, in which the bodywork is measured. */
    private final double unit;

    private ExcavatorDrawing(Excavator machine) {
        this.machine = machine;
        base = machine.undercarriage();
        unit = base.bearingHeight();
        addBase();
    }

    public static Drawing of(Pose pose) {
        ExcavatorDrawing side = new ExcavatorDrawing(pose.machine());
        side.addAttachment(pose);
        return side.drawing.build();
    }

    /** With an arrow for the soil's force on the tip, which is as long as the tracks for the machine's weight. */
    public static Drawing of(Pose pose, Vec2 force) {
        Excavator machine = pose.machine();
        DrawingBuilder drawing = Drawing.builder("The excavator from the side, with the soil's force")
                .add(of(pose));
        double share = force.length() / (machine.mass() * Gravity.G);
        if (share > 1e-3) {
            double length = machine.undercarriage().length() * Math.max(0.2, Math.min(1, share));
            Vec2 head = pose.tip().plus(force.normalised().times(length));
            drawing.arrow(Style.FORCE, pose.tip(), head, Numbers.fixed(force.length() / 1e3, 0) + " kN");
        }
        return drawing.build();
    }

    /** For a machine whose attachment does not assemble. */
    public static Drawing withoutAttachment(Excavator machine) {
        return new ExcavatorDrawing(machine).drawing.build();
    }

    /** By which a member can be highlighted. */
    public static String id(Member member) {
        return member.name().toLowerCase(Locale.ROOT);
    }

    public static String cylinderId(Member member) {
        return id(member) + "-cylinder";
    }

    private void addBase() {
        Vec2 foot = machine.platform().next().plus(new Vec2(0, unit));
        Vec2 cylinderBase = machine.boomCylinder().basePin().plus(new Vec2(0, unit));
        double tail = Math.min(-1.6 * unit, 1.6 * machine.platform().centre().x());
        double reach = machine.boom().next().length() + machine.stick().next().length();
        drawing.ground(0, Math.min(tail, base.rearEdge()) - 0.6 * unit, foot.x() + reach + unit)
                .group(parts -> addUndercarriage())
                .id(id(Member.UNDERCARRIAGE))
                .rectangle(Style.LINK, new Vec2(-0.62 * unit, 0.88 * unit), new Vec2(0.62 * unit, 1.05 * unit))
                .id(BEARING)
                .group(parts -> addPlatform(foot, cylinderBase, tail))
                .id(id(Member.PLATFORM));
    }

    private void addUndercarriage() {
        double radius = 0.4 * unit;
        Vec2 front = new Vec2(base.frontEdge(), radius);
        Vec2 rear = new Vec2(base.rearEdge(), radius);
        drawing.rectangle(Style.FRAME, new Vec2(-0.75 * unit, radius), new Vec2(0.75 * unit, 0.88 * unit));
        if (base.tracked()) {
            drawing.bar(Style.TYRE, 2 * radius, rear, front)
                    .bar(Style.FRAME, 0.9 * radius, rear, front)
                    .circle(Style.FRAME, rear, 0.75 * radius)
                    .circle(Style.FRAME, front, 0.75 * radius);
        } else {
            drawing.rectangle(Style.FRAME, rear.minus(new Vec2(0, 0.2 * radius)), front.plus(new Vec2(0, 0.8 * radius)))
                    .wheel(rear, radius)
                    .wheel(front, radius);
        }
    }

    private void addPlatform(Vec2 foot, Vec2 cylinderBase, double tail) {
        double deck = 1.05 * unit;
        double roof = 2.15 * unit;
        double cab = Math.min(1.25, 0.92 * Math.sqrt(unit));
        Vec2 cabCorner = new Vec2(foot.x() - 1.25 * cab, Math.max(deck, roof - cab));
        drawing.polygon(
                        Style.FRAME,
                        new Vec2(tail, deck + 0.15 * unit),
                        new Vec2(tail + 0.15 * unit, deck),
                        new Vec2(cylinderBase.x(), deck),
                        new Vec2(foot.x(), foot.y()),
                        new Vec2(cabCorner.x(), roof),
                        new Vec2(tail + 0.3 * unit, roof),
                        new Vec2(tail, roof - 0.3 * unit))
                .polygon(Style.FRAME, inCab(cabCorner, cab, 0, 0, 1.2, 0, 1.2, 0.8, 0.95, 1.65, 0, 1.65))
                .polygon(Style.GLASS, inCab(cabCorner, cab, 0.12, 0.75, 1.08, 0.75, 0.86, 1.52, 0.12, 1.52))
                .bar(Style.FRAME, 0.25 * unit, foot, cylinderBase, new Vec2(foot.x() - 0.4 * unit, deck + 0.13 * unit));
    }

    private static List<Vec2> inCab(Vec2 corner, double size, double... xy) {
        List<Vec2> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(corner.plus(new Vec2(xy[i], xy[i + 1]).times(size)));
        }
        return points;
    }

    private void addAttachment(Pose pose) {
        double width = 0.055 * machine.boom().next().length();
        drawing.group(parts -> addBoom(pose, width)).id(id(Member.BOOM));
        Vec2 stickJoint = pose.joint(Member.STICK);
        Vec2 bucketJoint = pose.joint(Member.BUCKET);
        Vec2 shoulder = machine.isShovel() ? stickJoint : pose.basePin(Member.BUCKET);
        drawing.bar(Style.BODY, 0.8 * width, stickJoint, bucketJoint, pose.rodPin(Member.STICK), shoulder)
                .id(id(Member.STICK));
        if (machine.tool() instanceof Tool.BucketLinkage linkage) {
            addBackhoeBucket(pose, linkage, width);
        } else {
            addShovelBucket(pose, width);
        }
        for (Member member : machine.slewingMembers()) {
            if (member != Member.PLATFORM) {
                Actuator cylinder = machine.cylinder(member);
                double stroke = cylinder.maxLength() - cylinder.minLength();
                drawing.cylinder(
                                pose.basePin(member),
                                pose.rodPin(member),
                                1.2 * cylinder.bore(),
                                Math.min(0.85 * cylinder.minLength(), stroke + 0.2 * cylinder.minLength()))
                        .id(cylinderId(member));
            }
        }
        pose.pins().forEach((name, at) -> {
            if (!name.equals("T") && !name.equals("O2")) {
                drawing.pin(at);
            }
        });
    }

    private void addBoom(Pose pose, double width) {
        Vec2 span = machine.boom().next();
        double rise = machine.isShovel()
                ? 0.06 * span.length()
                : 1.15 * machine.boomCylinder().rodPin().y();
        Vec2 knee = span.times(0.42).plus(new Vec2(0, rise));
        Vec2 foot = pose.joint(Member.BOOM);
        Vec2 middle = pose.point(Member.BOOM, knee);
        Vec2 head = pose.joint(Member.STICK);
        Vec2 halfway = middle.plus(head).times(0.5);
        Vec2 atFoot = middle.minus(foot).normalised().perpendicular().times(width / 2);
        Vec2 atHead = head.minus(middle).normalised().perpendicular().times(width / 2);
        Vec2 atKnee = atFoot.plus(atHead).times(1.05);
        drawing.bar(Style.BODY, 0.6 * width, middle, pose.basePin(Member.STICK), halfway)
                .bar(Style.BODY, 0.6 * width, middle, pose.rodPin(Member.BOOM), halfway)
                .polygon(
                        Style.BODY,
                        foot.plus(atFoot),
                        middle.plus(atKnee),
                        head.plus(atHead),
                        head.minus(atHead),
                        middle.minus(atKnee),
                        foot.minus(atFoot))
                .circle(Style.BODY, foot, width / 2)
                .circle(Style.BODY, head, width / 2);
    }

    private void addBackhoeBucket(Pose pose, Tool.BucketLinkage linkage, double width) {
        Vec2 joint = pose.joint(Member.BUCKET);
        Vec2 bucketPin = pose.point(Member.BUCKET, linkage.bucketPin());
        Vec2 rockerEnd = pose.rodPin(Member.BUCKET);
        Vec2 pivot = pose.point(Member.STICK, linkage.rockerPivot());
        Vec2 lug = Contours.between(joint, pose.tip(), 0.2);
        drawing.group(parts -> parts.bar(Style.TOOL, 0.5 * width, joint, bucketPin, lug)
                        .polygon(Style.TOOL, shell(joint, pose.tip(), 1)))
                .id(id(Member.BUCKET))
                .group(parts -> parts.bar(Style.LINK, 0.4 * width, pivot, rockerEnd)
                        .bar(Style.LINK, 0.4 * width, rockerEnd, bucketPin))
                .id(LINKAGE);
    }

    private void addShovelBucket(Pose pose, double width) {
        Vec2 hinge = pose.joint(Member.JAW);
        Vec2[] backPlate = {pose.joint(Member.BUCKET), hinge, pose.basePin(Member.JAW), pose.rodPin(Member.BUCKET)};
        drawing.polygon(Style.TOOL, shell(hinge, pose.tip(), -1)).id(id(Member.JAW));
        drawing.bar(Style.LINK, 0.7 * width, backPlate).id(id(Member.BUCKET));
    }

    /** A rounded side plate over the opening from hinge to tip, deep enough for the bucket's volume. */
    private List<Vec2> shell(Vec2 hinge, Vec2 tip, int side) {
        Vec2 opening = tip.minus(hinge);
        double wanted = 1.2 * machine.bucketVolume() / machine.bucketWidth() / opening.dot(opening);
        double depth = side * Math.max(0.4, Math.min(0.85, wanted));
        double[][] profile = {{0, 0}, {0.02, 0.55}, {0.1, 0.85}, {0.24, 1}, {0.42, 1}, {0.6, 0.85}, {0.82, 0.45}, {1, 0}
        };
        List<Vec2> outline = new ArrayList<>();
        for (double[] point : profile) {
            outline.add(hinge.plus(new Vec2(point[0], point[1] * depth).rotatedBy(opening)));
        }
        return outline;
    }
}
