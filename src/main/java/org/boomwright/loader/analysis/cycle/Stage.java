package org.boomwright.loader.analysis.cycle;

import org.boomwright.geometry.Interval;

/** A named stretch of the cycle, in seconds. */
public record Stage(String name, Interval time) {}
