/**
 * Constrained search for one or many objectives, on the Jenetics engine. It knows no machine: a {@link
 * org.boomwright.search.SearchProblem} maps points of the unit cube to designs. One thread draws every random number,
 * so a seed gives the same result however many threads evaluate.
 */
package org.boomwright.search;
