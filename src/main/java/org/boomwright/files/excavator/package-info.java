/**
 * The files of an excavator study: machines, cycles, logs, drive tasks and catalogues. Their keys and columns carry
 * their units; what the readers return is in SI units, and checked.
 */
package org.boomwright.files.excavator;
