package org.boomwright.loader.drawing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.DrawingBuilder;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.GeometryChecks;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pose;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;

/** Shows what the values of a study mean. There is no linkage yet, so one from the search box stands in. */
public final class StudyDrawing {
    private static final int SAMPLES = 300;
    private static final long SEED = 1;

    private final LoaderStudy study;
    private final Linkage standIn;
    private final LoaderDrawing loader;

    /** With a Z-bar standing in. */
    public StudyDrawing(LoaderStudy study) {
        this(study, LinkageType.Z_BAR);
    }

    public StudyDrawing(LoaderStudy study, LinkageType type) {
        this.study = study;
        this.standIn = standIn(study, type);
        this.loader = new LoaderDrawing(study, standIn);
    }

    /** The middle of the search box or, if that does not work, the first or best of a few other points in it. */
    public Linkage standIn() {
        return standIn;
    }

    /** False if none of the linkages tried assembles over the whole working range, a hint that the box is misplaced. */
    public boolean boxLooksUsable() {
        return GeometryChecks.of(study, standIn).workingRange().isPresent();
    }

    public Drawing showing(Feature feature) {
        return switch (feature.scene()) {
            case CHASSIS -> new ChassisScene(study, loader).side(feature);
            case PLAN -> new ChassisScene(study, loader).plan(feature);
            case MANIPULATOR -> new ManipulatorScene(study, loader).draw(feature);
            case KEY_POSES -> new KeyPoseScene(study, loader).draw(feature);
        };
    }

    /** The region in which each pin is sought. */
    public Drawing searchBox() {
        return boxes().build();
    }

    /** The same, with one parameter dimensioned and its pin's region highlighted. */
    public Drawing searchBox(Parameter parameter) {
        return searchBox(parameter.dimension());
    }

    /** The same for any dimension; one that the type lacks marks nothing. */
    public Drawing searchBox(Dimension dimension) {
        DrawingBuilder drawing = boxes();
        Optional<Dimension> own = standIn.type().dimension(dimension.key());
        if (own.isEmpty()) {
            return drawing.build();
        }
        onGround()
                .ifPresent(pose -> new DimensionMarks(standIn.geometry(), pose, new Bodywork(study.machine()).detail())
                        .add(drawing, dimension, dimension.symbol()));
        return drawing.build()
                .highlighted(List.of(dimension.key(), SearchRegions.id(own.get().pin())));
    }

    private DrawingBuilder boxes() {
        double angle = study.keyPoses().ground();
        Bodywork bodywork = new Bodywork(study.machine());
        DrawingBuilder drawing = Drawing.builder("The region in which each pin is sought")
                .add(loader.front(bodywork.cuttingEdge(angle, 0).x()))
                .add(loader.manipulatorAt(angle, 0, 0))
                // In one quiet colour, so that the regions stand out.
                .styled(Style.FRAME);
        new SearchRegions(study, standIn.type(), angle, onGround()).addTo(drawing);
        return drawing;
    }

    private Optional<Pose> onGround() {
        return loader.pose(study.keyPoses().ground(), 0);
    }

    private static Linkage standIn(LoaderStudy study, LinkageType type) {
        SplittableRandom random = new SplittableRandom(SEED);
        Map<Dimension, Interval> box = study.box(type);
        Function<Dimension, Interval> range = dimension -> Objects.requireNonNull(box.get(dimension));
        Geometry sample = type.sample(study.machine().boom().length());
        Linkage best = Linkage.of(type, dimension -> range.apply(dimension).at(0.5));
        double least = GeometryChecks.of(study, best).violation();
        for (int i = 0; i <= SAMPLES && least > 0; i++) {
            double spread = Math.min(1, 0.2 + 2.0 * i / SAMPLES);
            Linkage tried = i == 0
                    ? Linkage.of(type, dimension -> range.apply(dimension).clamp(sample.get(dimension)))
                    : Linkage.of(
                            type, dimension -> range.apply(dimension).at(0.5 + spread * (random.nextDouble() - 0.5)));
            double violation = GeometryChecks.of(study, tried).violation();
            if (violation < least) {
                best = tried;
                least = violation;
            }
        }
        return best;
    }
}
