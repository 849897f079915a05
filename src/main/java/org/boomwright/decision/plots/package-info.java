/** The charts of a decision, which its page and its report share. */
package org.boomwright.decision.plots;
