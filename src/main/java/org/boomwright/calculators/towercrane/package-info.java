/** The start of a tower crane's slewing, as four elastically joined masses and a swinging load. */
package org.boomwright.calculators.towercrane;
