package org.boomwright.calculators;

/**
 * One named result.
 *
 * @param section the heading that it stands under
 * @param headline whether it is one of the few that answer the calculator's question
 */
public record Figure(String section, Quantity quantity, Value value, boolean headline) {}
