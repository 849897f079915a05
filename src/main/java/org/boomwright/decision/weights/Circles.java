package org.boomwright.decision.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.decision.findings.Circle;

/** Finds pairwise answers that lead back to where they began, which the consistency ratio misses on so narrow a scale. */
final class Circles {
    private final List<String> criteria;
    private final List<AhpAnswer> sided;

    private Circles(Answers answers) {
        criteria = answers.criteria();
        sided = answers.ahp().stream()
                .filter(answer -> answer.term().takesASide())
                .toList();
    }

    /** The shortest ones. A circle of four or more can hide behind "equal" answers across it. */
    static List<Circle> in(Answers answers) {
        Circles search = new Circles(answers);
        List<Circle> found = new ArrayList<>();
        for (int length = 3; length <= answers.criteria().size() && found.isEmpty(); length++) {
            for (AhpAnswer first : search.sided) {
                search.follow(List.of(first), length, found);
            }
        }
        return found;
    }

    /** Each circle is met once, from the one of its criteria that the study lists first. */
    private void follow(List<AhpAnswer> path, int length, List<Circle> found) {
        String start = path.get(0).more();
        String reached = path.get(path.size() - 1).less();
        if (path.size() == length) {
            if (reached.equals(start)) {
                found.add(new Circle(path));
            }
        } else if (criteria.indexOf(reached) > criteria.indexOf(start)) {
            for (AhpAnswer next : sided) {
                if (next.more().equals(reached)) {
                    follow(Stream.concat(path.stream(), Stream.of(next)).toList(), length, found);
                }
            }
        }
    }
}
