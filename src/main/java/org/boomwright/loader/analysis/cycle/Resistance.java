package org.boomwright.loader.analysis.cycle;

/** Where the force of the pile on the bucket comes from. */
public sealed interface Resistance permits Pile, ForceHistory {}
