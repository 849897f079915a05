/** The peak rope force in a bridge crane's hoist after its overload limiter trips. */
package org.boomwright.calculators.limiter;
