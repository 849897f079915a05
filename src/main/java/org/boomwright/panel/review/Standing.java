package org.boomwright.panel.review;

import java.util.Optional;
import org.boomwright.panel.Stakeholder;

/**
 * Where a stakeholder stands on one winner.
 *
 * @param signOff their latest on this winner or, without one, their latest on any
 */
public record Standing(Stakeholder stakeholder, State state, Optional<SignOff> signOff) {
    /** An outdated sign-off is about another winner, and counts neither for nor against this one. */
    public enum State {
        APPROVES,
        OBJECTS,
        OUTDATED,
        OPEN
    }

    /** Without a winner, every sign-off is outdated. */
    public static Standing of(Stakeholder stakeholder, Optional<SeenWinner> winner) {
        Optional<SignOff> holding = stakeholder.signOffs().stream()
                .filter(signOff -> winner.filter(signOff.seen()::isSameAs).isPresent())
                .reduce((earlier, later) -> later);
        if (holding.isPresent()) {
            return new Standing(stakeholder, holding.get().approved() ? State.APPROVES : State.OBJECTS, holding);
        }
        Optional<SignOff> latest = stakeholder.signOffs().stream().reduce((earlier, later) -> later);
        return new Standing(stakeholder, latest.isPresent() ? State.OUTDATED : State.OPEN, latest);
    }

    /** Whether they have answered on this winner. */
    public boolean counts() {
        return state == State.APPROVES || state == State.OBJECTS;
    }

    /** Such as "Approves V.271" or "Outdated: approved V.117". */
    public String inWords() {
        if (signOff.isEmpty()) {
            return "No answer yet";
        }
        SeenWinner seen = signOff.get().seen();
        String verb = switch (state) {
            case APPROVES -> "Approves ";
            case OBJECTS -> "Objects to ";
            default -> signOff.get().approved() ? "Outdated: approved " : "Outdated: objected to ";
        };
        return verb + seen.id() + (seen.frozenName().isEmpty() ? "" : " in “" + seen.frozenName() + "”");
    }
}
