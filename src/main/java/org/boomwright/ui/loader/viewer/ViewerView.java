package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import java.util.function.Consumer;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.VariantPicker;
import org.boomwright.ui.loader.controls.LineupPage;
import org.boomwright.ui.widgets.QueryValues;

/** Up to four variants in 3D, with their plots. The address keeps the variants, the tool, the pose and the plots' settings. */
@Route(value = "studies/:study/viewer", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 31, label = "3D viewer", icon = VaadinIcon.CUBE, minor = true)
@StyleSheet("context://styles/viewer.css")
public class ViewerView extends LineupPage {
    private static final String BOOM = "boom";
    private static final String BUCKET = "bucket";
    private static final String TOOL = "tool";
    private static final String DIRECTION = "direction";
    private static final String COLOUR = "colour";
    private static final String AXES = "axes";

    private final Div content = Layouts.stack();

    ViewerView() {}

    @Override
    protected void show(Study study) {
        reset("3D viewer", "Watch variants dig, lift and dump, pose them yourself, and see the forces they can exert.");
        pickVariants(Lineup.LARGEST);
    }

    @Override
    protected Consumer<Lineup> arrange(LoaderStudy model, VariantPicker picker) {
        addActions(picker);
        add(content);
        return this::showLineup;
    }

    private void showLineup(Lineup lineup) {
        content.removeAll();
        if (lineup.entrants().isEmpty()) {
            content.add(new Notice(Tone.WARNING, String.join(" ", lineup.remarks())));
            content.add(new EmptyState(
                    VaadinIcon.CUBE,
                    "Nothing here can move",
                    "Choose another variant above, or adjust this one on the Variants page.",
                    StudyLinks.button(study(), "variants", "Go to Variants")));
            return;
        }
        ForceChoice usual = ForceChoice.usual(lineup.study());
        ForceChoice choice = new ForceChoice(
                angle(DIRECTION).orElse(usual.direction()),
                QueryValues.option(query(COLOUR), usual.colouring()),
                QueryValues.option(query(AXES), usual.layout()));
        Optional<Stance> stance =
                angle(BOOM).map(boom -> new Stance(boom, angle(BUCKET).orElse(0.0)));
        Consumer<Tool> refit = tool -> {
            remember(TOOL, tool == Tool.BUCKET ? "" : QueryValues.word(tool));
            rememberStance(Optional.empty());
            showLineup(lineup);
        };
        Tool fitted = QueryValues.option(query(TOOL), Tool.BUCKET);
        content.add(new Workbench(lineup, fitted, choice, stance, refit, this::rememberChoice, this::rememberStance));
    }

    private void rememberChoice(ForceChoice choice) {
        remember(DIRECTION, degrees(choice.direction()));
        remember(COLOUR, QueryValues.word(choice.colouring()));
        remember(AXES, QueryValues.word(choice.layout()));
    }

    private void rememberStance(Optional<Stance> stance) {
        remember(BOOM, stance.map(set -> degrees(set.boomAngle())).orElse(""));
        remember(BUCKET, stance.map(set -> degrees(set.floorAngle())).orElse(""));
    }

    private static String degrees(double angle) {
        return Numbers.significant(Math.toDegrees(angle), 6);
    }

    private Optional<Double> angle(String name) {
        return QueryValues.number(query(name)).map(Math::toRadians);
    }
}
