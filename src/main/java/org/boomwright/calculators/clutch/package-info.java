/** The torque at which a ball safety clutch lets go, and the spring for a wanted torque. */
package org.boomwright.calculators.clutch;
