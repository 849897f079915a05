package org.boomwright.loader.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.boomwright.files.InputFile;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.PinsTable;
import org.boomwright.files.table.Csv;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Variant;
import org.junit.jupiter.api.Test;

class PinSurveyTest {
    private final LoaderStudy study = LoaderExample.study();
    private final Linkage winner = LoaderExample.variant("V.271").design().linkage();

    @Test
    void anyPoseOriginAndFacingGivesThePublishedParameters() {
        SplittableRandom random = new SplittableRandom(5);
        for (Variant variant : LoaderExample.variants()) {
            Linkage linkage = variant.design().linkage();
            Pose pose = pose(linkage, random.nextDouble(-0.6, 0.6), random.nextDouble(-0.3, 0.6));
            Vec2 origin = new Vec2(random.nextDouble(-9, 9), random.nextDouble(-9, 9));
            int facing = random.nextBoolean() ? 1 : -1;

            Linkage found =
                    new PinSurvey(pins(pose, at -> new Vec2(facing * at.x(), at.y()).plus(origin))).linkage(study);

            assertClose(found, linkage, 1e-9);
        }
    }

    @Test
    void aTableRoundedToATenthOfAMillimetreIsCloseEnough() {
        InputFile file = InputFile.of("pins.csv", Csv.bytes(PinsTable.table(pose(winner, -0.66, 0))));

        assertClose(new PinSurvey(PinsTable.read(file)).linkage(study), winner, 5e-4);
    }

    @Test
    void anotherBoomLengthIsRefusedUnlessTheStudyTakesItOver() {
        PinSurvey larger = new PinSurvey(pins(pose(winner, 0, 0), at -> at.times(1.1)));

        assertThatThrownBy(() -> larger.linkage(study))
                .hasMessage("O4: is 2977.7 mm from the boom pivot O3, but the study's boom is 2707.0 mm long");
        assertThat(larger.linkage(larger.adapted(study)).linkLength()).isCloseTo(0.825, within(1e-9));
    }

    @Test
    void pinsThatMakeNoZBarAreRefusedByName() {
        Pose pose = pose(winner, 0, 0);
        assertThatThrownBy(() -> new PinSurvey(pins(pose, at -> new Vec2(at.x(), -at.y()))).linkage(study))
                .hasMessageContaining("check that y points up");

        Map<Pin, Vec2> pins = pins(pose, at -> at);
        pins.put(Pin.O46, pose.o4());
        assertThatThrownBy(() -> new PinSurvey(pins).linkage(study)).hasMessage("O46: is at the same place as O4");
        pins.remove(Pin.O5);
        assertThatThrownBy(() -> new PinSurvey(pins)).hasMessageStartingWith("O5: is missing");
    }

    private Pose pose(Linkage linkage, double boomAngle, double floorAngle) {
        return new Kinematics(study.machine(), linkage)
                .atFloorAngle(boomAngle, floorAngle)
                .orThrow();
    }

    private static Map<Pin, Vec2> pins(Pose pose, UnaryOperator<Vec2> asInCad) {
        Map<Pin, Vec2> pins = new EnumMap<>(Pin.class);
        for (Pin pin : Pin.values()) {
            pins.put(pin, asInCad.apply(pose.pin(pin)));
        }
        return pins;
    }

    private static void assertClose(Linkage found, Linkage expected, double tolerance) {
        for (Parameter parameter : Parameter.values()) {
            assertThat(found.get(parameter))
                    .as(parameter.symbol())
                    .isCloseTo(expected.get(parameter), within(tolerance));
        }
    }
}
