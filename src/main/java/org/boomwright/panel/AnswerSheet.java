package org.boomwright.panel;

import java.util.List;
import java.util.Map;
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

    /** After a criterion was added, keeps the earlier answers that still apply, or none. */
    Sitting confirm(boolean keepEarlier);

    /** Stores why a criterion matters as much or as little as it does. A blank reason withdraws it. */
    default Sitting explain(String criterion, String reason) {
        throw new UnsupportedOperationException("This sheet keeps no reasons");
    }

    /** Notes that the expert is done with the second round. */
    default Sitting finishSecondRound() {
        throw new UnsupportedOperationException("This sheet has one round");
    }

    /** By criterion, and in an order that does not tell who gave which. Empty before the second round. */
    default Map<String, List<String>> othersReasons() {
        return Map.of();
    }
}
