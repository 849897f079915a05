package org.boomwright.loader.synthesis;

import org.boomwright.loader.Design;
import org.boomwright.loader.criteria.Scores;

/** A design that meets every constraint, with its criteria. */
public record ScoredDesign(Design design, Scores scores) {}
