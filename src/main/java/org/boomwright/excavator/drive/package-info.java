/**
 * The hydrostatic slewing drive: every pump, motor and gearbox of a catalogue that together give a required torque and
 * speed, and how those drives compare in mass, efficiency and stiffness. Speeds are in rad/s, and displacements in m³
 * per revolution at full stroke.
 */
package org.boomwright.excavator.drive;
