package org.boomwright.panel.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boomwright.decision.Weights;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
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

    public Outcome(Decision decision, boolean publishedValues, List<String> sources, Optional<FrozenDecision> frozen) {
        this(decision, publishedValues, sources, frozen, List.of(), List.of());
    }

    /** The cautions on the winner itself, such as a limit that it exceeds. They start with its id and a colon. */
    public List<String> cautionsOnWinner() {
        String lead = decision.ranking().first().id() + ": ";
        return cautions.stream().filter(caution -> caution.startsWith(lead)).toList();
    }

    /** Those on the study and its model. */
    public List<String> otherCautions() {
        List<String> others = new ArrayList<>(cautions);
        others.removeAll(cautionsOnWinner());
        return others;
    }

    public Outcome whatIf(Weights weights) {
        return with(decision.whatIf(weights), cautions);
    }

    /** For readers outside the team: the experts become "Expert 1", "Expert 2" and so on. */
    public Outcome anonymous() {
        List<ExpertAnswers> named = decision.inputs().experts();
        return settled(IntStream.range(0, named.size())
                .mapToObj(k -> new ExpertAnswers(
                        "Expert " + (k + 1),
                        named.get(k).answers(),
                        named.get(k).say()))
                .toList());
    }

    /** With any what-if weights made part of the settings, so that the inputs alone give this result. */
    public Outcome settled() {
        return settled(decision.inputs().experts());
    }

    Outcome with(Decision other, List<String> itsCautions) {
        return new Outcome(other, publishedValues, sources, frozen, itsCautions, unvalued);
    }

    private Outcome settled(List<ExpertAnswers> experts) {
        DecisionInputs inputs = decision.inputs();
        DecisionSettings settings = decision.weighting().source() == Weighting.Source.TRIAL
                ? inputs.settings().withTypedWeights(decision.weights().byId(decision.criteria()))
                : inputs.settings();
        return with(
                Decision.of(new DecisionInputs(
                        inputs.matrix(), experts, settings, inputs.brokenRequirements(), inputs.background())),
                cautions);
    }
}
