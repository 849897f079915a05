package org.boomwright.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;

/** Seeded answers to every question, as the changes that a questionnaire would send one by one. */
public final class SyntheticAnswers {
    private SyntheticAnswers() {}

    static List<UnaryOperator<Answers>> changes(List<String> criteria, long seed) {
        Random random = new Random(seed);
        Answers none = Answers.none(criteria);
        List<UnaryOperator<Answers>> changes = new ArrayList<>();
        for (Answers.Pair pair : none.ahpQuestions()) {
            AhpTerm term =
                    AhpTerm.offered().get(random.nextInt(AhpTerm.offered().size()));
            AhpAnswer answer = term.takesASide() && random.nextBoolean()
                    ? new AhpAnswer(pair.against(), pair.criterion(), term)
                    : new AhpAnswer(pair.criterion(), pair.against(), term);
            changes.add(answers -> answers.with(answer));
        }
        List<String> order = new ArrayList<>(criteria);
        Collections.shuffle(order, random);
        changes.add(answers -> Revisions.ordered(answers, order));
        int[] growing =
                random.ints(order.size(), 0, FucomTerm.values().length).sorted().toArray();
        for (int place = 1; place < order.size(); place++) {
            Answers.Pair pair = new Answers.Pair(order.get(0), order.get(place));
            FucomTerm term = FucomTerm.values()[growing[place]];
            changes.add(answers -> Revisions.compared(answers, pair, term));
        }
        for (Answers.Pair pair : none.pipreciaQuestions()) {
            PipreciaTerm term = PipreciaTerm.values()[random.nextInt(PipreciaTerm.values().length)];
            changes.add(answers -> answers.with(new PipreciaAnswer(pair.criterion(), pair.against(), term)));
        }
        return changes;
    }

    public static Answers complete(List<String> criteria, long seed) {
        Answers answers = Answers.none(criteria);
        for (UnaryOperator<Answers> change : changes(criteria, seed)) {
            answers = change.apply(answers);
        }
        return answers;
    }
}
