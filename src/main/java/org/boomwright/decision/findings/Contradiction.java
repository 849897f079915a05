package org.boomwright.decision.findings;

import org.boomwright.decision.weights.Questionnaire;

/**
 * A criterion that one expert puts near the top in one questionnaire and near the bottom in another. Their mean hides
 * that, and is what the expert meant in neither.
 *
 * @param criterion its id
 * @param highPlace counted from 1, as is the low one
 */
public record Contradiction(String criterion, Questionnaire highIn, int highPlace, Questionnaire lowIn, int lowPlace) {}
