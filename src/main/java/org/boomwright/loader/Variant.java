package org.boomwright.loader;

/** A design under the name by which people refer to it. */
public record Variant(String id, Design design) {}
