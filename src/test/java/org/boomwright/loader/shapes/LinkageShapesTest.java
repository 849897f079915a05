package org.boomwright.loader.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Style;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Pose;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.checks.Part;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Packaging;
import org.boomwright.ui.loader.pictures.ClearanceDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinkageShapesTest {
    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void leversAndLinksAreDrawnAroundTheirPinsAtTheCheckedRadius(LinkageType type) {
        Loader loader = SampleLoaders.loader(type);
        Pose pose = Loaders.randomPose(loader.range(), new SplittableRandom(3));
        List<Drawing.Item> items = new LoaderDrawing(loader.study(), loader.design())
                .manipulator(pose, 0)
                .items();
        List<Part> parts = Part.of(loader.study(), loader.design());

        Map.of("rocker", Part.Kind.LEVER, "link", Part.Kind.LINK)
                .forEach((id, kind) -> assertThat(items)
                        .filteredOn(item -> item.id().equals(id))
                        .hasSameSizeAs(type.levers())
                        .flatExtracting(item -> item.shape().points())
                        .allMatch(corner -> parts.stream()
                                .anyMatch(part -> part.kind() == kind
                                        && Math.abs(distance(corner, part, pose) - part.radius()) < 0.0005)));
    }

    @Test
    void theShellRunsFromRimToEdgeWhicheverWayTheOutlineIsWritten() {
        Loader loader = SampleLoaders.loader(LinkageType.Z_BAR);
        Packaging sizes = loader.study().envelopes();
        List<Vec2> shell = new ArrayList<>(sizes.bucketOutline());
        Collections.reverse(shell);
        List<Vec2> written = new ArrayList<>(sizes.bucketOutline());
        written.add(new Vec2(1.2, 0.3));

        for (int turn = 0; turn < 4; turn++) {
            Collections.rotate(written, turn + 2);
            Collections.reverse(written);
            LoaderStudy study = loader.study().withPackaging(new Packaging(written, sizes.keepOut()));

            assertThat(LinkageShapes.of(study, loader.design()).tool().shell()).isEqualTo(shell);
        }
    }

    @Test
    void onlyWhatClashesIsRedAndTheCentreLaneMeetsTheDifferential() {
        Loader loader = SampleLoaders.checked(LinkageType.Z_BAR);
        Clearances clearances = new Clearances(loader, Resolution.FULL);
        Pose worst = ClearanceDrawing.worst(clearances.least()).orElseThrow().pose();

        assertThat(red(ClearanceDrawing.of(loader, clearances, worst))).containsOnly("Rocker", Envelope.DIFFERENTIAL);
        assertThat(red(ClearanceDrawing.of(loader, clearances, loader.range().pose(0, 0))))
                .isEmpty();
    }

    private static List<String> red(Drawing drawing) {
        return drawing.withoutAnnotations().items().stream()
                .filter(item -> item.style() == Style.CLASH)
                .map(Drawing.Item::id)
                .toList();
    }

    private static double distance(Vec2 point, Part part, Pose pose) {
        Vec2 from = pose.pin(part.from());
        Vec2 span = pose.pin(part.to()).minus(from);
        double share = new Interval(0, 1).clamp(point.minus(from).dot(span) / span.dot(span));
        return point.distanceTo(from.plus(span.times(share)));
    }
}
