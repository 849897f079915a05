/**
 * The slewing bearing: the loads that a pose puts on it, the spectrum of those loads over the whole working range,
 * and the choice of the lightest bearing whose static limit curve encloses that spectrum.
 */
package org.boomwright.excavator.bearing;
