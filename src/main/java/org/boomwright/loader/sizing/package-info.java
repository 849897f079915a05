/**
 * Where a study starts: a first proposal for a loader of any size, from the trends of production machines and a scaled
 * reference machine, and a linkage recovered from the pin coordinates of an existing one.
 */
package org.boomwright.loader.sizing;
