package org.boomwright.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.drawing.PinDrawing;
import org.boomwright.loader.drawing.StudyDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    @ParameterizedTest
    @ValueSource(ints = {340, 900})
    void theLoadersDrawingsFitAndNoTextCollides(int width) {
        LoaderStudy study = LoaderExample.study();
        StudyDrawing machine = new StudyDrawing(study);
        List<Drawing> drawings = new ArrayList<>(List.of(PinDrawing.of(study, LoaderExample.variant("V.271"))));
        List.of(Feature.values()).forEach(feature -> drawings.add(machine.showing(feature)));
        List.of(Parameter.values()).forEach(parameter -> drawings.add(machine.searchBox(parameter)));

        for (Drawing drawing : drawings) {
            Picture picture = Picture.of(drawing, width, 500);
            List<Ink.Text> texts = texts(picture.background());
            assertThat(picture.view().width()).as(drawing.title()).isLessThan(width * 1.03);
            assertThat(texts).isNotEmpty();
            for (int i = 0; i < texts.size(); i++) {
                for (Ink.Text other : texts.subList(0, i)) {
                    assertThat(other.bounds().overlap(texts.get(i).bounds()))
                            .as(other + " and " + texts.get(i))
                            .isZero();
                }
            }
        }
    }

    @Test
    void framesShareOneViewAndTheirLabelsDoNotHop() {
        List<Vec2> tips = IntStream.range(0, 24)
                .mapToObj(i -> Vec2.unit(i * Math.PI / 12))
                .toList();
        List<Drawing> frames = tips.stream()
                .map(tip -> Drawing.builder("Crank")
                        .line(Style.OUTLINE, Vec2.ZERO, tip)
                        .pin(tip, "Tip")
                        .build())
                .toList();

        Picture picture = Picture.of(Drawing.empty(), frames, 400, 400);

        Vec2 offset =
                texts(picture.frames().get(0)).get(0).centre().minus(tips.get(0).times(picture.scale()));
        for (int i = 0; i < tips.size(); i++) {
            Ink.Text label = texts(picture.frames().get(i)).get(0);
            assertThat(label.centre()
                            .distanceTo(tips.get(i).times(picture.scale()).plus(offset)))
                    .isLessThan(1e-9);
            assertThat(picture.view().union(label.bounds())).isEqualTo(picture.view());
        }
    }

    @Test
    void aBarSurroundsItsPinsByHalfItsWidth() {
        Box bounds = Box.around(Drawing.builder("Lever")
                .bar(Style.LINK, 0.2, Vec2.ZERO, new Vec2(0.5, 0.1), new Vec2(2, 0), new Vec2(1, 1))
                .build()
                .extremes());

        assertThat(new double[] {bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()})
                .containsExactly(new double[] {-0.1, -0.1, 2.1, 1.1}, within(0.002));
    }

    private static List<Ink.Text> texts(List<Picture.Part> parts) {
        return parts.stream()
                .flatMap(part -> part.inks().stream())
                .filter(Ink.Text.class::isInstance)
                .map(Ink.Text.class::cast)
                .toList();
    }

    @Test
    void aDimensionsTextStandsWhollyToOneSideOfItsLine() {
        Drawing drawing = Drawing.builder("Wall")
                .rectangle(Style.BODY, Vec2.ZERO, new Vec2(3, 1))
                .verticalDimension(new Vec2(3, 0), new Vec2(3, 1), 3.2, "2.91 m")
                .build();
        for (int width = 200; width <= 800; width += 100) {
            Picture picture = Picture.of(drawing, width, 400);
            double line = 3.2 * picture.scale();
            assertThat(picture.background().get(1).inks())
                    .filteredOn(Ink.Text.class::isInstance)
                    .singleElement()
                    .matches(
                            text -> text.bounds().maxX() < line || text.bounds().minX() > line);
        }
    }
}
