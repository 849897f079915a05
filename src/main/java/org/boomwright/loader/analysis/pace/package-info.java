/**
 * What a work cycle is told and what it reports when the machine's limits shape its motion. Internal: its public types
 * may change in any release.
 */
package org.boomwright.loader.analysis.pace;
