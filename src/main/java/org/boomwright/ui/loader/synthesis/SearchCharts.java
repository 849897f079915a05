package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.Milestone;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisResult;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.plot.Axis;
import org.boomwright.plot.Palette;
import org.boomwright.plot.Plot;
import org.boomwright.plot.Series;
import org.boomwright.plot.XyPlot;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The variants found and the search's convergence, in two criteria of the designer's choice. */
final class SearchCharts extends Div {
    private static final int MOST_COMPARED = 500;

    /** Values that span more than this ratio get a logarithmic axis, as levelling errors do. */
    private static final double WIDE_SPAN = 20;

    private final SynthesisSettings settings;
    private final List<Measure> ranked;
    private final Select<Measure> across;
    private final Select<Measure> up;
    private final Chart front = new Chart();
    private final Chart convergence = new Chart();
    private List<StudyVariant> compared = List.of();
    private @Nullable SynthesisResult shown;

    /** For each series of found designs, their places in the result. */
    private List<List<Integer>> placesBySeries = List.of();

    /** The listener hears the index of a design that is clicked. */
    SearchCharts(Synthesis synthesis, IntConsumer clicked) {
        settings = synthesis.settings();
        ranked = synthesis.study().measures();
        List<Measure> offered = synthesis.study().shown();
        across = select("Horizontal axis", offered, offered.get(0));
        up = select(
                "Vertical axis",
                offered,
                offered.indexOf(Measure.MASS) > 0 ? Measure.MASS : offered.get(offered.size() - 1));
        front.addPointListener(point -> {
            if (point.series() < placesBySeries.size()
                    && point.index() < placesBySeries.get(point.series()).size()) {
                clicked.accept(placesBySeries.get(point.series()).get(point.index()));
            }
        });
        Div charts = Layouts.columns(front, convergence);
        charts.addClassName("search-columns");
        add(Layouts.stack(Layouts.row(across, up), charts));
    }

    /** Variants to show beside those found, such as the published ones. */
    void compareWith(List<StudyVariant> variants) {
        compared = variants.stream()
                .filter(variant -> variant.scores().isPresent())
                .limit(MOST_COMPARED)
                .toList();
    }

    void show(SynthesisResult result) {
        shown = result;
        front.setPlot(front(result.designs()));
        convergence.setPlot(convergence(result.history()));
    }

    private Plot front(List<ScoredDesign> designs) {
        List<Scores> found = designs.stream().map(ScoredDesign::scores).toList();
        List<Scores> others =
                compared.stream().flatMap(variant -> variant.scores().stream()).toList();
        List<Scores> all = Stream.concat(found.stream(), others.stream()).toList();
        XyPlot plot = Plot.xy(
                settings.mode() == SynthesisMode.PARETO ? "The front, seen in two criteria" : "Variants found",
                axis(across.getValue(), values(all, across.getValue())),
                axis(up.getValue(), values(all, up.getValue())));
        List<LinkageType> types = settings.types();
        placesBySeries = types.stream()
                .map(type -> IntStream.range(0, designs.size())
                        .filter(place -> designs.get(place).design().linkage().type() == type)
                        .boxed()
                        .toList())
                .toList();
        for (int series = 0; series < types.size(); series++) {
            plot = plot.with(points(
                            types.get(series).plainName(),
                            placesBySeries.get(series).stream().map(found::get).toList())
                    .coloured(series));
        }
        if (!others.isEmpty()) {
            plot = plot.with(points(settings.reference().map(Variant::id).orElse("Published or entered"), others)
                    .coloured(Palette.MUTED)
                    .labelled(compared.stream().map(StudyVariant::id).toList()));
        }
        return plot.with(points("Best", found.subList(0, 1))
                .coloured(LinkageType.values().length)
                .emphasised());
    }

    /** A search follows only the criteria that it ranks on, and a two-step one only the levelling error. */
    private Plot convergence(List<Milestone> history) {
        List<Measure> criteria = settings.mode() == SynthesisMode.TWO_STEP
                ? List.of(Measure.LEVELLING)
                : Stream.concat(Stream.of(across.getValue(), up.getValue()).filter(ranked::contains), ranked.stream())
                        .distinct()
                        .limit(2)
                        .toList();
        XyPlot plot = Plot.xy(
                        settings.mode() == SynthesisMode.PARETO
                                ? "Convergence: best values so far"
                                : "Convergence: the leading linkage",
                        Axis.of("Evaluations", "thousands").from(0),
                        axis(criteria.get(0), course(history, criteria.get(0))))
                .with(line(history, criteria.get(0)));
        return criteria.size() == 1
                ? plot
                : plot.withSecondAxis(axis(criteria.get(1), course(history, criteria.get(1))))
                        .with(line(history, criteria.get(1)).onSecondAxis());
    }

    private Series points(String name, List<Scores> scores) {
        return Series.points(name, values(scores, across.getValue()), values(scores, up.getValue()));
    }

    private static Series line(List<Milestone> history, Measure criterion) {
        return Series.line(
                criterion.plainName(),
                history.stream()
                        .mapToDouble(milestone -> milestone.evaluations() / 1e3)
                        .toArray(),
                course(history, criterion));
    }

    /** With gaps before the first feasible design. */
    private static double[] course(List<Milestone> history, Measure criterion) {
        return history.stream()
                .mapToDouble(milestone -> milestone.leading().get(criterion))
                .toArray();
    }

    private static double[] values(List<Scores> scores, Measure criterion) {
        return scores.stream().mapToDouble(one -> one.get(criterion)).toArray();
    }

    private static Axis axis(Measure criterion, double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        Axis axis = Axis.of(criterion.plainName(), criterion.unit());
        return range.getMin() > 0 && range.getMax() > WIDE_SPAN * range.getMin() ? axis.logarithmic() : axis;
    }

    private Select<Measure> select(String label, List<Measure> offered, Measure initial) {
        Select<Measure> select = Widgets.select(label, offered, Measure::label, initial);
        select.addValueChangeListener(change -> {
            if (shown != null) {
                show(shown);
            }
        });
        return select;
    }
}
