package org.boomwright.loader.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.GeometryChecks;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;

/**
 * Draws one linkage on its machine. For an animation, play {@link #manipulator} frames over {@link #chassis}. The ids to
 * highlight are boom, bucket, rocker, link, boomCylinder, bucketCylinder, each pin's symbol and each parameter's key.
 */
public final class LoaderDrawing {
    private static final double BARREL_OVER_BORE = 1.2;
    private static final double BORE_OVER_BOOM = 0.048;

    private final LoaderStudy study;
    private final Linkage linkage;
    private final Bodywork bodywork;
    private final Optional<WorkingRange> range;
    private final double boomBore;
    private final double bucketBore;

    public LoaderDrawing(LoaderStudy study, Design design) {
        this(
                study,
                design.linkage(),
                design.boomCylinder().bore(),
                design.bucketCylinder().bore());
    }

    /** For a geometry whose cylinders are not chosen yet. */
    public LoaderDrawing(LoaderStudy study, Linkage linkage) {
        this(study, linkage, typicalBore(study), typicalBore(study));
    }

    private LoaderDrawing(LoaderStudy study, Linkage linkage, double boomBore, double bucketBore) {
        this.study = study;
        this.linkage = linkage;
        this.bodywork = new Bodywork(study.machine());
        this.range = GeometryChecks.of(study, linkage).workingRange();
        this.boomBore = boomBore;
        this.bucketBore = bucketBore;
    }

    /** The whole machine on the ground. */
    public Drawing machine(Pose pose) {
        return Drawing.builder(title(pose))
                .add(chassis())
                .add(manipulator(pose, 0))
                .build();
    }

    /** Ground, frames, cab and wheels: all that stands still. */
    public Drawing chassis() {
        DrawingBuilder drawing = Drawing.builder("Side view of the loader");
        drawing.ground(0, bodywork.rearEnd() - 2 * bodywork.detail(), farthestReach());
        bodywork.chassis(drawing, mounts());
        return drawing.build();
    }

    /** Boom, bucket, rocker, link and cylinders, with a load between 0 (empty) and 1 (heaped). */
    public Drawing manipulator(Pose pose, double load) {
        DrawingBuilder drawing = Drawing.builder(title(pose));
        double detail = bodywork.detail();
        bodywork.boom(drawing, pose.boomAngle(), linkage.boomEye(), linkage.rockerPivot());
        bodywork.bucket(drawing, pose.o4(), pose.floorAngle(), pose.o46(), load);
        cylinder(drawing, Drive.BOOM, pose.o23(), pose.o33()).id("boomCylinder");
        cylinder(drawing, Drive.BUCKET, pose.o24(), pose.o54()).id("bucketCylinder");
        drawing.bar(Style.LINK, 1.3 * detail, pose.o54(), pose.o5(), pose.o56()).id("rocker");
        drawing.bar(Style.LINK, 1.1 * detail, pose.o56(), pose.o46()).id("link");
        Pin.joints().forEach(pin -> drawing.pin(pose.pin(pin)).id(pin.symbol()));
        return drawing.build();
    }

    /** The front of the machine at a larger scale, with the name of each pin. */
    public Drawing linkage(Pose pose) {
        DrawingBuilder drawing = Drawing.builder(title(pose))
                .add(front(Math.max(pose.ow().x(), pose.o4().x())))
                .add(manipulator(pose, 0));
        for (Pin pin : Pin.values()) {
            drawing.label(pose.pin(pin), pin.symbol()).id(pin.symbol());
        }
        return drawing.build();
    }

    /** The linkage with some of its parameters dimensioned, to explain them. */
    public Drawing linkage(Pose pose, List<Parameter> dimensioned) {
        DrawingBuilder drawing = Drawing.builder(title(pose)).add(linkage(pose));
        ParameterMarks marks = new ParameterMarks(linkage, pose, bodywork.detail());
        dimensioned.forEach(parameter -> marks.add(drawing, parameter));
        return drawing.build();
    }

    /**
     * The machine carrying a load, with outlines of the bucket digging and dumping and the path of the cutting edge. A
     * linkage that does not assemble everywhere is drawn in a pose in which it does, or else as loose pins.
     */
    public Drawing overview() {
        DrawingBuilder drawing =
                Drawing.builder("Side view of the loader in its key poses").add(chassis());
        KeyPoses key = study.keyPoses();
        if (range.isEmpty()) {
            return drawing.add(anyPose().map(pose -> manipulator(pose, 0)).orElseGet(this::unassembled))
                    .build();
        }
        List<Pose> lift = range.get().carriedLift();
        drawing.line(Style.CONSTRUCTION, lift.stream().map(Pose::ow).toList());
        ghost(drawing, key.top(), lift.get(lift.size() - 1).floorAngle());
        ghost(drawing, key.top(), study.requirements().dumpAngle());
        ghost(drawing, key.lowest(), 0);
        return drawing.add(manipulator(lift.get(0), 1)).build();
    }

    /** The bucket flat on the ground if the linkage assembles so, or else some other pose that it can take. */
    public Optional<Pose> anyPose() {
        Kinematics kinematics = new Kinematics(study.machine(), linkage);
        KeyPoses key = study.keyPoses();
        return DoubleStream.of(key.ground(), key.lift().at(0.5), key.top())
                .boxed()
                .flatMap(boom -> DoubleStream.of(0, 0.4, -0.4, 0.8, -0.8)
                        .mapToObj(floor -> kinematics.atFloorAngle(boom, floor).pose()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Boom and bucket in thin lines, as a second position in another drawing. */
    public Drawing outline(Pose pose) {
        DrawingBuilder drawing = Drawing.builder(title(pose));
        ghost(drawing, pose.boomAngle(), pose.floorAngle());
        return drawing.build();
    }

    /** The front frame, the outline of its wheel, and the ground as far as a given x. */
    Drawing front(double groundEnd) {
        DrawingBuilder drawing = Drawing.builder("The front of the loader");
        drawing.ground(0, 0, groundEnd + 2 * bodywork.detail());
        bodywork.frontFrame(drawing, mounts());
        double radius = study.machine().wheelRadius();
        return drawing.circle(Style.GHOST, new Vec2(study.machine().frontAxleX(), radius), radius)
                .build();
    }

    /** The manipulator or, where the linkage does not assemble, boom and bucket alone. */
    Drawing manipulatorAt(double boomAngle, double floorAngle, double load) {
        Optional<Pose> pose = new Kinematics(study.machine(), linkage)
                .atFloorAngle(boomAngle, floorAngle)
                .pose();
        if (pose.isPresent()) {
            return manipulator(pose.get(), load);
        }
        DrawingBuilder drawing = Drawing.builder("Boom and bucket");
        Vec2 hinge = bodywork.hinge(boomAngle);
        bodywork.boom(drawing, boomAngle, linkage.boomEye(), linkage.rockerPivot());
        bodywork.bucket(drawing, hinge, floorAngle, linkPin(boomAngle, floorAngle), load);
        return drawing.pin(study.machine().boomPivot()).pin(hinge).build();
    }

    void ghost(DrawingBuilder drawing, double boomAngle, double floorAngle) {
        Vec2 hinge = bodywork.hinge(boomAngle);
        drawing.group(parts -> {
                    parts.bar(Style.BODY, 2 * bodywork.detail(), study.machine().boomPivot(), hinge);
                    bodywork.bucket(parts, hinge, floorAngle, linkPin(boomAngle, floorAngle), 0);
                })
                .styled(Style.GHOST)
                .id("");
    }

    private Vec2 linkPin(double boomAngle, double floorAngle) {
        return bodywork.hinge(boomAngle).plus(Vec2.polar(linkage.bucketArm(), floorAngle + linkage.bucketArmAngle()));
    }

    /** The circles on which the pin between rocker and link would have to lie show why there is none. */
    private Drawing unassembled() {
        double angle = study.keyPoses().ground();
        Vec2 rockerPivot =
                study.machine().boomPivot().plus(linkage.rockerPivot().rotated(angle));
        return Drawing.builder("The linkage does not assemble")
                .add(manipulatorAt(angle, 0, 0))
                .circle(Style.CONSTRUCTION, rockerPivot, linkage.rockerLinkArm())
                .circle(Style.CONSTRUCTION, linkPin(angle, 0), linkage.linkLength())
                .pin(rockerPivot, Pin.O5.symbol())
                .pin(linkPin(angle, 0), Pin.O46.symbol())
                .build();
    }

    private DrawingBuilder cylinder(DrawingBuilder drawing, Drive drive, Vec2 base, Vec2 eye) {
        double bore = drive == Drive.BOOM ? boomBore : bucketBore;
        double retracted = range.map(known -> known.travel(drive).shortest()).orElse(0.8 * base.distanceTo(eye));
        return drawing.cylinder(base, eye, BARREL_OVER_BORE * bore, 0.84 * retracted);
    }

    private List<Vec2> mounts() {
        Vec2 pivot = study.machine().boomPivot();
        return List.of(
                pivot.plus(Vec2.polar(linkage.boomMountRadius(), linkage.boomMountAngle())),
                pivot.plus(Vec2.polar(linkage.bucketMountRadius(), linkage.bucketMountAngle())));
    }

    private double farthestReach() {
        return bodywork.hinge(0).x() + study.machine().bucket().length();
    }

    private static double typicalBore(LoaderStudy study) {
        return BORE_OVER_BOOM * study.machine().boom().length();
    }

    private static String title(Pose pose) {
        return "Side view of the loader with the boom at " + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 0)
                + "° and the bucket floor at " + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 0) + "°";
    }
}
