package org.boomwright.loader.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pose;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.loader.shapes.SideView;

/**
 * Draws one linkage on its machine. For an animation, play {@link #manipulator} frames over {@link #chassis}. The ids to
 * highlight are boom, bucket, rocker (every lever), link (every link), boomCylinder, bucketCylinder, each pin's symbol
 * and each dimension's key.
 */
public final class LoaderDrawing {
    private static final double BORE_OVER_BOOM = 0.048;
    private static final double ROD_OVER_BORE = 0.65;

    private final LoaderStudy study;
    private final Linkage linkage;
    private final Bodywork bodywork;

    private final SideView side;

    public LoaderDrawing(LoaderStudy study, Design design) {
        this.study = study;
        this.linkage = design.linkage();
        this.bodywork = new Bodywork(study.machine());
        this.side = new SideView(LinkageShapes.of(study, design));
    }

    /** For a geometry whose cylinders are not chosen yet. */
    public LoaderDrawing(LoaderStudy study, Linkage linkage) {
        this(study, new Design(linkage, typicalCylinder(study), typicalCylinder(study)));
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
        drawing.ground(0, bodywork.rearEnd() - 2 * bodywork.detail(), bodywork.farthestReach());
        return drawing.group(side::chassis).build();
    }

    /** The plates that carry the boom and the linkage. */
    public Drawing frontFrame() {
        return Drawing.builder("The front frame").group(side::frontFrame).build();
    }

    /** Boom, bucket, levers, links and cylinders, with a load between 0 (empty) and 1 (heaped). */
    public Drawing manipulator(Pose pose, double load) {
        return carrying(pose, drawing -> side.bucket(drawing, pose.o4(), pose.floorAngle(), load));
    }

    /** The same with pallet forks in place of the bucket. */
    public Drawing withForks(Pose pose) {
        return carrying(pose, drawing -> side.forks(drawing, pose.o4(), pose.floorAngle()));
    }

    private Drawing carrying(Pose pose, Consumer<DrawingBuilder> tool) {
        DrawingBuilder drawing = Drawing.builder(title(pose));
        side.boom(drawing, pose.boomAngle());
        side.drives(drawing.group(tool), pose);
        pose.type().joints().forEach(joint -> drawing.pin(pose.pin(joint)).id(joint.symbol()));
        return drawing.build();
    }

    /** The front of the machine at a larger scale, with the name of each pin. */
    public Drawing linkage(Pose pose) {
        DrawingBuilder drawing = Drawing.builder(title(pose))
                .add(front(Math.max(pose.ow().x(), pose.o4().x())))
                .add(manipulator(pose, 0));
        for (Joint pin : pose.type().points()) {
            drawing.label(pose.pin(pin), pin.symbol()).id(pin.symbol());
        }
        return drawing.build();
    }

    /** The linkage with some of its parameters dimensioned, to explain them. Those that its type lacks are left out. */
    public Drawing linkage(Pose pose, List<Parameter> dimensioned) {
        return dimensioned(pose, dimensioned.stream().map(Parameter::dimension).toList());
    }

    /** The linkage with some of its dimensions marked, to explain them. Those that its type lacks are left out. */
    public Drawing dimensioned(Pose pose, List<Dimension> dimensions) {
        DrawingBuilder drawing = Drawing.builder(title(pose)).add(linkage(pose));
        DimensionMarks marks = new DimensionMarks(linkage.geometry(), pose, bodywork.detail());
        dimensions.stream()
                .flatMap(dimension -> linkage.type().dimension(dimension.key()).stream())
                .forEach(dimension -> marks.add(drawing, dimension));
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
        Optional<WorkingRange> range = side.shapes().range();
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

        KeyPoses key = study.keyPoses();
        return DoubleStream.of(key.ground(), key.lift().at(0.5), key.top())
                .boxed()
                .flatMap(boom -> DoubleStream.of(0, 0.4, -0.4, 0.8, -0.8).mapToObj(floor -> pose(boom, floor)))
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
        side.frontFrame(drawing);
        double radius = study.machine().wheelRadius();
        return drawing.circle(Style.GHOST, new Vec2(study.machine().frontAxleX(), radius), radius)
                .build();
    }

    /** The manipulator or, where the linkage does not assemble, boom and bucket alone. */
    Drawing manipulatorAt(double boomAngle, double floorAngle, double load) {
        Optional<Pose> pose = pose(boomAngle, floorAngle);
        if (pose.isPresent()) {
            return manipulator(pose.get(), load);
        }
        DrawingBuilder drawing = Drawing.builder("Boom and bucket");
        Vec2 hinge = bodywork.hinge(boomAngle);
        side.boom(drawing, boomAngle);
        side.bucket(drawing, hinge, floorAngle, load);
        return drawing.pin(study.machine().boomPivot()).pin(hinge).build();
    }

    void ghost(DrawingBuilder drawing, double boomAngle, double floorAngle) {
        drawing.group(parts -> side.bucket(side.arm(parts, boomAngle), bodywork.hinge(boomAngle), floorAngle, 0))
                .styled(Style.GHOST)
                .id("");
    }

    Optional<Pose> pose(double boomAngle, double floorAngle) {
        return new Kinematics(study.machine(), linkage)
                .atFloorAngle(boomAngle, floorAngle)
                .pose();
    }

    LinkageType type() {
        return linkage.type();
    }

    /** The circles on which the levers' pins and the links' ends would have to lie show why they do not meet. */
    private Drawing unassembled() {
        double angle = study.keyPoses().ground();
        Geometry geometry = linkage.geometry();
        LinkageType type = linkage.type();
        Vec2 pivot = study.machine().boomPivot();
        DrawingBuilder drawing =
                Drawing.builder("The linkage does not assemble").add(manipulatorAt(angle, 0, 0));
        for (Lever lever : type.levers()) {
            Vec2 centre = pivot.plus(geometry.pivot(lever).rotated(angle));
            Stream.of(lever.driven(), lever.driving())
                    .filter(arm -> !type.bars().get(arm.pin().index()).isCylinder())
                    .forEach(arm -> drawing.circle(Style.CONSTRUCTION, centre, geometry.get(arm.length())));
            drawing.pin(centre, lever.pivot().symbol());
        }
        BiConsumer<Joint, Vec2> reachFrom = (end, at) -> type.bars()
                .get(end.index())
                .length()
                .ifPresent(length -> drawing.circle(Style.CONSTRUCTION, at, geometry.get(length))
                        .pin(at, end.symbol()));
        reachFrom.accept(type.framePin(), pivot.plus(geometry.get(Geometry.Polar.FRAME_PIN)));
        reachFrom.accept(type.bucketPin(), bodywork.hinge(angle).plus(geometry.get(Geometry.Polar.BUCKET_PIN)));
        return drawing.build();
    }

    private static Cylinder typicalCylinder(LoaderStudy study) {
        double bore = BORE_OVER_BOOM * study.machine().boom().length();
        return study.catalogue().findOrEstimate(bore, ROD_OVER_BORE * bore);
    }

    private static String title(Pose pose) {
        return "Side view of the loader with the boom at " + Numbers.fixed(Math.toDegrees(pose.boomAngle()), 0)
                + "° and the bucket floor at " + Numbers.fixed(Math.toDegrees(pose.floorAngle()), 0) + "°";
    }
}
