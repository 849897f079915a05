/** The wheel commands for a warehouse vehicle's turn, and its traction motor. */
package org.boomwright.calculators.warehouse;
