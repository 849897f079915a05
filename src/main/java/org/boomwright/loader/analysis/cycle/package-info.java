/**
 * The V-shaped loading cycle: dig, reverse, drive forward while lifting, and dump. The motion is prescribed, or else as
 * quick as the machine's limits allow, and inverse dynamics gives the forces that it takes.
 */
package org.boomwright.loader.analysis.cycle;
