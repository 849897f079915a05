/** The mean speed over a haul route, a truck's daily output and the fleet that a tonnage needs. */
package org.boomwright.calculators.haul;
