package org.boomwright.panel.review;

import java.util.List;
import java.util.Optional;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;

/** Where all stakeholders stand on one winner. */
public record Tally(List<Standing> standings) {
    public static Tally of(List<Stakeholder> stakeholders, Optional<SeenWinner> winner) {
        return new Tally(stakeholders.stream()
                .map(stakeholder -> Standing.of(stakeholder, winner))
                .toList());
    }

    public long count(Standing.State state) {
        return standings.stream().filter(standing -> standing.state() == state).count();
    }

    public boolean isSignedOff() {
        return !standings.isEmpty() && count(Standing.State.APPROVES) == standings.size();
    }

    /** It names no one. */
    public String inWords(Language language) {
        if (isSignedOff()) {
            return language.text("review.tally.all", standings.size());
        }
        long outdated = count(Standing.State.OUTDATED);
        return language.text(
                outdated == 0 ? "review.tally" : "review.tally.outdated",
                count(Standing.State.APPROVES),
                count(Standing.State.OBJECTS),
                count(Standing.State.OPEN),
                outdated);
    }
}
