/**
 * The list of all that can be measured on a loader, criteria and data-sheet figures alike, and how it scatters in
 * manufacture. Internal: its public types may change in any release.
 */
package org.boomwright.loader.measures;
