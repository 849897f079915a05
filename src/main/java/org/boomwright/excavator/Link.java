package org.boomwright.excavator;

import org.boomwright.geometry.Vec2;

/**
 * The mass and reach of one member, in its own frame, whose origin is the joint it turns about.
 *
 * @param centreZ how far the mass centre lies to the side
 * @param next the joint of the next member, or the tip of the last
 */
public record Link(double mass, Vec2 centre, double centreZ, Vec2 next, Inertia inertia) {}
