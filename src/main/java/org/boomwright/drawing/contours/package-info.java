/** Outlines that both side views and 3D models are cut from. Internal: its public types may change in any release. */
package org.boomwright.drawing.contours;
