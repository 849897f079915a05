package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boomwright.decision.Criterion;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Loader;
import org.boomwright.loader.Variant;
import org.boomwright.loader.measures.Measure;
import org.boomwright.loader.plots.CriterionPictures;
import org.boomwright.loader.plots.DrivePlots;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.loader.shapes.KeyPose;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.chart.Chart;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.loader.cycle.DigShow;
import org.boomwright.ui.viewer.LoaderViewer;
import org.boomwright.ui.viewer.MachineViewer;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;
import org.springframework.stereotype.Service;

/** What the experts, decision and review pages show of a loader. */
@Service
class LoaderKindUi implements StudyKindUi {
    private static final int PICTURE_HEIGHT = 220;

    private final LoaderVariants variants;
    private final DigShow digs;

    LoaderKindUi(LoaderVariants variants, DigShow digs) {
        this.digs = digs;
        this.variants = variants;
    }

    @Override
    public String kind() {
        return LoaderStudies.KIND;
    }

    @Override
    public Showcase showcase(Study study) {
        return motion(study, viewer -> {});
    }

    @Override
    public Showcase motion(Study study, Consumer<MachineViewer> wording) {
        LoaderViewer viewer = new LoaderViewer();
        wording.accept(viewer);
        Div holder = Layouts.stack();
        return showing(study, holder, lineup -> {
            viewer.playStandardCycle(lineup);
            viewer.setHeight(lineup.entrants().size() > 2 ? "min(42rem, 80vh)" : "min(30rem, 70vh)");
            if (!holder.equals(viewer.getParent().orElse(null))) {
                Widgets.fill(holder, viewer);
            }
        });
    }

    @Override
    public List<Extra> extras(Study study, List<String> variantIds) {
        return digs.extras(study, variantIds);
    }

    @Override
    public Showcase plots(Study study) {
        Div holder = Layouts.stack();
        return showing(study, holder, lineup -> {
            Stance onGround = KeyPose.GROUND.stance(lineup.study());
            Widgets.fill(
                    holder,
                    new ForcePlots(lineup, ForceChoice.usual(lineup.study()), onGround),
                    new Chart(DrivePlots.bucketAngle(lineup)));
        });
    }

    /** Pages call this on every change of the study, so it redraws only when the variants themselves differ. */
    private Showcase showing(Study study, Div holder, Consumer<Lineup> draw) {
        LastShown shown = new LastShown();
        return new Showcase(holder, ids -> {
            VariantSet set = variants.of(study);
            List<Variant> wanted = set.variants(ids);
            if (!shown.changesTo(wanted)) {
                return;
            }
            Lineup lineup = Lineup.of(set.study(), wanted);
            if (lineup.entrants().isEmpty()) {
                Widgets.fill(holder, Layouts.hint("There is no variant to show."));
            } else {
                draw.accept(lineup);
            }
        });
    }

    @Override
    public Component picture(Study study, Criterion criterion) {
        VariantSet set = variants.of(study);
        Loader loader = set.best()
                .flatMap(best -> Loader.of(set.study(), best.design()))
                .or(() -> Loader.of(
                        LoaderExample.study(), LoaderExample.variants().get(0).design()))
                .orElseThrow();
        DrawingView picture = new DrawingView();
        picture.setMaxDrawingHeight(PICTURE_HEIGHT);
        picture.setDrawing(new CriterionPictures(loader).of(criterion));
        return picture;
    }

    @Override
    public Optional<String> pricesPage(Criterion criterion) {
        return criterion.id().equals(Measure.COST.key()) ? Optional.of("machine?tab=criteria") : Optional.empty();
    }

    @Override
    public String variantsPage() {
        return "synthesis";
    }

    @Override
    public Optional<String> searchPage(double[] weights) {
        return Optional.of("synthesis?mode=weighted&weights="
                + Arrays.stream(weights)
                        .mapToObj(weight -> Numbers.fixed(weight, 6))
                        .collect(Collectors.joining(",")));
    }
}
