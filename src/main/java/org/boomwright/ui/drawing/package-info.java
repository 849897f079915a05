/** Shows a drawing, or plays a row of them, on a page. */
package org.boomwright.ui.drawing;
