/**
 * A hydraulic excavator, backhoe or face shovel: its dimensions, the pose of its attachment, and the digging force
 * that the pose allows. Everything is in SI units and in the platform's frame: the origin is on the ground under the
 * slewing axis, x points towards the attachment, y up and z = x × y. The method is that of V. Jovanović, <i>A
 * contribution to the synthesis of the slewing platform drive mechanism of hydraulic excavators</i>, Niš, 2018.
 */
package org.boomwright.excavator;
