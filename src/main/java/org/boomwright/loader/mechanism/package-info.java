/**
 * The kernel: kinematics and statics of every linkage type, as docs/loader-method.md derives them. Internal: its public
 * types serve the other packages and may change in any release.
 *
 * <p>A {@link org.boomwright.loader.mechanism.LinkageType} lists bars and levers from frame to bucket, and a {@link
 * org.boomwright.loader.mechanism.Geometry} gives them dimensions. A {@link org.boomwright.loader.mechanism.Chain} places
 * the pins, which makes a {@link org.boomwright.loader.mechanism.ChainPose} with its lever arms and transmission angles.
 * {@link org.boomwright.loader.mechanism.ChainLoads} adds the forces, and {@link org.boomwright.loader.Motion} the speeds.
 *
 * <p>Bodies count from 0, the frame, over the levers to the bucket. Bar j joins body j to body j + 1.
 */
package org.boomwright.loader.mechanism;
