/** The Decision page of every kind of study: the winner and its reasons first, then the evidence, frozen decisions and exports. */
package org.boomwright.ui.decision;
