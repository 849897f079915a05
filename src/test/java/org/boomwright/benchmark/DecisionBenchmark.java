package org.boomwright.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntSupplier;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.DecisionSamples;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.verdict.Warnings;

/** The processor time that the Decision page needs for 50,000 synthetic variants on six criteria, best of three. */
public final class DecisionBenchmark {
    private static final int ROUNDS = 3;

    private DecisionBenchmark() {}

    public static void main(String[] args) {
        DecisionMatrix matrix = DecisionSamples.randomCosts(new Random(1), 50_000, 6);
        for (RankingMethod method : RankingMethod.values()) {
            DecisionSettings settings = DecisionSettings.DEFAULT.with(RankingSettings.DEFAULT.with(method));
            Decision decision = DecisionSamples.decide(matrix, settings);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s  all three rankings under new weights %.2f s, warnings %.2f s, firmness %.1f s%n",
                    method.title(),
                    seconds(() -> decision.whatIf(decision.weights()).rankings().size()),
                    seconds(() -> 1
                            + new Warnings(decision.whatIf(decision.weights()))
                                    .onRanking()
                                    .size()),
                    seconds(() -> decision.firmness().orElseThrow().any().draws()));
        }
    }

    private static double seconds(IntSupplier work) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            if (work.getAsInt() == 0) {
                throw new IllegalStateException("Nothing was computed");
            }
            best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return best / 1e9;
    }
}
