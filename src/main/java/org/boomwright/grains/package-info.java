/**
 * A discrete-element pile of spheres and a bucket that digs through it; {@code docs/pile.md} gives the model. It knows
 * no loader, and every digit is the same on any number of threads. Internal: its public types may change in any release.
 */
package org.boomwright.grains;
