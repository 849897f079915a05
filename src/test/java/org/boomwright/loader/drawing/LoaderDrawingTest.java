package org.boomwright.loader.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boomwright.drawing.Box;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Design;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Travel;
import org.boomwright.loader.Variant;
import org.boomwright.loader.checks.Part;
import org.boomwright.loader.forces.DesignLoads;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.shapes.SampleLoaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoaderDrawingTest {
    private final LoaderStudy study = LoaderExample.study();

    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void everyMarkMeasuresItsDimension(LinkageType type) {
        Design design = SampleLoaders.loader(type).design();
        Drawing drawing = PinDrawing.forCad(study, new Variant("X", design));
        for (Dimension dimension : type.dimensions()) {
            double value = design.linkage().geometry().get(dimension);
            List<Shape> marks = drawing.items().stream()
                    .filter(item -> item.id().equals(dimension.key()) && item.style() == Style.DIMENSION)
                    .map(Drawing.Item::shape)
                    .toList();
            assertThat(marks).hasSize(1);
            assertThat(measured(marks.get(0)))
                    .as(dimension.key())
                    .isCloseTo(dimension.isAngle() ? value : Math.abs(value), within(1e-9));
            if (marks.get(0) instanceof Shape.Angle angle) {
                Vec2 pin = pinAt(drawing, dimension.pin());
                assertThat(Angles.signed(pin.minus(angle.vertex()).angle() - angle.to()))
                        .as(dimension.key())
                        .isCloseTo(0, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void theCadSheetHasRealPinsKeyPosesAndCylinderLengths(LinkageType type) {
        Loader loader = SampleLoaders.loader(type);
        Drawing sheet = PinDrawing.forCad(study, new Variant("X", loader.design()));

        assertThat(on(sheet, "PIN_DIAMETERS"))
                .containsExactlyElementsOf(DesignLoads.of(loader).joints().stream()
                        .map(load -> new Shape.Circle(pinAt(sheet, load.joint().symbol()), load.diameter() / 2))
                        .toList());
        assertThat(on(sheet, "POSE_DUMP"))
                .filteredOn(Shape.Pin.class::isInstance)
                .hasSameSizeAs(type.points())
                .last()
                .satisfies(edge -> assertThat(edge.points().get(0).y())
                        .isCloseTo(study.requirements().dumpHeight(), within(1e-9)));
        assertThat(on(sheet, "ENVELOPES_CARRY"))
                .hasSize(Part.of(study, loader.design()).size() + 2);
        Travel travel = loader.range().travel(Drive.BUCKET);
        assertThat(on(sheet, "CYLINDERS").stream()
                        .filter(Shape.Dimension.class::isInstance)
                        .mapToDouble(LoaderDrawingTest::measured)
                        .toArray())
                .endsWith(new double[] {travel.shortest(), travel.longest()}, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void everyPinOfTheStandInLiesInItsSearchRegion(LinkageType type) {
        StudyDrawing drawing = new StudyDrawing(study, type);
        List<Drawing.Item> items = drawing.searchBox().items();
        List<Drawing.Item> regions =
                items.stream().filter(item -> item.style() == Style.ZONE).toList();

        assertThat(drawing.boxLooksUsable()).isTrue();
        assertThat(regions)
                .hasSize(type.joints().size() - 2)
                .allSatisfy(region -> assertThat(Box.around(region.shape().points())
                                .grown(1e-6)
                                .contains(pinAt(drawing.searchBox(), region.id())))
                        .as(region.id())
                        .isTrue());
        assertThat(Feature.values())
                .allMatch(feature -> !drawing.showing(feature).items().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void anyTypeThatDoesNotAssembleStillShowsItsPivots(LinkageType type) {
        Linkage broken = new Linkage(
                SampleLoaders.loader(type).design().linkage().geometry().with("a6_mm", 9));

        assertThat(new LoaderDrawing(study, broken).overview().items())
                .filteredOn(item -> item.shape() instanceof Shape.Label)
                .extracting(item -> ((Shape.Label) item.shape()).text())
                .containsAll(type.levers().stream()
                        .map(lever -> lever.pivot().symbol())
                        .toList());
    }

    @Test
    void aLinkageThatDoesNotAssembleIsStillShownButNotDimensioned() {
        Variant published = LoaderExample.variant("V.271");
        Linkage broken = published.design().linkage().with(Parameter.LINK_LENGTH, 9);

        assertThat(new LoaderDrawing(study, broken).overview().items())
                .extracting(Drawing.Item::id)
                .contains("boom", "bucket")
                .doesNotContain("link");
        assertThatThrownBy(() ->
                        PinDrawing.of(study, new Variant("X", published.design().with(broken))))
                .hasMessageStartingWith("X: does not assemble");
    }

    @Test
    void aHopelessSearchBoxIsNoticedAndStillDrawn() {
        StudyDrawing hopeless = new StudyDrawing(
                study.withSearchBox(study.searchBox().with(Parameter.LINK_LENGTH, new Interval(8, 9))));

        assertThat(new StudyDrawing(study).boxLooksUsable()).isTrue();
        assertThat(hopeless.boxLooksUsable()).isFalse();
        assertThat(hopeless.searchBox().items())
                .filteredOn(item -> item.style() == Style.ZONE)
                .hasSize(5);
        assertThat(Feature.values())
                .allMatch(feature -> !hopeless.showing(feature).items().isEmpty());
    }

    private static List<Shape> on(Drawing drawing, String layer) {
        return drawing.items().stream()
                .filter(item -> item.layer().equals(layer))
                .map(Drawing.Item::shape)
                .toList();
    }

    private static Vec2 pinAt(Drawing drawing, String id) {
        return drawing.items().stream()
                .filter(item -> item.id().equals(id) && item.shape() instanceof Shape.Pin)
                .findFirst()
                .orElseThrow()
                .shape()
                .points()
                .get(0);
    }

    private static double measured(Shape shape) {
        return shape instanceof Shape.Dimension line
                ? line.lineFrom().distanceTo(line.lineTo())
                : ((Shape.Angle) shape).to() - ((Shape.Angle) shape).from();
    }
}
