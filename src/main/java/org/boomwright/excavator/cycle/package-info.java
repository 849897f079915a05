/**
 * Loads over the time of one work cycle, either simulated for a face shovel or worked back from a log of cylinder
 * lengths and pressures. Both use the same Newton-Euler balance, and both end in the torque and speed that the slewing
 * drive must deliver.
 */
package org.boomwright.excavator.cycle;
