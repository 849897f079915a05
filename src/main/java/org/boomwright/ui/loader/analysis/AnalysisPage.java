package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.input.InputException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Lineup;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Problems;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.VariantPicker;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;

/** What the analysis pages share: choosing variants, settings kept in the address, warnings and exports. */
@StyleSheet("context://styles/analysis.css")
abstract class AnalysisPage extends StudyPage {
    private final String title;
    private final String purpose;
    private final int mostVariants;
    private final Exports exports = new Exports();
    private final Div remarks = Layouts.stack();
    private @Nullable Services services;
    private Runnable refresh = () -> {};

    private record Services(LoaderVariants variants, ShortList shortList) {}

    AnalysisPage(String title, String purpose, int mostVariants) {
        this.title = title;
        this.purpose = purpose;
        this.mostVariants = mostVariants;
    }

    @Autowired
    final void connectVariants(LoaderVariants variants, ShortList shortList) {
        services = new Services(variants, shortList);
    }

    /**
     * Adds the page's controls and the places for its results.
     *
     * @param settings the row that already holds the choice of variant
     * @return what fills those places for a lineup that is not empty, after every change of a field
     */
    abstract Consumer<Lineup> build(LoaderStudy model, AddressedFields fields, Div settings, Div results);

    /** For a page that has something to say of the machine alone. */
    void addWithoutVariants(LoaderStudy model) {}

    /** Computes and shows the results again. */
    final void refresh() {
        refresh.run();
    }

    final void remark(String text) {
        remarks.add(new Notice(Tone.WARNING, text));
        remarks.setVisible(true);
    }

    /** Offers the results as files; the suppliers run outside the page's lock. */
    final void offer(Lineup lineup, Consumer<Report.Builder> report, Supplier<List<OutputTable>> tables) {
        String names = lineup.entrants().stream().map(Lineup.Entrant::name).collect(Collectors.joining(", "));
        String subtitle = study().name() + " · " + names;
        exports.offer(
                title + " " + names.replace(",", ""),
                () -> {
                    Report.Builder builder = Report.titled(title, subtitle).section(report);
                    lineup.remarks().forEach(builder::note);
                    return builder.build();
                },
                tables);
    }

    static Loader first(Lineup lineup) {
        return lineup.entrants().get(0).loader();
    }

    @Override
    protected final void show(Study study) {
        reset(title, purpose);
        VariantSet set = Objects.requireNonNull(services).variants().of(study);
        if (set.all().isEmpty()) {
            add(new EmptyState(
                    VaadinIcon.CHART_LINE,
                    "No variants to analyse yet",
                    "Run a synthesis, or enter a linkage on the Variants page.",
                    StudyLinks.button(study, "synthesis", "Go to Synthesis")));
            addWithoutVariants(set.study());
            onChange(this::rebuild, StudyTopic.STUDY, StudyTopic.PARTS, StudyTopic.RUNS);
            return;
        }
        VariantPicker picker = new VariantPicker(
                set, mostVariants, chosenVariants(), services.shortList().ids(study.id()));
        picker.onChange(ids -> remember(VariantPicker.QUERY, ids), chosen -> refresh());
        Div settings = Layouts.row(picker);
        settings.addClassName("analysis-settings");
        Div results = Layouts.stack();
        Consumer<Lineup> fill =
                build(set.study(), new AddressedFields(this::query, this::remember, this::refresh), settings, results);
        refresh = () -> update(
                Lineup.of(
                        set.study(),
                        picker.chosen().stream().map(StudyVariant::variant).toList()),
                fill,
                results);
        addActions(exports);
        add(new Panel("", settings), remarks, results);
        refresh();
        onChange(this::rebuild, StudyTopic.STUDY);
    }

    private void update(Lineup lineup, Consumer<Lineup> fill, Div results) {
        exports.removeAll();
        remarks.removeAll();
        remarks.setVisible(false);
        lineup.remarks().forEach(this::remark);
        results.setVisible(!lineup.entrants().isEmpty());
        try {
            if (results.isVisible()) {
                fill.accept(lineup);
            }
        } catch (InputException impossible) {
            results.setVisible(false);
            remark(Problems.describe(impossible));
        }
    }
}
