package org.boomwright.ui.decision;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Weighting;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;

/** Tries other weights, and offers to keep them, drop them, or search for a better variant under them. */
final class WhatIfPanel extends Panel {
    private final List<Criterion> criteria;
    private final Actions actions;
    private final WeightSliders sliders;
    private final Button undo;
    private final Button keep;
    private final Button useExperts;
    private final Anchor search = new Anchor("", "Search for the best under these weights");
    private Weights shown;

    /** What the page does about the weights. */
    interface Actions {
        /** Ranks under these weights without storing them, or with none under the stored ones again. */
        void tryWeights(Optional<Weights> weights);

        /** Stores weights that count instead of the panel's, or with none lets the panel's count again. */
        void keepWeights(Optional<Weights> weights);

        Optional<String> searchAddress(Weights weights);
    }

    WhatIfPanel(List<Criterion> criteria, Actions actions) {
        super("What if?");
        this.criteria = criteria;
        this.actions = actions;
        shown = Weights.equal(criteria.size());
        sliders = new WeightSliders(criteria, weights -> actions.tryWeights(Optional.of(weights)));
        undo = Buttons.plain("Undo", () -> actions.tryWeights(Optional.empty()));
        keep = ViewOnly.locked(Buttons.plain("Keep these weights", () -> actions.keepWeights(Optional.of(shown))));
        useExperts = ViewOnly.locked(
                Buttons.plain("Back to the experts' weights", () -> actions.keepWeights(Optional.empty())));
        search.addClassName("link-button");
        withActions(Buttons.icon(VaadinIcon.EDIT, "Type weights", this::askForWeights));
        add(
                Layouts.hint("Move a weight and the whole page follows."),
                sliders,
                Layouts.row(keep, undo, useExperts),
                search);
    }

    void show(Outcome outcome) {
        Weighting weighting = outcome.decision().weighting();
        boolean trial = weighting.source() == Weighting.Source.TRIAL;
        boolean current = outcome.frozen().isEmpty();
        shown = weighting.weights();
        sliders.show(shown);
        undo.setVisible(trial);
        keep.setVisible(trial && current);
        useExperts.setVisible(!trial
                && current
                && !outcome.decision().inputs().settings().typedWeights().isEmpty());
        useExperts.setText(
                weighting.panel().experts().isEmpty() ? "Back to equal weights" : "Back to the experts' weights");
        Optional<String> address = actions.searchAddress(shown);
        search.setVisible(address.isPresent());
        address.ifPresent(search::setHref);
    }

    private void askForWeights() {
        List<DecimalField> fields = IntStream.range(0, criteria.size())
                .mapToObj(j -> new DecimalField(criteria.get(j).label(), "", Math.round(1000 * shown.get(j)) / 10.0)
                        .between(0, 1e9))
                .toList();
        Dialogs.form(
                "Type weights",
                "Try them",
                () -> actions.tryWeights(Optional.of(Weights.of(
                        fields.stream().mapToDouble(DecimalField::number).toArray()))),
                Layouts.hint("Any scale will do: the weights are scaled to sum to 100 %."),
                Layouts.fields(fields.toArray(Component[]::new)));
    }
}
