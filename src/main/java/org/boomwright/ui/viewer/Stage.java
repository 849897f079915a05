package org.boomwright.ui.viewer;

/** A named part of a motion, which lasts until the next one starts. */
public record Stage(String name, double start) {}
