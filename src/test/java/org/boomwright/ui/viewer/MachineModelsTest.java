package org.boomwright.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.IntStream;
import org.boomwright.drawing.Drawing;
import org.boomwright.excavator.Excavator;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MachineModelsTest {
    @Test
    void everyRigidBodyOfALoaderKeepsItsLengthThroughTheCycle() throws JsonProcessingException {
        for (Loader loader : Loaders.random(11, 6)) {
            LoaderViewer viewer = new LoaderViewer();
            viewer.play(List.of(LoaderMotion.standardCycle("random", loader)), List.of(), new Pile(4, 0.8, 2));

            assertRigid(viewer, 4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "D", "E", "F"})
    void everyRigidBodyOfAnExcavatorKeepsItsLengthThroughTheStrokes(String name) throws JsonProcessingException {
        Excavator machine = ExcavatorExamples.machine(name).machine();
        List<ExcavatorFrame> frames = IntStream.rangeClosed(2, 8)
                .boxed()
                .flatMap(step -> machine.pose(machine.lengthsAt(step / 10.0, step / 10.0, 0.5)).stream()
                        .map(pose -> new ExcavatorFrame(step, pose, 0, new Vec2(Double.NaN, 0), 0, 0)))
                .toList();
        ExcavatorViewer viewer = new ExcavatorViewer(frame -> Drawing.empty());
        viewer.play(frames, List.of(), null);

        assertThat(frames).hasSizeGreaterThan(3);
        assertRigid(viewer, 4);
    }

    @Test
    void aRodHasItsTrueDiameterAndNeverLeavesItsBarrel() {
        List<Body> bodies = new Ram(0.125, 0.09, 1.3, 2.1, 1).bodies(0, 0, 1, 0, Paint.BLACK);
        JsonNode barrel = new ObjectMapper().valueToTree(bodies.get(0)).at("/parts/1/shape");
        JsonNode rod = new ObjectMapper().valueToTree(bodies.get(1)).at("/parts/1/shape");

        assertThat(rod.get("radius").asDouble()).isCloseTo(0.045, within(1e-6));
        assertThat(barrel.get("radius").asDouble()).isBetween(0.0625, 0.08);
        assertThat(barrel.at("/to/0").asDouble() + rod.at("/to/0").asDouble()).isGreaterThan(2.1);
        assertThat(Math.max(barrel.at("/to/0").asDouble(), rod.at("/to/0").asDouble()))
                .isLessThan(1.3);
    }

    @Test
    void motionsThatAreOutOfStepAreRefused() {
        LoaderMotion whole = LoaderMotion.standardCycle("whole", Loaders.example("V.271"));
        LoaderMotion part =
                new LoaderMotion("part", whole.loader(), whole.frames().subList(0, 5));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LoaderViewer().play(List.of(whole, part), List.of(), null))
                .withMessageContaining("same times");
    }

    private static void assertRigid(MachineViewer viewer, int leastLinks) throws JsonProcessingException {
        String models = viewer.getElement().getProperty("modelsJson");
        String motion = viewer.getElement().getProperty("motionJson");
        assertThat(models + motion).doesNotContain("NaN", "Infinity");
        JsonNode frames = new ObjectMapper().readTree(motion).at("/frames/0");
        int links = 0;
        for (JsonNode body : new ObjectMapper().readTree(models).at("/0/bodies")) {
            if (body.get("rigid").asBoolean()) {
                links++;
                assertThat(frames)
                        .allSatisfy(frame ->
                                assertThat(span(frame, body)).isCloseTo(span(frames.get(0), body), within(1e-5)));
            }
        }
        assertThat(links).isGreaterThanOrEqualTo(leastLinks);
    }

    private static double span(JsonNode frame, JsonNode body) {
        return pin(frame, body.at("/pins/0").asInt())
                .distanceTo(pin(frame, body.at("/pins/1").asInt()));
    }

    private static Vec2 pin(JsonNode frame, int index) {
        return new Vec2(
                frame.get("pins").get(2 * index).asDouble(),
                frame.get("pins").get(2 * index + 1).asDouble());
    }
}
