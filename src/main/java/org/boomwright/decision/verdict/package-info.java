/**
 * A whole decision: variants, answers and settings go in, and out come the weights, the rankings, how firm the winner
 * is, and the sentences that say so on a page, in a report or on the command line. Start at {@link Decision}.
 */
package org.boomwright.decision.verdict;
