/** The manual, served from the pages under {@code docs}. Internal: its public types may change in any release. */
package org.boomwright.ui.help;
