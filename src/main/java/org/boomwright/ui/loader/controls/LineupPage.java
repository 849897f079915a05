package org.boomwright.ui.loader.controls;

import java.util.List;
import java.util.function.Consumer;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.study.ShortList;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.loader.VariantPicker;
import org.springframework.beans.factory.annotation.Autowired;

/** A page about one or a few variants that the designer picks. While the study has none, it says how to get some. */
public abstract class LineupPage extends StudyPage {
    @Autowired
    private LoaderVariants variants;

    @Autowired
    private ShortList shortList;

    /** Builds the rest of the page, with the picker on it. Returns what shows each choice, at once the first. */
    protected abstract Consumer<Lineup> arrange(LoaderStudy model, VariantPicker picker);

    /** For a page that has something to say of the machine alone. */
    protected void addWithoutVariants(LoaderStudy model) {}

    /** Call it from {@link #show}, after {@link #reset}. */
    protected final void pickVariants(int most) {
        VariantSet set = variants.of(study());
        if (set.all().isEmpty()) {
            add(new EmptyState(
                    getClass().getAnnotation(StudyStep.class).icon(),
                    "No variants to show yet",
                    "Run a synthesis, or enter a linkage on the Variants page.",
                    StudyLinks.button(study(), "synthesis", "Go to Synthesis")));
            addWithoutVariants(set.study());
            onChange(this::rebuild, StudyTopic.STUDY, StudyTopic.PARTS, StudyTopic.RUNS);
            return;
        }
        VariantPicker picker = new VariantPicker(set, most, chosenVariants(), shortList.ids(study().id()));
        Consumer<Lineup> page = arrange(set.study(), picker);
        Consumer<List<StudyVariant>> show = chosen -> page.accept(Lineup.of(
                set.study(), chosen.stream().map(StudyVariant::variant).toList()));
        picker.onChange(ids -> remember(VariantPicker.QUERY, ids), show);
        show.accept(picker.chosen());
        onChange(this::rebuild, StudyTopic.STUDY);
    }
}
