package org.boomwright.decision.findings;

/** How firm a winner is. */
public enum Grade {
    FIRM,
    FAIRLY_FIRM,
    CLOSE_CALL
}
