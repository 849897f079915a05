package org.boomwright.calculators;

import java.util.function.UnaryOperator;

/** A named case, given as a change to the worked example. */
public record Preset(String title, UnaryOperator<Values> change) {}
