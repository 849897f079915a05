package org.boomwright.decision.verdict;

import java.util.List;
import org.boomwright.decision.Weights;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.input.words.Phrases;

/** The weights that count, where they come from, and the panel's own, which they may differ from. */
public record Weighting(Weights weights, Source source, PanelWeights panel) {

    /** Where weights come from. */
    public enum Source {
        EQUAL,
        PANEL,
        TYPED,
        /** Tried out on a page, and not stored. */
        TRIAL
    }

    /** Needs no variants. */
    static Weighting of(DecisionInputs inputs) {
        List<String> criteria = inputs.matrix().criterionIds();
        PanelWeights panel =
                PanelWeights.of(criteria, inputs.experts(), inputs.settings().weighting());
        return inputs.settings()
                .typedFor(criteria)
                .map(typed -> new Weighting(typed, Source.TYPED, panel))
                .orElseGet(() ->
                        new Weighting(panel.team(), panel.experts().isEmpty() ? Source.EQUAL : Source.PANEL, panel));
    }

    /** Completes "ranked under…". */
    public String phrase() {

        return switch (source) {
            case EQUAL -> "equal weights, as no expert has completed a questionnaire";
            case PANEL ->
                "the weights of " + Phrases.counted(panel.experts().size(), "expert")
                        + (panel.isWeighted() ? ", who count unequally" : "");
            case TYPED -> "weights set by hand";
            case TRIAL -> "what-if weights";
        };
    }
}
