/** The designer's Experts page, and the page that an expert's personal link opens. */
package org.boomwright.ui.panel;
