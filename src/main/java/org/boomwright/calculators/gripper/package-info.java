/** A slider-crank that moves a gripper's jaw along a nearly straight line, and redundant constraints. */
package org.boomwright.calculators.gripper;
