/**
 * The model of a wheel loader with a Z-bar linkage, after J. Pavlović, <i>Multicriteria optimal synthesis of manipulator
 * drive mechanisms in loaders</i>, University of Niš, 2021: what a study describes, and the kinematics, statics and
 * constraints that follow. Everything is immutable and in SI units. In the side view x runs forward from the
 * articulation joint, y up from the ground, and angles turn anticlockwise. The work is staged so that a search pays only
 * for what it asks: {@link org.boomwright.loader.Kinematics}, {@link org.boomwright.loader.GeometryChecks}, {@link
 * org.boomwright.loader.DriveChecks}, then {@link org.boomwright.loader.Loader}.
 */
package org.boomwright.loader;
