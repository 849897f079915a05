/**
 * Ranks variants under given weights by weighted sum, TOPSIS or VIKOR, and measures how firm the winner is. Start at
 * {@link Ranker}.
 */
package org.boomwright.decision.ranking;
