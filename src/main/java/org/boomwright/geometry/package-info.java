/** Plane geometry that knows no machine: vectors, angles, intervals and the meeting points of circles. Also gravity, which every model shares. */
package org.boomwright.geometry;
