/**
 * Shows a {@link org.boomwright.plot.Plot} in the browser with Apache ECharts. The options are composed here; the
 * element in {@code frontend/chart} adds what needs the screen: theme colours, hover, true scale and the time cursor.
 */
package org.boomwright.ui.chart;
