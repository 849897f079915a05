package org.boomwright.loader.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Shape;
import org.boomwright.drawing.Style;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Angles;
import org.boomwright.geometry.Interval;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.junit.jupiter.api.Test;

class LoaderDrawingTest {
    private final LoaderStudy study = LoaderExample.study();

    @Test
    void everyDimensionMeasuresItsParameter() {
        for (Variant variant : LoaderExample.variants()) {
            Drawing drawing = PinDrawing.forCad(study, variant);
            for (Parameter parameter : Parameter.values()) {
                double value = variant.design().linkage().get(parameter);
                List<Double> measured = drawing.items().stream()
                        .filter(item -> item.id().equals(parameter.key()) && item.style() == Style.DIMENSION)
                        .map(item -> measured(item.shape()))
                        .toList();
                assertThat(measured).hasSize(1);
                assertThat(measured.get(0))
                        .as(variant.id() + " " + parameter)
                        .isCloseTo(parameter.isAngle() ? Angles.positive(value) : Math.abs(value), within(1e-9));
            }
        }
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

    private static double measured(Shape shape) {
        return shape instanceof Shape.Dimension line
                ? line.lineFrom().distanceTo(line.lineTo())
                : ((Shape.Angle) shape).to() - ((Shape.Angle) shape).from();
    }
}
