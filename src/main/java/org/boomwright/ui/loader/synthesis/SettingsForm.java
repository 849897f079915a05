package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.loader.Variant;
import org.boomwright.loader.measures.MeasureValues;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.synthesis.Preference;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.VariantPicker;
import org.boomwright.ui.loader.controls.MeasureLimits;
import org.boomwright.ui.loader.controls.TypeChoice;
import org.boomwright.ui.widgets.Widgets;

/** The settings of the next search. */
final class SettingsForm extends Div {
    private static final String MODE = "mode";
    private static final String TYPES = "types";
    private static final String REFERENCE = "reference";
    private static final String WEIGHTS = "weights";
    private static final String EVALUATIONS = "evaluations";

    /** With these, other pages link to a search that needs only to be started. */
    static final List<String> LINK_PARAMETERS = List.of(MODE, TYPES, REFERENCE, WEIGHTS, EVALUATIONS);

    private static final double LARGEST_SEED = 999_999_999;

    private final List<String> shortList;
    private final RadioButtonGroup<SynthesisMode> mode = new RadioButtonGroup<>("Search for");
    private final Paragraph explanation = Layouts.hint("");
    private final Notice linkProblem = new Notice();
    private final Div reference = new Div();
    private final TypeChoice types = new TypeChoice(true, this::pressTypes);
    private final Paragraph typesHint = Layouts.hint("");
    private final WeightFields weights;
    private final MeasureLimits caps = new MeasureLimits(
            "Variants that are worse than a cap are not kept. Leave a field empty for no cap.", this::keep);
    private final Consumer<SynthesisSettings> keeper;
    private final int mostEvaluations;
    private int usualEvaluations;
    private final LockFields locks;
    private final Details lockSection;
    private final Details capSection;
    private final DecimalField evaluations = new DecimalField("Evaluations", "").whole();
    private final DecimalField mostVariants =
            new DecimalField("Variants to keep", "").whole().between(1, SynthesisSettings.MOST_VARIANTS);
    private final DecimalField seed = new DecimalField("Seed", "", (double) SynthesisSettings.DEFAULT_SEED)
            .whole()
            .between(0, LARGEST_SEED);

    private VariantSet offered;
    private VariantPicker picker;

    /** The keeper gets the settings after each edit that leaves them valid. */
    SettingsForm(VariantSet variants, List<String> shortList, int mostEvaluations, Consumer<SynthesisSettings> keeper) {
        this.shortList = shortList;
        this.mostEvaluations = mostEvaluations;
        this.keeper = keeper;
        offered = variants;
        picker = pickerAt(Optional.empty());
        weights = new WeightFields(variants.study().measures(), this::keep);
        locks = new LockFields(variants, shortList, this::keep);
        List.of(evaluations, mostVariants, seed).forEach(field -> field.onEdit(this::keep));
        lockSection = new Details("Locked pins", locks);
        capSection = new Details("Caps on criteria and figures", caps);
        evaluations.between(SynthesisSettings.FEWEST_EVALUATIONS, mostEvaluations);
        mode.setItems(SynthesisMode.values());
        mode.setItemLabelGenerator(SynthesisMode::plainName);
        mode.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        mode.addValueChangeListener(change -> {
            showMode(change.getValue());
            if (change.isFromClient()) {
                keep();
            }
        });
        mode.setValue(SynthesisMode.PARETO);
        showTypes(types.chosen());
        addClassName("synthesis-settings");
        add(
                linkProblem,
                types,
                typesHint,
                mode,
                explanation,
                reference,
                weights,
                Layouts.fields(evaluations, mostVariants, seed),
                Layouts.hint(
                        "More evaluations take longer and find better variants. The same seed gives the same result."),
                lockSection,
                capSection);
    }

    /** Takes the parameters of a link. A value that makes no sense shows as a fault, at its field if it has one. */
    void fill(Function<String, Optional<String>> link) {
        link.apply(MODE)
                .flatMap(key -> Arrays.stream(SynthesisMode.values())
                        .filter(option -> option.key().equals(key))
                        .findFirst())
                .ifPresent(mode::setValue);
        link.apply(REFERENCE).ifPresent(this::chooseReference);
        link.apply(REFERENCE).flatMap(offered::find).ifPresent(variant -> showTypes(List.of(variant.type())));
        link.apply(TYPES).ifPresent(this::typeTypes);
        link.apply(WEIGHTS).ifPresent(list -> weights.type(List.of(list.split(",", -1))));
        link.apply(EVALUATIONS).ifPresent(evaluations::setValue);
    }

    void fill(SynthesisSettings settings) {
        linkProblem.clear();
        mode.setValue(settings.mode());
        showTypes(settings.types());
        evaluations.setNumber(settings.evaluations());
        mostVariants.setNumber(settings.mostVariants());
        seed.setNumber((double) settings.seed());
        settings.reference().map(Variant::id).ifPresent(this::chooseReference);
        settings.preference().map(Preference::weighting).ifPresent(weights::fill);
        locks.fill(settings);
        lockSection.setOpened(!settings.lockedDimensions().isEmpty());
        caps.fill(settings.limits());
        capSection.setOpened(!settings.limits().isEmpty());
    }

    /** Offers the first of these variants for improvement. */
    void suggestReference(String ids) {
        picker = pickerAt(Optional.of(ids));
    }

    /** Brings the lists of variants up to date, keeping what is chosen. */
    @SuppressWarnings("ReferenceEquality")
    void offer(VariantSet variants) {
        if (variants != offered) {
            offered = variants;
            picker = pickerAt(chosenReference().map(StudyVariant::id));
            locks.offer(variants);
        }
    }

    /** Throws an {@code InputException} that names the first field at fault. */
    SynthesisSettings settings(VariantSet variants) {
        SynthesisSettings.Builder settings = SynthesisSettings.of(mode.getValue())
                .types(types.chosen())
                .evaluations((int) evaluations.number())
                .mostVariants((int) mostVariants.number())
                .seed((long) seed.number());
        locks.addTo(settings);
        caps.values().forEach(settings::cap);
        if (mode.getValue() == SynthesisMode.IMPROVE) {
            settings.reference(chosenReference()
                    .flatMap(chosen -> variants.find(chosen.id()))
                    .orElseThrow(
                            () -> new InputException(
                                    "Variant",
                                    "there is none to improve; enter one on the Variants page, or search for all criteria first"))
                    .variant());
        } else if (mode.getValue() == SynthesisMode.WEIGHTED) {
            settings.preference(preference(weights.values(), variants));
        }
        return settings.build();
    }

    /** Rates against the variants that a decision ranks now, so that the search and the decision mean the same sum. */
    private static Preference preference(MeasureValues weights, VariantSet variants) {
        return Preference.among(
                weights,
                variants.all().stream()
                        .filter(variant -> variants.place(variant.id()).isPresent())
                        .flatMap(variant -> variant.scores().stream())
                        .toList());
    }

    private void keep() {
        try {
            keeper.accept(settings(offered));
        } catch (InputException unfinished) {
            // The fault shows at its field now, or else when the search is started.
        }
    }

    private void showMode(SynthesisMode chosen) {
        explanation.setText(chosen.explanation());
        reference.setVisible(chosen == SynthesisMode.IMPROVE);
        weights.setVisible(chosen == SynthesisMode.WEIGHTED);
        mostVariants.setNumber(SynthesisSettings.defaultVariants(chosen));
        proposeEvaluations();
    }

    private void pressTypes(List<LinkageType> chosen) {
        showTypes(chosen);
        keep();
    }

    private void typeTypes(String names) {
        try {
            showTypes(Stream.of(names.split(",", -1))
                    .map(name -> LinkageType.named("Linkage types in the link", name))
                    .distinct()
                    .toList());
        } catch (InputException unknown) {
            linkProblem.show(unknown);
        }
    }

    private void showTypes(List<LinkageType> chosen) {
        types.choose(chosen);
        typesHint.setText(
                chosen.size() == 1
                        ? chosen.get(0).explanation() + " Press more types to compare them."
                        : "These " + chosen.size() + " types share the evaluations and the variants equally.");
        locks.showTypes(chosen);
        proposeEvaluations();
    }

    /** Leaves a number that the user has typed alone. */
    private void proposeEvaluations() {
        boolean untouched = evaluations.isEmpty() || evaluations.getValue().equals(String.valueOf(usualEvaluations));
        usualEvaluations = Math.min(
                mostEvaluations,
                SynthesisSettings.defaultEvaluations(mode.getValue(), offered.study())
                        * types.chosen().size());
        if (untouched) {
            evaluations.setNumber(usualEvaluations);
        }
    }

    private void chooseReference(String id) {
        if (offered.find(id).isEmpty()) {
            linkProblem.show(Tone.WARNING, "The variant to improve is no longer in this study. Choose another.");
        }
        picker = pickerAt(Optional.of(id));
    }

    private Optional<StudyVariant> chosenReference() {
        return picker.chosen().stream().findFirst();
    }

    private VariantPicker pickerAt(Optional<String> id) {
        VariantPicker created = new VariantPicker(offered, 1, id, shortList);
        created.onChange(ids -> {}, chosen -> keep());
        Widgets.fill(reference, created);
        return created;
    }
}
