package org.boomwright.loader.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.files.loader.EvaluationTable;
import org.boomwright.files.table.OutputTable;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Pose;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.measures.Resolution;
import org.boomwright.loader.measures.Scoring;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One synthetic variant of each type against a separate implementation. */
class TypesReferenceTest {
    private static final Vec2 EDGE_FORCE = new Vec2(-60e3, -80e3);

    private static JsonValue expected(LinkageType type) throws IOException {
        return Json.parse(Files.readString(Path.of("src/test/resources/loader/types-check.json")))
                .list()
                .get(type.ordinal());
    }

    private static Loader loader(LinkageType type) {
        return Loader.of(Loaders.STUDY, Loaders.ofEachType().get(type.ordinal()).design())
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void evaluatePrintsTheReferenceRow(LinkageType type) throws IOException {
        OutputTable table =
                EvaluationTable.of(Loaders.STUDY, List.of(Loaders.ofEachType().get(type.ordinal())));

        expected(type).get("evaluate").members().forEach((column, value) -> {
            Object cell = table.row(0).get(table.headers().indexOf(column));
            if (value.node().isTextual()) {
                assertThat(cell).as(column).isEqualTo(value.node().asText());
            } else {
                double tolerance = column.endsWith("_mm")
                        ? 0.5
                        : Map.of("K1", 0.005, "K7", 0.02, "transmission_deg", 0.1)
                                .getOrDefault(column, 0.01 * value.number());
                assertThat((Double) cell).as(column).isCloseTo(value.number(), within(tolerance));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void massSplitsAsInTheReference(LinkageType type) throws IOException {
        CycleLoads.MassParts mass = new CycleLoads(loader(type)).mass();
        JsonValue parts = expected(type).get("K5_parts_kg");

        Map.of(
                        "boom",
                        mass.boom(),
                        "levers",
                        mass.rocker(),
                        "links",
                        mass.link(),
                        "pins",
                        mass.pins(),
                        "cylinders",
                        mass.cylinders())
                .forEach((part, kilograms) ->
                        assertThat(kilograms).as(part).isCloseTo(parts.get(part).number(), withinPercentage(1)));
    }

    @ParameterizedTest
    @EnumSource
    void posesHaveTheReferencePinsLeversAndForces(LinkageType type) throws IOException {
        Loader loader = loader(type);
        for (JsonValue wanted : expected(type).get("poses").list()) {
            Pose pose = loader.range()
                    .kinematics()
                    .atCylinderLength(
                            Math.toRadians(wanted.get("boom_deg").number()),
                            wanted.get("c4_mm").number() / 1e3)
                    .orThrow();
            ChainForces forces =
                    loader.forces(pose, Loaders.STUDY.payload(), EDGE_FORCE).chain();

            assertThat(wanted.get("pins_m").members()).hasSameSizeAs(type.points());
            for (Joint pin : type.points()) {
                assertThat(pose.pin(pin)
                                .distanceTo(
                                        wanted.get("pins_m").get(pin.symbol()).vector()))
                        .as(pin.symbol())
                        .isLessThan(0.5e-3);
                if (pin.role() == Joint.Role.PIVOT) {
                    Vec2 force = wanted.get("pivotForces_kN")
                            .get(pin.symbol())
                            .vector()
                            .times(1e3);
                    assertThat(forces.pivot(pin.index()).distanceTo(force))
                            .as(pin.symbol())
                            .isLessThan(500);
                }
            }
            Map.of("i3_mm", pose.lever(Drive.BOOM), "i34_mm", pose.couplingLever(), "i4_mm", pose.lever(Drive.BUCKET))
                    .forEach((key, lever) -> assertThat(lever * 1e3)
                            .as(key)
                            .isCloseTo(wanted.get(key).number(), within(0.5)));
            assertThat(forces.boomDrive() / 1e3).isCloseTo(wanted.get("F3_kN").number(), within(0.5));
            assertThat(type.bars().stream()
                            .mapToDouble(bar -> forces.thrust(bar.index()) / 1e3)
                            .toArray())
                    .containsExactly(
                            wanted.get("barThrusts_kN").numbers(type.bars().size()), within(0.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"Z_BAR, 1737", "PARALLEL, 972", "TOOL_CARRIER, 1256", "TP, 1791"})
    void theDesignMassReplacesK5WhereTheStudyAsks(LinkageType type, double kilograms) {
        LoaderStudy study = Loaders.STUDY.switched(StudyValue.DESIGN_MASS, true);

        assertThat(Evaluation.of(study, loader(type).design())
                        .scores()
                        .orElseThrow()
                        .mass())
                .isCloseTo(kilograms, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"V.001, 6.346, 99.366", "V.117, 26.381, 69.41", "V.271, 11.586, 87.083"})
    void publishedVariantsHaveTheReferenceForkCriteria(String id, double tilt, double torque) {
        Scoring scoring = new Scoring(Loaders.example(id), Resolution.FULL);

        assertThat(scoring.get(Measure.PARALLEL_LIFT)).isCloseTo(tilt, within(0.02));
        assertThat(scoring.get(Measure.LEAST_TORQUE)).isCloseTo(torque, withinPercentage(1));
    }
}
