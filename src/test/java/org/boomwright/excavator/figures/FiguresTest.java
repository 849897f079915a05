package org.boomwright.excavator.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boomwright.excavator.Dig;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.cycle.CycleResult;
import org.boomwright.excavator.cycle.ShovelCycle;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    private static final ExcavatorStudy BACKHOE = ExcavatorStudy.read(StudyDefaults.newStudy("E"));
    private static final BearingSelection SELECTION = BACKHOE.selection(BACKHOE.spectra());
    private static final Verdict BEST = SELECTION.best();

    @Test
    void theThinnedDiagramKeepsTheGoverningPointAndKnowsThePoseBehindEach() {
        SpectrumPlot diagram = BearingDiagram.of(SELECTION, BEST, BearingDiagram.Colouring.LIMIT);
        double worst = 0;
        for (int which = 0; which < diagram.behindSeries().size(); which++) {
            Series series = diagram.plot().series().get(which);
            for (int i = 0; i < series.size(); i++) {
                worst = Math.max(worst, BEST.bearing().curve().utilisation(series.x(i) * 1e3, series.y(i) * 1e3));
            }
            Dig dig = diagram.behind(which, 0).orElseThrow().dig();
            assertThat(dig.limits().governing().label()).isEqualTo(series.name());
            assertThat(BEST.mounted().loads(dig.load()).equivalentMoment() / 1e3)
                    .isCloseTo(series.y(0), within(1e-6));
        }
        assertThat(worst).isCloseTo(BEST.utilisation(), within(1e-9));
        assertThat(diagram.behind(diagram.behindSeries().size(), 0))
                .as("a limit curve")
                .isEmpty();
    }

    @Test
    void noSpectrumHidesAnotherAndTheLimitCurvesReachTheFrame() {
        SpectrumPlot diagram = BearingDiagram.of(SELECTION, BEST, BearingDiagram.Colouring.SPECTRUM);
        XyPlot plot = diagram.plot();

        assertThat(plot.series().get(0).size() + plot.series().get(1).size()).isLessThanOrEqualTo(46 * 34 + 2);
        assertThat(plot.series().get(0).size()).isCloseTo(plot.series().get(1).size(), withinPercentage(50));
        assertThat(plot.series().subList(2, plot.series().size()))
                .isNotEmpty()
                .allSatisfy(curve -> assertThat(curve.x(curve.size() - 1))
                        .isCloseTo(Objects.requireNonNull(plot.x().max()), within(1e-6)));
    }

    @Test
    void aCellOfTheRangeMapLeadsToAPoseWithItsTipInThatCell() {
        SpectrumPlot map = RangeMap.MOMENT.of(BEST);
        Heatmap cells = Objects.requireNonNull(map.plot().heatmap());
        double half = (cells.x(1) - cells.x(0)) / 2 + 1e-9;
        assertThat(cells.high()).isCloseTo(BEST.maxMoment() / 1e3, within(1e-9));
        for (int cell = 0; cell < cells.size(); cell++) {
            assertThat(map.behind(-1, cell).isPresent()).isEqualTo(cells.isDrawn(cell));
            if (cells.isDrawn(cell)) {
                Dig dig = map.behind(-1, cell).orElseThrow().dig();
                assertThat(dig.pose().tip().x()).isCloseTo(cells.x(cell), within(half));
                assertThat(dig.pose().tip().y()).isCloseTo(cells.y(cell), within(half));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "E"})
    void anyNearbyMachineGivesFiniteFiguresOrANamedRefusal(String example) {
        SplittableRandom random = new SplittableRandom(3);
        int worked = 0;
        for (int trial = 0; trial < 40; trial++) {
            ObjectNode document = StudyDefaults.newStudy(example);
            List.of("undercarriage", "platform", "boom", "stick", "bucket", "jaw", "linkage", "cylinders", "cycle")
                    .forEach(section -> shake(document.path(section), random));
            document.withObject("/work").set("grid", Json.tree(List.of(5, 4, 1 + trial % 3, 1 + trial % 2)));
            document.withObject("/cycle").put("step_s", 0.25);
            try {
                drawAll(ExcavatorStudy.read(document));
                worked++;
            } catch (InputException e) {
                assertThat(e.getMessage()).doesNotContain("NaN", "Infinity");
            }
        }
        assertThat(worked).isGreaterThan(10);
    }

    private static void drawAll(ExcavatorStudy study) {
        BearingSelection selection = study.selection(study.spectra());
        Verdict best = selection.best();
        assertThat(best.utilisation()).isFinite();
        for (BearingDiagram.Colouring colouring : BearingDiagram.Colouring.values()) {
            assertFinite(BearingDiagram.of(selection, best, colouring).plot());
        }
        assertThat(RangeMap.UTILISATION.of(best).behindHeatmap()).anyMatch(point -> point != null);
        Dig dig = best.governing().spectrum().dig(best.governing().governingPoint());
        assertThat(DigFigures.bearingLoads(dig, best.mounted()).values()).noneMatch(text -> text.contains("–"));
        if (study.machine().isShovel()) {
            CycleResult cycle = ShovelCycle.simulate(study.machine(), study.cycle(), study.payload(), best.mounted())
                    .result();
            CyclePlots plots = new CyclePlots(cycle, best.bearing(), List.of(), List.of());
            plots.topics().forEach(topic -> plots.of(topic).forEach(FiguresTest::assertFinite));
        }
    }

    private static void assertFinite(XyPlot plot) {
        for (Series series : plot.series()) {
            assertThat(IntStream.range(0, series.size()).allMatch(i -> Double.isFinite(series.x(i) + series.y(i))))
                    .as(plot.title() + ": " + series.name())
                    .isTrue();
        }
    }

    /** Changes about one length in six by up to a third. */
    private static void shake(JsonNode node, SplittableRandom random) {
        node.properties().forEach(entry -> {
            if (entry.getValue().isObject()) {
                shake(entry.getValue(), random);
            } else if (entry.getKey().endsWith("_m") && random.nextInt(6) == 0) {
                double factor = random.nextDouble(0.67, 1.33);
                if (entry.getValue() instanceof ArrayNode point) {
                    point.set(0, point.get(0).asDouble() * factor);
                } else {
                    entry.setValue(Json.tree(entry.getValue().asDouble() * factor));
                }
            }
        });
    }
}
