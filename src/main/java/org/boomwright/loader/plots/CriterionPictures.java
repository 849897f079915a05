package org.boomwright.loader.plots;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.own.OwnPicture;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.KeyPoses;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Machine;
import org.boomwright.loader.Pose;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.Joint;

/** Small sketches that show someone without training what each criterion is about. They exaggerate. */
public final class CriterionPictures {
    private static final double SHOWN_TILT = Math.toRadians(28);

    private final Loader loader;
    private final LoaderDrawing drawing;
    private final KeyPoses key;
    /** A tenth of the boom, in which the symbols are measured. */
    private final double u;

    public CriterionPictures(Loader loader) {
        this.loader = loader;
        drawing = new LoaderDrawing(loader.study(), loader.design());
        key = loader.range().keyPoses();
        u = loader.study().machine().boom().length() / 10;
    }

    public Drawing of(LoaderCriterion criterion) {
        return of(criterion.measure());
    }

    public Drawing of(Criterion criterion) {
        return Measure.choosable(criterion.id()).map(this::of).orElseGet(() -> OwnPicture.of(criterion));
    }

    /** A measure without a sketch of its own shows the machine. */
    public Drawing of(Measure criterion) {
        return switch (criterion) {
            case LEVELLING, SPILL -> levelling();
            case DIGGING_FORCE, BREAKOUT -> digging();
            case FRICTION -> friction();
            case CYCLE_TIME, LIFT_TIME, DUMP_TIME -> cycle();
            case MASS, DESIGN_MASS, OPERATING_MASS ->
                tagged("The weight of the boom, levers, links and cylinders", "kg");
            case COST -> tagged("The price of the boom, levers, links, pins and cylinders", "€");
            case HINGE_HEIGHT, DUMP_CLEARANCE, REACH, DUMP_ANGLE ->
                Drawing.builder("The bucket is dumped at the top")
                        .add(drawing.machine(new Stance(key.top(), -Math.PI).of(loader)))
                        .build();
            case RIDE -> ride();
            case PARALLEL_LIFT -> forks("Forks tilt as they are lifted", SHOWN_TILT / 2);
            case LEAST_TORQUE, FORKS_SAE, FORKS_ROUGH, FORKS_FIRM ->
                forks("The linkage holds a loaded pallet level", 0);
            default ->
                Drawing.builder(criterion.plainName())
                        .add(drawing.machine(rolledBack(key.carry())))
                        .build();
        };
    }

    private Drawing levelling() {
        Pose carried = rolledBack(key.carry());
        Pose tilted = new Stance(key.lift().at(0.8), carried.floorAngle() - SHOWN_TILT).of(loader);
        DrawingBuilder picture = Drawing.builder("A full bucket tilts on the way up and spills")
                .add(drawing.chassis())
                .add(drawing.outline(carried))
                .add(drawing.manipulator(tilted, 1))
                .turn(Style.FORCE, tilted.o4(), 6.5 * u, tilted.floorAngle() + 0.6, tilted.floorAngle() - 0.3, "");
        for (int lump = 1; lump <= 6; lump++) {
            Vec2 fall = at(0.35 * lump + 0.5 * (lump % 2), -0.3 * lump * lump - 0.3 * lump);
            picture.circle(Style.LOAD, tilted.ow().plus(fall), 0.42 * u);
        }
        return picture.build();
    }

    private Drawing digging() {
        Pose pose = new Stance(key.ground(), 0.2).of(loader);
        Vec2 toe = new Vec2(pose.o4().x() + 2 * u, 0);
        return Drawing.builder("The cutting edge forces its way into a pile")
                .polygon(Style.LOAD, toe, toe.plus(at(7, 10)), toe.plus(at(10, 11.5)), toe.plus(at(10, 0)))
                .add(drawing.machine(pose))
                .arrow(Style.FORCE, pose.ow(), pose.ow().plus(at(6, 1)), "")
                .arrow(Style.FORCE, pose.ow(), pose.ow().plus(at(4.5, 5)), "")
                .arrow(Style.FORCE, pose.ow(), pose.ow().plus(at(0.5, 7)), "")
                .build();
    }

    private Drawing friction() {
        Pose pose = rolledBack(key.lift().at(0.2));
        DrawingBuilder picture = Drawing.builder("The joints of the linkage rub as they turn")
                .add(drawing.linkage(pose).withoutAnnotations());
        for (Joint joint : pose.type().joints()) {
            picture.circle(Style.HIGHLIGHT, pose.pin(joint), 0.42 * u);
        }
        return picture.turn(Style.FORCE, pose.pin(pose.type().levers().get(0).pivot()), 1.3 * u, 2.6, -0.6, "")
                .turn(Style.FORCE, pose.o3(), 1.3 * u, 0.5, 3.6, "")
                .build();
    }

    private Drawing cycle() {
        Pose dumped = new Stance(key.top(), -Math.PI).of(loader);
        Vec2 clock = new Vec2(
                loader.study().machine().rearAxleX() - 2 * u, dumped.o4().y() + 1.5 * u);
        double reach = loader.study().machine().boom().length() + 6 * u;
        return Drawing.builder("A stopwatch times one dig, lift and dump")
                .add(drawing.chassis())
                .add(drawing.outline(new Stance(key.ground(), 0).of(loader)))
                .add(drawing.outline(rolledBack(key.lift().at(0.45))))
                .add(drawing.manipulator(dumped, 0))
                .turn(Style.MOTION, dumped.o3(), reach, -0.35, 0.5, "")
                .rectangle(Style.TOOL, clock.plus(at(-0.6, 2.6)), clock.plus(at(0.6, 3.6)))
                .circle(Style.GLASS, clock, 2.8 * u)
                .line(Style.OUTLINE, clock.plus(at(0, 2.2)), clock, clock.plus(at(1.6, -0.9)))
                .build();
    }

    private Drawing tagged(String title, String unit) {
        Pose pose = rolledBack(key.lift().at(0.35));
        Vec2 hook = pose.o33();
        Vec2 top = new Vec2(hook.x() + 2 * u, 3 * u);
        return Drawing.builder(title)
                .add(drawing.linkage(pose)
                        .withoutAnnotations()
                        .highlighted(List.of("boom", "rocker", "link", "boomCylinder", "bucketCylinder")))
                .line(Style.OUTLINE, new Vec2(top.x(), hook.y()), top)
                .polygon(
                        Style.GLASS,
                        top.plus(at(-1.3, 0)),
                        top.plus(at(1.3, 0)),
                        top.plus(at(2, -2.4)),
                        top.plus(at(-2, -2.4)))
                .text(top.plus(at(0, -1.2)), unit)
                .build();
    }

    private Drawing ride() {
        Machine machine = loader.study().machine();
        Vec2 above = new Vec2(machine.rearAxleX() - 4 * u, 4.2 * machine.wheelRadius() + 3 * u);
        List<Vec2> bounce = IntStream.rangeClosed(0, 80)
                .mapToObj(
                        step -> above.plus(at(1.5 + 0.16 * step, 2.2 * Math.exp(-step / 40.0) * Math.sin(step / 3.0))))
                .toList();
        return Drawing.builder("The machine bounces on its tyres when the loaded boom starts and stops")
                .add(drawing.chassis())
                .add(drawing.manipulator(rolledBack(key.lift().at(0.3)), 1))
                .arrow(Style.FORCE, above, above.plus(at(0, 3)), "")
                .arrow(Style.FORCE, above, above.plus(at(0, -3)), "")
                .line(Style.FORCE, bounce)
                .build();
    }

    private Drawing forks(String title, double tilt) {
        Pose pose = new Stance(key.lift().at(0.6), tilt).of(loader);
        BiFunction<Double, Double, Vec2> onTines = (x, y) -> pose.o4().plus(at(x, y).rotated(tilt));
        return Drawing.builder(title)
                .add(drawing.chassis())
                .add(drawing.withForks(pose))
                .polygon(
                        Style.LOAD,
                        onTines.apply(1.6, -0.9),
                        onTines.apply(5.4, -0.9),
                        onTines.apply(5.4, 2.6),
                        onTines.apply(1.6, 2.6))
                .turn(Style.FORCE, pose.o4(), 7 * u, tilt - 0.35, tilt + 0.45, "")
                .build();
    }

    private Pose rolledBack(double boomAngle) {
        return loader.range().rolledBack(boomAngle);
    }

    private Vec2 at(double x, double y) {
        return new Vec2(x * u, y * u);
    }
}
