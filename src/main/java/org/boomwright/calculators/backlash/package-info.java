/** The impact through a slewing drive's gear play, and the load sharing of two motors on one ring. */
package org.boomwright.calculators.backlash;
