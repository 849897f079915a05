package org.boomwright.loader;

import org.boomwright.geometry.Vec2;

/** A mass with its centre, and its moment of inertia about that centre. */
public record Body(double mass, Vec2 centre, double inertia) {}
