package org.boomwright.grains;

/**
 * The grains at one moment of a dig.
 *
 * @param time since the dig began
 * @param centres x, y and z of each grain, in the pile's order; z lies within the slab
 * @param carried whether each grain is above the bucket's shell
 */
public record GrainFrame(double time, double[] centres, boolean[] carried) {}
