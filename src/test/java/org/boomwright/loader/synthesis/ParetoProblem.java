package org.boomwright.loader.synthesis;

import java.util.function.Consumer;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.search.Candidate;
import org.boomwright.search.SearchProblem;

/** The problem of mode pareto, opened to other algorithms: the same encoding, objectives and graded violation. */
public final class ParetoProblem {
    private final SearchProblem<Trial> problem;
    private final Consumer<Scores> feasible;

    /** The listener hears the scores of every feasible design that is evaluated. */
    public ParetoProblem(LoaderStudy study, Consumer<Scores> feasible) {
        Judge judge =
                new Judge(study, SynthesisSettings.of(SynthesisMode.PARETO).build(), LinkageType.Z_BAR);
        this.problem = judge.problem(judge.costs()::of);
        this.feasible = feasible;
    }

    public int dimensions() {
        return problem.dimensions();
    }

    public Candidate<?> evaluate(double[] position) {
        Candidate<Trial> candidate = problem.evaluate(position);
        if (candidate.feasible()) {
            feasible.accept(new Scores(candidate.design().known()));
        }
        return candidate;
    }
}
