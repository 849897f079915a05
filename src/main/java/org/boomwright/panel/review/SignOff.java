package org.boomwright.panel.review;

import java.time.Instant;

/**
 * A stakeholder's approval of a winner, or their objection to it.
 *
 * @param reason may be empty for an approval
 */
public record SignOff(long id, boolean approved, String reason, SeenWinner seen, Instant writtenAt) {
    public static final int MOST = 100;
}
