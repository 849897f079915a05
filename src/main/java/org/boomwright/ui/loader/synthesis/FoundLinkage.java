package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.boomwright.decision.concepts.Gain;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Design;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.drawing.LoaderDrawing;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.synthesis.ScoredDesign;
import org.boomwright.loader.synthesis.Synthesis;
import org.boomwright.study.Study;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.run.Run;
import org.boomwright.ui.concepts.GainLabel;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;

/** One linkage of a run, drawn beside its criteria: the best, or the one clicked in the chart. */
final class FoundLinkage extends Div {
    private static final int DRAWING_HEIGHT = 340;

    private final LoaderStudy study;
    private final Optional<Yardstick> reference;
    private final String measure;
    private final H3 title = new H3();
    private final DrawingView drawing = new DrawingView();
    private final Div figures = Layouts.stack();
    private final Div links = Layouts.row();
    private IntConsumer chooser = index -> {};
    private final LastShown shown = new LastShown();
    private Optional<Yardstick> yardstick = Optional.empty();

    private record Yardstick(String id, Scores scores) {}

    FoundLinkage(Synthesis synthesis) {
        study = synthesis.study();
        reference = synthesis
                .settings()
                .reference()
                .flatMap(variant -> Evaluation.of(study, variant.design())
                        .scores()
                        .map(scores -> new Yardstick(variant.id(), scores)));
        measure = switch (synthesis.settings().mode()) {
            case PARETO -> "by equal weights";
            case TWO_STEP -> "in levelling";
            case IMPROVE -> "by its smallest gain";
            case WEIGHTED -> "under these weights";
        };
        addClassName("found-linkage");
        drawing.setMaxDrawingHeight(DRAWING_HEIGHT);
        Div columns = Layouts.columns(drawing, Layouts.stack(figures, links));
        columns.addClassName("search-columns");
        add(title, columns);
    }

    /** A variant that the run improves comes before the study's baseline. */
    void compareWith(Optional<StudyVariant> baseline) {
        yardstick = reference.or(() -> baseline.map(
                variant -> new Yardstick(variant.id(), variant.scores().orElseThrow())));
    }

    /** While the run goes on. */
    void showLeader(List<ScoredDesign> sample) {
        title.setText("Best linkage so far, " + measure);
        sample.stream().findFirst().ifPresent(this::draw);
    }

    void showResult(Study stored, Run run, List<ScoredDesign> designs) {
        chooser = index -> {
            if (index < 0 || index >= designs.size()) {
                return;
            }
            String id = SynthesisRuns.variantId(run, index);
            title.setText(id + (index == 0 ? ", the best " : ", number " + (index + 1) + " ") + measure);
            draw(designs.get(index));
            Widgets.fill(
                    links,
                    StudyLinks.button(stored, "viewer?variants=" + id, "View in 3D"),
                    StudyLinks.button(stored, "variants?variants=" + id, "Details"),
                    Layouts.hint("Click a point in the chart to see another."));
        };
        choose(0);
    }

    /** Has no effect until the run has finished, since its points change from moment to moment. */
    void choose(int index) {
        chooser.accept(index);
    }

    private void draw(ScoredDesign found) {
        if (!shown.changesTo(found, yardstick)) {
            return;
        }
        drawing.setDrawing(new LoaderDrawing(study, found.design()).overview());
        Widgets.fill(figures, table(found.scores()), Layouts.hint(cylinders(found.design())));
    }

    private SimpleTable table(Scores scores) {
        SimpleTable table = new SimpleTable(
                "Criteria of this linkage",
                yardstick
                        .map(known -> List.of("Criterion", "Value", "Against " + known.id()))
                        .orElse(List.of("Criterion", "Value")));
        for (Measure criterion : study.shown()) {
            double value = scores.get(criterion);
            List<Object> cells = new ArrayList<>(List.of(
                    criterion.plainName() + " (" + criterion.unit() + ")", Numbers.fixed(value, criterion.decimals())));
            yardstick.ifPresent(known -> cells.add(new GainLabel(
                    new Gain(criterion.criterion(), value, known.scores().get(criterion)), "")));
            table.addRow(cells);
        }
        return table;
    }

    private static String cylinders(Design design) {
        return design.linkage().type().plainName() + ". Bore/rod: boom cylinder "
                + design.boomCylinder().label() + " mm, bucket cylinder "
                + design.bucketCylinder().label() + " mm.";
    }
}
