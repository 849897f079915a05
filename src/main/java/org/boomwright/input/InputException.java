package org.boomwright.input;

/** Bad input, with a message that a user can act on: where it is, and what is wrong with it. */
public class InputException extends RuntimeException {
    private final String place;
    private final String problem;

    /**
     * Names a fault.
     *
     * @param place a key path such as {@code machine.boom.length_m}, a cell such as {@code row 4, column b3_mm}, or a
     *     field's label
     * @param problem what is wrong, with the offending value and, where there is one, the way out
     */
    public InputException(String place, String problem) {
        super(place + ": " + problem);
        this.place = place;
        this.problem = problem;
    }

    public String place() {
        return place;
    }

    public String problem() {
        return problem;
    }

    /** The same fault, located inside something larger such as a file. */
    public InputException within(String outerPlace) {
        InputException located = new InputException(outerPlace + ", " + place, problem);
        located.initCause(this);
        return located;
    }
}
