/**
 * Immutable descriptions of charts, which a page shows and a report prints. Numbers are in the units that the axes
 * name, and a value that is not finite is a gap. Start from {@link org.boomwright.plot.Plot}.
 */
package org.boomwright.plot;
