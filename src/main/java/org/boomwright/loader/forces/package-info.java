/**
 * What a whole loader can exert and must withstand: the limits on the cutting edge's force, the design loads that follow,
 * and the steel that carries them. Internal: its public types may change in any release.
 */
package org.boomwright.loader.forces;
