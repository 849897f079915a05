/** The frame around every page: the HTML shell, the navigation, and the pages for errors. */
package org.boomwright.ui;
