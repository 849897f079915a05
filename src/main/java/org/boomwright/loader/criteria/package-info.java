/**
 * The criteria by which feasible linkages are compared, and {@link org.boomwright.loader.criteria.Evaluation}, which
 * gives the whole verdict on a design.
 */
package org.boomwright.loader.criteria;
