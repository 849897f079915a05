/** Plane geometry that knows no machine: vectors, angles, intervals and the meeting points of circles. */
package org.boomwright.geometry;
