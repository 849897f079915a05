/**
 * The pages of an excavator study (machine, bearing, work cycle and drives), and what the shared expert, decision and
 * review pages show of its drives.
 */
package org.boomwright.ui.excavator;
