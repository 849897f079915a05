package org.boomwright.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.InputException;
import org.boomwright.loader.analysis.DataSheet;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.Pile;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.ride.RideModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Machines that are not the example. */
class OtherMachinesTest {
    private static JsonNode mapped(String key, JsonNode node, ToDoubleBiFunction<String, Double> change) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(member -> member.setValue(mapped(member.getKey(), member.getValue(), change)));
        } else if (node instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(index -> array.set(index, mapped(key, array.get(index), change)));
        }
        return node.isNumber() ? new DoubleNode(change.applyAsDouble(key, node.doubleValue())) : node;
    }

    /** The power of the scale with which a quantity grows under Froude similarity, where gravity and density stay. */
    private static double power(String key) {
        Map<String, Double> byUnit = new LinkedHashMap<>();
        byUnit.put("_kg_m3|_deg", 0.0);
        byUnit.put("_Ns_m3|_m_s", 0.5);
        byUnit.put("_N_m", 2.0);
        byUnit.put("_Ns_m", 2.5);
        byUnit.put("_rad_s", -0.5);
        byUnit.put("_s", 0.5);
        byUnit.put("_m|_mm|_MPa", 1.0);
        byUnit.put("_kg|_m3|_l|_kN", 3.0);
        byUnit.put("_kW", 3.5);
        byUnit.put("_kgm2", 5.0);
        return byUnit.entrySet().stream()
                .filter(unit -> key.matches(".*(" + unit.getKey() + ")"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(0.0);
    }

    private static Cylinder scaled(Cylinder cylinder, double scale) {
        return new Cylinder(
                cylinder.bore() * scale,
                cylinder.rod() * scale,
                cylinder.deadLength() * scale,
                cylinder.baseMass() * Math.pow(scale, 3),
                cylinder.massPerStroke() * scale * scale,
                cylinder.pinDiameter() * scale,
                cylinder.maxStroke() * scale);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 4})
    void aSimilarMachineScoresAsDimensionalAnalysisPredicts(double scale) {
        LoaderStudy study = StudyFile.read(Json.of(
                mapped("", Loaders.document(), (key, value) -> value * Math.pow(scale, power(key)))));
        Design winner = Loaders.WINNER;
        Design design = new Design(
                Linkage.of(parameter -> winner.linkage().get(parameter) * (parameter.isAngle() ? 1 : scale)),
                scaled(winner.boomCylinder(), scale),
                scaled(winner.bucketCylinder(), scale));
        Scores original = Evaluation.of(Loaders.STUDY, winner).scores().orElseThrow();
        Scores similar = Evaluation.of(study, design).scores().orElseThrow();
        double[] powers = {0, 3, 3.5, 0.5, 3, 1.5};

        for (LoaderCriterion criterion : LoaderCriterion.values()) {
            assertThat(similar.get(criterion))
                    .as(criterion.symbol())
                    .isCloseTo(
                            original.get(criterion) * Math.pow(scale, powers[criterion.ordinal()]),
                            withinPercentage(1e-3));
        }
    }

    @Test
    void anyStudyGivesNumbersOrANamedRefusal() {
        SplittableRandom random = new SplittableRandom(11);
        double[] factors = {0, -1, 1e-5, 0.01, 0.5, 0.9, 1.1, 2, 100, 1e5};
        int scored = 0;
        for (int trial = 0; trial < 600; trial++) {
            JsonNode document = mapped(
                    "",
                    Loaders.document(),
                    (key, value) -> random.nextInt(35) == 0 ? value * factors[random.nextInt(factors.length)] : value);
            try {
                LoaderStudy study = StudyFile.read(Json.of(document));
                Evaluation evaluation = Evaluation.of(study, Loaders.WINNER);
                assertThat(evaluation.checks()).as("%s", document).allMatch(check -> Double.isFinite(check.margin()));
                if (evaluation.scores().isPresent()) {
                    scored++;
                    assertThat(Arrays.stream(LoaderCriterion.values())
                                    .map(evaluation.scores().get()::get))
                            .as("%s", document)
                            .allMatch(Double::isFinite);
                    analyse(Loader.of(study, Loaders.WINNER).orElseThrow(), scored % 10 == 0);
                }
            } catch (InputException refusal) {
                assertThat(refusal.place()).isNotBlank();
            }
        }
        assertThat(scored).isGreaterThan(100);
    }

    private static void analyse(Loader loader, boolean withCycle) {
        DataSheet sheet = new DataSheet(loader);
        RideModel ride = new RideModel(loader, sheet.furthestDump(), 0);

        assertThat(sheet.hydraulicCapacity()
                        + sheet.ratedLoad().orElse(0)
                        + sheet.returnToDig().orElse(0))
                .isFinite();
        assertThat(ride.modes(false)).allMatch(mode -> Double.isFinite(mode.frequency() + mode.dampingRatio()));
        if (withCycle) {
            WorkCycle cycle = new WorkCycle(
                    loader, Digging.ARC, Pile.gravel(loader.study().machine()), 1);
            assertThat(cycle.integral(sample -> sample.friction() + sample.chassisPower()))
                    .isFinite();
        }
    }
}
