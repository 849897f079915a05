/**
 * The model of a wheel loader, after J. Pavlović, <i>Multicriteria optimal synthesis of manipulator drive mechanisms in
 * loaders</i>, University of Niš, 2021. Everything is immutable and in SI units. In the side view x runs forward from the
 * articulation joint, y up from the ground, and angles turn anticlockwise.
 *
 * <p>The types here are the model's released face, and cannot move. The work is done below them:
 *
 * <ul>
 *   <li>{@code study}: what is given. {@code LoaderStudy} holds it, and {@code Machine}, {@code Requirements}, {@code
 *       Hydraulics} and their like are views on its values.
 *   <li>{@code mechanism}: the kernel. {@code Linkage}, {@code Kinematics}, {@code Pose}, {@code Loads}
 *       and {@code JointForces} are views on it; {@code Pin} and {@code Parameter} name a Z-bar's joints and dimensions.
 *   <li>{@code forces}: what a {@code Loader} can exert and must withstand, behind {@code Hodograph}.
 *   <li>{@code checks}: whether it can be built, behind {@code GeometryChecks} and beside {@code DriveChecks}.
 *   <li>{@code measures} and {@code criteria}: how good it is.
 * </ul>
 *
 * <p>The stages let a search pay only for what it asks: {@link org.boomwright.loader.Kinematics}, {@link
 * org.boomwright.loader.GeometryChecks}, {@link org.boomwright.loader.DriveChecks}, then {@link
 * org.boomwright.loader.Loader}.
 */
package org.boomwright.loader;
