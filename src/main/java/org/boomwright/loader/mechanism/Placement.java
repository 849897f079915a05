package org.boomwright.loader.mechanism;

/** The outcome of placing a chain's pins. */
public sealed interface Placement permits ChainPose, Miss {}
