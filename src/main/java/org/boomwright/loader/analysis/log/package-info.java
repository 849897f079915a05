/** Logs of angles and pressures from a working loader, and the drive moments and digging force that they imply. */
package org.boomwright.loader.analysis.log;
