/** The rod motion that closes a two-jaw hydraulic grab with the least mean kinetic energy. */
package org.boomwright.calculators.grab;
