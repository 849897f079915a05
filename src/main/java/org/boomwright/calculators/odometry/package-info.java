/** How finely wheel encoders resolve a two-wheel vehicle's distance and heading. */
package org.boomwright.calculators.odometry;
