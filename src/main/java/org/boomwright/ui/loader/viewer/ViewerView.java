package org.boomwright.ui.loader.viewer;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.loader.plots.Stance;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.VariantPicker;

/** Up to four variants in 3D, with their plots. The address keeps the variants, the tool, the pose and the plots' settings. */
@Route(value = "studies/:study/viewer", layout = MainLayout.class)
@PermitAll
@StudyStep(kind = LoaderStudies.KIND, order = 31, label = "3D viewer", icon = VaadinIcon.CUBE, minor = true)
@StyleSheet("context://styles/viewer.css")
public class ViewerView extends StudyPage {
    private static final String BOOM = "boom";
    private static final String BUCKET = "bucket";
    private static final String TOOL = "tool";
    private static final String DIRECTION = "direction";
    private static final String COLOUR = "colour";
    private static final String AXES = "axes";

    private final LoaderVariants variants;
    private final ShortList shortList;
    private final Div content = Layouts.stack();

    ViewerView(LoaderVariants variants, ShortList shortList) {
        this.variants = variants;
        this.shortList = shortList;
    }

    @Override
    protected void show(Study study) {
        reset("3D viewer", "Watch variants dig, lift and dump, pose them yourself, and see the forces they can exert.");
        VariantSet set = variants.of(study);
        if (set.all().isEmpty()) {
            add(new EmptyState(
                    VaadinIcon.CUBE,
                    "No variants to show yet",
                    "Run a synthesis, or enter a linkage on the Variants page.",
                    StudyLinks.button(study, "synthesis", "Go to Synthesis")));
            onChange(this::rebuild, StudyTopic.STUDY, StudyTopic.PARTS, StudyTopic.RUNS);
            return;
        }
        VariantPicker picker = new VariantPicker(set, Lineup.LARGEST, chosenVariants(), shortList.ids(study.id()));
        picker.onChange(ids -> remember(VariantPicker.QUERY, ids), chosen -> show(set, chosen));
        addActions(picker);
        add(content);
        show(set, picker.chosen());
        onChange(this::rebuild, StudyTopic.STUDY);
    }

    private void show(VariantSet set, List<StudyVariant> chosen) {
        Lineup lineup = Lineup.of(
                set.study(), chosen.stream().map(StudyVariant::variant).toList());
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
        ForceChoice usual = ForceChoice.usual(set.study());
        ForceChoice choice = new ForceChoice(
                angle(DIRECTION).orElse(usual.direction()),
                option(COLOUR, usual.colouring()),
                option(AXES, usual.layout()));
        Optional<Stance> stance =
                angle(BOOM).map(boom -> new Stance(boom, angle(BUCKET).orElse(0.0)));
        Consumer<Tool> refit = tool -> {
            remember(TOOL, tool == Tool.BUCKET ? "" : tool.name().toLowerCase(Locale.ROOT));
            rememberStance(Optional.empty());
            show(set, chosen);
        };
        content.add(new Workbench(
                lineup, option(TOOL, Tool.BUCKET), choice, stance, refit, this::rememberChoice, this::rememberStance));
    }

    private void rememberChoice(ForceChoice choice) {
        remember(DIRECTION, degrees(choice.direction()));
        remember(COLOUR, choice.colouring().name().toLowerCase(Locale.ROOT));
        remember(AXES, choice.layout().name().toLowerCase(Locale.ROOT));
    }

    private void rememberStance(Optional<Stance> stance) {
        remember(BOOM, stance.map(set -> degrees(set.boomAngle())).orElse(""));
        remember(BUCKET, stance.map(set -> degrees(set.floorAngle())).orElse(""));
    }

    private static String degrees(double angle) {
        return Numbers.significant(Math.toDegrees(angle), 6);
    }

    /** An address that someone has mangled still opens, with the usual settings. */
    private Optional<Double> angle(String name) {
        try {
            return query(name).map(text -> Math.toRadians(Numbers.parse(name, text)));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private <E extends Enum<E>> E option(String name, E usual) {
        return Stream.of(usual.getDeclaringClass().getEnumConstants())
                .filter(each -> each.name().equalsIgnoreCase(query(name).orElse("")))
                .findFirst()
                .orElse(usual);
    }
}
