/** A loader's work cycle through a pile of simulated grains. Internal: its public types may change in any release. */
package org.boomwright.loader.analysis.dig;
