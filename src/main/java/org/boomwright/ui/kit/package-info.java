/** The parts that all pages are built from, so that they look and behave alike. */
package org.boomwright.ui.kit;
