package org.boomwright.ui.loader;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.renderer.TextRenderer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;

/**
 * Chooses one or a few of a study's variants, from a list that is searched on the server and shows the concepts first, then the best.
 *
 * <pre>{@code
 * VariantPicker picker = new VariantPicker(set, 4, chosenVariants(), shortList.ids(study.id()));
 * picker.onChange(ids -> remember(VariantPicker.QUERY, ids), this::showVariants);
 * showVariants(picker.chosen());
 * }</pre>
 */
public final class VariantPicker extends Div {
    /** The query parameter in which loader pages name their variants, separated by commas. */
    public static final String QUERY = "variants";

    private final VariantSet set;
    private final int most;
    private List<String> chosen;
    private Runnable changed = () -> {};

    /** Starts with the variants that the address names, else with the short list, else with the best. */
    public VariantPicker(VariantSet set, int most, Optional<String> inAddress, List<String> shortList) {
        this.set = set;
        this.most = most;
        chosen = known(inAddress.map(ids -> List.of(ids.split(",", -1))).orElse(List.of()));
        if (chosen.isEmpty()) {
            chosen = known(shortList);
        }
        if (chosen.isEmpty() && !set.all().isEmpty()) {
            chosen = List.of(set.best().orElse(set.all().get(0)).id());
        }
        if (most == 1) {
            addSingle();
        } else {
            addMultiple();
        }
    }

    /** In the order in which they were chosen; empty only if the study has no variants. */
    public List<StudyVariant> chosen() {
        return chosen.stream().flatMap(id -> set.find(id).stream()).toList();
    }

    /** Hears each new choice, first as the value of {@link #QUERY}. */
    public void onChange(Consumer<String> address, Consumer<List<StudyVariant>> listener) {
        changed = () -> {
            address.accept(String.join(",", chosen));
            listener.accept(chosen());
        };
    }

    private List<String> known(List<String> ids) {
        return ids.stream()
                .filter(id -> set.find(id).isPresent())
                .distinct()
                .limit(most)
                .toList();
    }

    private void addSingle() {
        ComboBox<String> box = new ComboBox<>("Variant");
        box.setItems(this::matching);
        box.setRenderer(new TextRenderer<>(this::describe));
        box.getStyle().set("--vaadin-combo-box-overlay-width", "min(28rem, 90vw)");
        chosen.stream().findFirst().ifPresent(box::setValue);
        box.addValueChangeListener(change -> {
            if (change.getValue() == null) {
                box.setValue(change.getOldValue());
            } else {
                choose(List.of(change.getValue()));
            }
        });
        add(box);
    }

    private void addMultiple() {
        MultiSelectComboBox<String> box = new MultiSelectComboBox<>("Variants (up to " + most + ")");
        box.setItems(this::matching);
        box.setRenderer(new TextRenderer<>(this::describe));
        box.getStyle().set("--vaadin-multi-select-combo-box-overlay-width", "min(28rem, 90vw)");
        box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        box.setWidth("min(24rem, 100vw - 3rem)");
        box.setValue(new LinkedHashSet<>(chosen));
        box.addValueChangeListener(change -> {
            Set<String> picked = change.getValue();
            box.setInvalid(picked.size() > most);
            box.setErrorMessage("Take one off first");
            if (picked.size() > most) {
                box.setValue(new LinkedHashSet<>(chosen));
                box.setInvalid(true);
            } else if (!picked.isEmpty()) {
                // An emptied field leaves the page as it is until the next variant is picked.
                List<String> ordered = new ArrayList<>(chosen);
                ordered.retainAll(picked);
                picked.stream().filter(id -> !chosen.contains(id)).forEach(ordered::add);
                choose(ordered);
            }
        });
        box.setManualValidation(true);
        add(box);
    }

    private void choose(List<String> ids) {
        if (!ids.equals(chosen)) {
            chosen = List.copyOf(ids);
            changed.run();
        }
    }

    private Stream<String> matching(Query<String, String> query) {
        String typed = query.getFilter().orElse("").strip().toLowerCase(Locale.ROOT);
        return Stream.concat(
                        set.concepts().leaders().stream().map(Ranking.Place::id),
                        set.all().stream().map(StudyVariant::id))
                .distinct()
                .filter(id -> id.toLowerCase(Locale.ROOT).contains(typed))
                .skip(query.getOffset())
                .limit(query.getLimit());
    }

    private String describe(String id) {
        Optional<StudyVariant> variant = set.find(id);
        StringJoiner words = new StringJoiner(" · ").add(id);
        if (set.rankedTypes().size() > 1) {
            variant.ifPresent(known -> words.add(known.type().plainName()));
        }
        set.place(id).ifPresent(place -> words.add("rank " + place.rank()));
        set.concepts().ledBy(id).map(Concept::name).ifPresent(words::add);
        set.baseline().filter(baseline -> baseline.id().equals(id)).ifPresent(baseline -> words.add("baseline"));
        variant.filter(known -> !known.feasible()).ifPresent(broken -> words.add("breaks a constraint"));
        return words.toString();
    }
}
