/** Short ways to build and refresh Vaadin components. Internal: it may change in any release. */
package org.boomwright.ui.widgets;
