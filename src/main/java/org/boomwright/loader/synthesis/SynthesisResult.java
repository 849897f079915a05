package org.boomwright.loader.synthesis;

import java.util.List;
import java.util.Optional;
import org.boomwright.loader.Design;
import org.boomwright.loader.measures.Scoring;

/**
 * What a synthesis, or a part of one, has found.
 *
 * @param designs they meet every constraint and cap, and the best by the mode's measure comes first
 * @param nearestOnly whether these are merely the nearest to a reference that nothing beat on all criteria
 * @param closest if there are no designs, the candidate that came closest to the constraints and caps
 * @param modelVersion of the checks and criteria by which the designs were judged
 */
public record SynthesisResult(
        List<ScoredDesign> designs,
        boolean nearestOnly,
        int evaluations,
        List<Milestone> history,
        Rejections rejections,
        Optional<Design> closest,
        int modelVersion) {
    public SynthesisResult {
        designs = List.copyOf(designs);
        history = List.copyOf(history);
    }

    /** By today's model. */
    public SynthesisResult(
            List<ScoredDesign> designs,
            boolean nearestOnly,
            int evaluations,
            List<Milestone> history,
            Rejections rejections,
            Optional<Design> closest) {
        this(designs, nearestOnly, evaluations, history, rejections, closest, Scoring.MODEL_VERSION);
    }
}
