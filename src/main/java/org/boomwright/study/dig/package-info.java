/** Digs through grains and measurements of the angle of repose, as stored jobs. Internal: its public types may change in any release. */
package org.boomwright.study.dig;
