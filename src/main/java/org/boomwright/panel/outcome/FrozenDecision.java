package org.boomwright.panel.outcome;

import java.time.Instant;

/**
 * The label of a decision kept for the record.
 *
 * @param number unique in its study, never used again, and the same in a copy of the study
 * @param headline who won
 * @param fingerprint that of the study's document at the time
 */
public record FrozenDecision(int number, String name, Instant frozenAt, String headline, String fingerprint) {}
