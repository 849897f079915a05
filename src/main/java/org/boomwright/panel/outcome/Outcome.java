package org.boomwright.panel.outcome;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.Weighting;
import org.boomwright.decision.weights.ExpertAnswers;

/**
 * A study's decision, current or frozen, with the origin of what went into it.
 *
 * @param publishedValues whether the criteria's values come from a publication rather than from the study's model
 * @param sources where the values and the answers come from, a sentence each, naming no expert
 * @param cautions what to know before trusting it, such as what the model does not check
 * @param unvalued the ids of short-listed variants that are not ranked, for lack of a value on an own criterion
 */
public record Outcome(
        Decision decision,
        boolean publishedValues,
        List<String> sources,
        Optional<FrozenDecision> frozen,
        List<String> cautions,
        List<String> unvalued) {

    public Outcome {
        sources = List.copyOf(sources);
        cautions = List.copyOf(cautions);
        unvalued = List.copyOf(unvalued);
    }

    public Outcome(
            Decision decision,
            boolean publishedValues,
            List<String> sources,
            Optional<FrozenDecision> frozen,
            List<String> cautions) {
        this(decision, publishedValues, sources, frozen, cautions, List.of());
    }

    public Outcome(Decision decision, boolean publishedValues, List<String> sources, Optional<FrozenDecision> frozen) {
        this(decision, publishedValues, sources, frozen, List.of());
    }

    public Outcome whatIf(Weights weights) {
        return new Outcome(decision.whatIf(weights), publishedValues, sources, frozen, cautions, unvalued);
    }

    /** For readers outside the team: the experts become "Expert 1", "Expert 2" and so on. */
    public Outcome anonymous() {
        DecisionInputs inputs = settledInputs();
        List<ExpertAnswers> unnamed = IntStream.range(0, inputs.experts().size())
                .mapToObj(k -> new ExpertAnswers(
                        "Expert " + (k + 1),
                        inputs.experts().get(k).answers(),
                        inputs.experts().get(k).say()))
                .toList();
        return with(new DecisionInputs(
                inputs.matrix(), unnamed, inputs.settings(), inputs.brokenRequirements(), inputs.background()));
    }

    /** With any what-if weights made part of the settings, so that the inputs alone give this result. */
    public Outcome settled() {
        return with(settledInputs());
    }

    private Outcome with(DecisionInputs inputs) {
        return new Outcome(Decision.of(inputs), publishedValues, sources, frozen, cautions, unvalued);
    }

    private DecisionInputs settledInputs() {
        DecisionInputs inputs = decision.inputs();
        if (decision.weighting().source() != Weighting.Source.TRIAL) {
            return inputs;
        }
        Map<String, Double> typed = decision.weights().byId(decision.criteria());
        return new DecisionInputs(
                inputs.matrix(),
                inputs.experts(),
                inputs.settings().withTypedWeights(typed),
                inputs.brokenRequirements(),
                inputs.background());
    }
}
