package org.boomwright.loader.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pose;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Levelling;
import org.boomwright.plot.Heatmap;
import org.boomwright.plot.Mark;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.junit.jupiter.api.Test;

class LoaderPlotsTest {
    private static final double DOWN = Math.toRadians(270);

    @Test
    void theHodographAtAClickedNodeReachesTheForceOfThatNode() {
        Lineup lineup = lineup("V.271");
        Spectra.Sheet sheet = Spectra.of(lineup, DOWN, Spectra.Colouring.FORCE, Spectra.Layout.POSITION)
                .get(0);

        for (int node = 0; node < heatmap(sheet).size(); node += 97) {
            Mark.Point end = (Mark.Point)
                    HodographPlot.of(lineup, sheet.stanceAt(node), DOWN).marks().get(0);
            assertThat(Math.hypot(end.x(), end.y())).isCloseTo(heatmap(sheet).value(node), within(1e-6));
        }
    }

    @Test
    void everyPointOfAHodographIsThePossibleForceInItsDirection() {
        Lineup lineup = lineup("V.117");
        Loader loader = lineup.entrants().get(0).loader();
        Stance stance = new Stance(0.2, 0.3);
        List<Series> sides = HodographPlot.of(lineup, stance, DOWN).series();

        assertThat(sides).hasSizeGreaterThan(4).allSatisfy(side -> {
            Vec2 force = new Vec2(side.x(1), side.y(1));
            double possible = loader.hodograph(stance.of(loader), Loaders.STUDY.payload())
                    .along(force.normalised())
                    .force();
            assertThat(force.length()).isCloseTo(possible / 1e3, within(1e-6));
        });
    }

    @Test
    void aDifferenceChangesSignWhenTheVariantsChangePlaces() {
        Heatmap forward = difference("V.271", "V.108");
        Heatmap backward = difference("V.108", "V.271");

        assertThat(forward.high()).isGreaterThan(1);
        for (int node = 0; node < forward.size(); node++) {
            assertThat(forward.value(node)).isCloseTo(-backward.value(node), within(1e-9));
        }
    }

    @Test
    void variantsSideBySideShareOneColourScale() {
        List<Spectra.Sheet> sheets =
                Spectra.of(lineup("V.271", "V.108"), DOWN, Spectra.Colouring.FORCE, Spectra.Layout.ANGLES);

        assertThat(heatmap(sheets.get(0)).rgb(50))
                .isEqualTo(heatmap(sheets.get(1)).rgb(50));
    }

    @Test
    void theBucketAnglePlotAveragesToTheLevellingError() {
        Lineup lineup = lineup("V.108");
        Series angle = DrivePlots.bucketAngle(lineup).series().get(0);

        double mean = IntStream.range(1, angle.size())
                .mapToDouble(i -> Math.abs((angle.y(i) + angle.y(i - 1)) / 2 - 50))
                .average()
                .orElseThrow();
        assertThat(mean)
                .isCloseTo(Levelling.error(lineup.entrants().get(0).loader().range()), within(0.005));
    }

    @Test
    void theBoomLeverArmIntegratesToTheCylindersStroke() {
        Lineup lineup = lineup("V.271");
        Series lever = DrivePlots.overLift(lineup).get(1).series().get(0);
        Loader loader = lineup.entrants().get(0).loader();
        Pose lowest = new Stance(-Math.PI, 0).of(loader);
        Pose top = new Stance(Math.PI, 0).of(loader);

        double stroke = IntStream.range(1, lever.size())
                .mapToDouble(i -> (lever.y(i) + lever.y(i - 1)) / 2 * Math.toRadians(lever.x(i) - lever.x(i - 1)))
                .sum();
        assertThat(stroke)
                .isCloseTo(
                        1e3
                                * (top.boomCylinder().length()
                                        - lowest.boomCylinder().length()),
                        within(0.1));
    }

    @Test
    void anyLinkageThatMovesGivesFiniteCurves() {
        for (Loader loader : Loaders.random(5, 12)) {
            Lineup lineup = Lineup.of(Loaders.STUDY, List.of(new Variant("random", loader.design())));
            List<XyPlot> plots = Stream.concat(
                            DrivePlots.overLift(lineup).stream(), DrivePlots.overSwing(lineup).stream())
                    .toList();
            assertThat(plots.stream().flatMap(plot -> plot.series().stream()))
                    .isNotEmpty()
                    .allMatch(series -> IntStream.range(0, series.size()).allMatch(i -> Double.isFinite(series.y(i))));
            Spectra.Sheet sheet = Spectra.of(lineup, 1, Spectra.Colouring.LIMIT, Spectra.Layout.POSITION)
                    .get(0);
            assertThat(IntStream.range(0, heatmap(sheet).size())).allMatch(heatmap(sheet)::isDrawn);
        }
    }

    @Test
    void aVariantThatCannotMoveIsLeftOutWithAdvice() {
        Linkage winner = Loaders.WINNER.linkage();
        Linkage stunted = Linkage.of(parameter -> parameter == Parameter.LINK_LENGTH ? 0.05 : winner.get(parameter));

        Lineup lineup = Lineup.of(
                Loaders.STUDY,
                List.of(new Variant("short link", Loaders.WINNER.with(stunted)), LoaderExample.variant("V.271")));

        assertThat(lineup.entrants()).extracting(Lineup.Entrant::name).containsExactly("V.271");
        assertThat(lineup.remarks())
                .singleElement()
                .asString()
                .startsWith("short link cannot move")
                .contains("a6");
    }

    private static Heatmap difference(String first, String second) {
        return heatmap(Spectra.of(lineup(first, second), DOWN, Spectra.Colouring.DIFFERENCE, Spectra.Layout.ANGLES)
                .get(0));
    }

    private static Heatmap heatmap(Spectra.Sheet sheet) {
        return Objects.requireNonNull(sheet.plot().heatmap());
    }

    private static Lineup lineup(String... ids) {
        return Lineup.of(
                Loaders.STUDY, Stream.of(ids).map(LoaderExample::variant).toList());
    }
}
