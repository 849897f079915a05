/** The settings and results of digs through grains, as they are stored. Internal: its public types may change in any release. */
package org.boomwright.files.dig;
