package org.boomwright.decision.findings;

import java.util.List;
import org.boomwright.decision.weights.AhpAnswer;

/** Such as A over B, B over C and C over A: each answer starts where the last one ended. */
public record Circle(List<AhpAnswer> answers) {
    /** Their ids, each put above the next and the last above the first. */
    public List<String> criteria() {
        return answers.stream().map(AhpAnswer::more).toList();
    }
}
