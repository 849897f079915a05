package org.boomwright.decision.findings;

import org.boomwright.input.InputException;

/** A value that has no utility by ratio. Where its span can be set is for the page or the command to say. */
public final class SpanNeeded extends InputException {
    private static final long serialVersionUID = 1;

    public SpanNeeded(String place, String problem) {
        super(place, problem);
    }
}
