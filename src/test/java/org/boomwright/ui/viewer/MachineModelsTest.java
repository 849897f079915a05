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
import org.boomwright.loader.checks.Clearance;
import org.boomwright.loader.checks.Clearances;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.shapes.Envelope;
import org.boomwright.loader.shapes.LinkageShapes;
import org.boomwright.loader.shapes.SampleLoaders;
import org.boomwright.ui.loader.pictures.ClearanceDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
    @EnumSource(LinkageType.class)
    void everyTypeStaysRigidWithBucketAndWithForks(LinkageType type) throws JsonProcessingException {
        Loader loader = SampleLoaders.loader(type);
        LoaderViewer viewer = new LoaderViewer();
        LoaderMotion lift = LoaderMotion.levelLift("forks", loader);

        viewer.play(List.of(LoaderMotion.standardCycle("bucket", loader)), List.of(), null);
        assertRigid(viewer, 2 + 2 * type.levers().size());
        viewer.playWithForks(List.of(lift), List.of());
        assertRigid(viewer, 2 + 2 * type.levers().size());
        assertThat(lift.frames().stream()
                        .mapToDouble(
                                frame -> Math.abs(Math.toDegrees(frame.pose().floorAngle())))
                        .max()
                        .orElseThrow())
                .as("K7 of the independently computed samples")
                .isCloseTo(List.of(2.33, 1.51, 1.06, 1.96).get(type.ordinal()), within(0.03));
    }

    @ParameterizedTest
    @EnumSource(LinkageType.class)
    void whatClashesIsNamedInItsFrameAndHasABodyToTurnRed(LinkageType type) throws JsonProcessingException {
        Loader loader = SampleLoaders.checked(type);
        Clearance worst = ClearanceDrawing.worst(new Clearances(loader, Resolution.FULL).least())
                .orElseThrow();
        LoaderViewer viewer = new LoaderViewer();
        viewer.play(List.of(LoaderMotion.standardCycle("clashing", loader)), List.of(), null);
        viewer.hold(List.of(LoaderFrame.still(worst.pose(), Vec2.ZERO)));

        assertThat(new ObjectMapper()
                        .readTree(viewer.getElement().getProperty("stillJson"))
                        .at("/frames/0/clashes"))
                .extracting(JsonNode::asText)
                .contains(worst.part());
        assertThat(new ObjectMapper()
                        .readTree(viewer.getElement().getProperty("modelsJson"))
                        .at("/0/bodies")
                        .findValuesAsText("name"))
                .containsAll(Envelope.all(LinkageShapes.of(loader.study(), loader.design()), worst.pose()).stream()
                        .map(Envelope::name)
                        .toList());

        viewer.play(List.of(LoaderMotion.standardCycle("unchecked", SampleLoaders.loader(type))), List.of(), null);
        assertThat(viewer.getElement().getProperty("motionJson")).doesNotContain("clashes");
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
        JsonNode barrel = new ObjectMapper().valueToTree(bodies.get(0)).at("/parts/2/shape");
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
