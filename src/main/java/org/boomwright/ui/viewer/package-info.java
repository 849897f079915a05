/**
 * Machines in 3D. Each is modelled here from its own dimensions, as rigid bodies hung on pins, and the element in
 * {@code frontend/viewer} draws them wherever the kinematics put those pins. Pins, cylinders and main dimensions are
 * true; the bodywork only makes the machine recognisable.
 */
package org.boomwright.ui.viewer;
