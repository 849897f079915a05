package org.boomwright.loader;

/** The bulk density of what is loaded, and the share of the machine's weight that its tyres can turn into traction. */
public record Site(double materialDensity, double adhesion) {}
