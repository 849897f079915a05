/**
 * What a decision is made of, for any kind of machine: criteria, a matrix of variants and one weight per criterion. The
 * weights come from {@code decision.weights} and the ranking from {@code decision.ranking}.
 */
package org.boomwright.decision;
