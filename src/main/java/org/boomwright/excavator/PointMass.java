package org.boomwright.excavator;

import org.boomwright.geometry.Vec2;

/** A mass that moves with a member, at a place in the platform's frame. */
public record PointMass(Member member, double mass, Vec2 at, double z) {}
