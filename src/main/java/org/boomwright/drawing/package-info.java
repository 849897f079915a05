/**
 * Two-dimensional drawings in metres, with y up. A {@link org.boomwright.drawing.Drawing} says what is there; a
 * {@link org.boomwright.drawing.Picture} lays it out at one size, with text of a fixed height that keeps clear of other
 * text. Pages, PDF and DXF all start from these two.
 */
package org.boomwright.drawing;
