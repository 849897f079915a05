package org.boomwright.decision.weights;

import java.util.List;
import org.boomwright.decision.Weights;

/** An expert who counts: what they answered, and what follows from it. */
record Voice(ExpertAnswers given, ExpertWeights own, Order order) {
    Voice(ExpertAnswers given, ExpertWeights own) {
        this(given, own, Order.of(own.weights(), given.answers()));
    }

    Weights weights() {
        return own.weights();
    }

    static double[] says(List<Voice> voices) {
        return voices.stream().mapToDouble(voice -> voice.given.say()).toArray();
    }
}
