package org.boomwright.loader;

import org.boomwright.input.InputException;

/** A position that had to assemble did not. It reads as bad input, because the cure is another linkage. */
public final class JamException extends InputException {
    private final transient Jam jam;

    JamException(Jam jam) {
        super("Linkage", jam.reason());
        this.jam = jam;
    }

    public Jam jam() {
        return jam;
    }
}
