/**
 * The files of a decision: the matrix of variants, the experts' answers, the stored settings and inputs, and the tables
 * and report of the result.
 */
package org.boomwright.files.decision;
