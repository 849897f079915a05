/** The path of a vertical carousel's shelf over the top sprocket, and its chain drive. */
package org.boomwright.calculators.carousel;
