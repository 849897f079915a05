package org.boomwright.panel;

import java.util.function.UnaryOperator;
import org.boomwright.decision.weights.Answers;

/**
 * The way to one expert's answers: through their link, or the designer's for answers on paper. Every call checks anew
 * that the way is open, and throws an {@code InputException} if it is not.
 */
public interface AnswerSheet {
    Sitting read();

    /**
     * Applies a change to the stored answers while no one else can, and commits before it returns. So two windows
     * never undo each other's answers to other questions, and the same answer sent twice is stored once.
     */
    Sitting save(UnaryOperator<Answers> change);

    /** After the criteria have changed, keeps the earlier answers that still apply, or none. */
    Sitting confirm(boolean keepEarlier);
}
