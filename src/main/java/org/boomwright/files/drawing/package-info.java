/** Writes drawings as SVG for pages and as DXF for CAD programs. */
package org.boomwright.files.drawing;
