package org.boomwright.decision.verdict;

import java.util.Comparator;
import java.util.List;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.input.Numbers;

/**
 * The winner against one rival, criterion by criterion.
 *
 * @param differences from the one that does most for the winner to the one that does most for the rival
 */
public record Duel(RankingMethod method, Ranking.Place winner, Ranking.Place rival, List<Difference> differences) {
    private static final int MOST_REASONS = 3;

    /** Reasons are named until they make up this share of their side. */
    private static final double MAIN_SHARE = 0.75;

    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_DIGITS = 12;

    /**
     * The two variants on one criterion.
     *
     * @param advantage the weighted difference of their ratings, positive where it favours the winner
     */
    public record Difference(Criterion criterion, double winnerValue, double rivalValue, double advantage) {
        /** Such as "372 against 471 W": the better value first, with as many digits as it takes to tell them apart. */
        private String values() {
            int digits = FEWEST_DIGITS;
            while (digits < MOST_DIGITS
                    && winnerValue != rivalValue
                    && Numbers.significant(winnerValue, digits).equals(Numbers.significant(rivalValue, digits))) {
                digits++;
            }
            double better = winnerIsWorse() ? rivalValue : winnerValue;
            double worse = winnerIsWorse() ? winnerValue : rivalValue;
            return Numbers.significant(better, digits) + " against " + Numbers.significant(worse, digits)
                    + Words.unit(criterion);
        }

        private boolean winnerIsWorse() {
            return criterion.goal() == Criterion.Goal.MAX ? winnerValue < rivalValue : winnerValue > rivalValue;
        }

        private String phrase() {
            return Words.name(criterion) + " (" + values() + ")";
        }
    }

    /** Why the winner is ahead, and what it gives up, in plain words. */
    public String statement() {
        List<Difference> gains =
                differences.stream().filter(each -> each.advantage() > 0).toList();
        List<Difference> losses = differences.stream()
                .filter(Difference::winnerIsWorse)
                .sorted(Comparator.comparingDouble(Difference::advantage))
                .toList();
        if (rival.rank() == winner.rank() || gains.isEmpty()) {
            return tie(gains, losses);
        }
        List<Difference> reasons = main(gains);
        String ahead = winner.id() + " beats " + rival.id() + (reasons.size() < gains.size() ? " mainly on " : " on ")
                + phrases(reasons) + ". ";
        if (losses.isEmpty()) {
            return ahead + "It is worse on no criterion.";
        }
        return ahead + rival.id() + " is better on " + named(losses) + ", but " + whyNotEnough() + ".";
    }

    private String tie(List<Difference> gains, List<Difference> losses) {
        String tied = winner.id() + " and " + rival.id() + " have the same score";
        if (gains.isEmpty() || losses.isEmpty()) {
            return tied + ": they differ in nothing that counts under these weights.";
        }
        return tied + ": " + winner.id() + " is better on " + named(gains) + ", and " + rival.id() + " on "
                + named(losses) + ".";
    }

    /** TOPSIS and VIKOR can overrule the plain balance of advantages, and then that is the reason. */
    private String whyNotEnough() {
        if (differences.stream().mapToDouble(Difference::advantage).sum() > 0) {
            return "under these weights that counts for less";
        }
        return "although that adds up to more, " + method.phrase() + " holds its larger single shortfalls against it";
    }

    private static List<Difference> main(List<Difference> side) {
        double total = side.stream().mapToDouble(Difference::advantage).sum();
        double covered = 0;
        int count = 0;
        while (count < Math.min(MOST_REASONS, side.size()) && covered < MAIN_SHARE * total) {
            covered += side.get(count++).advantage();
        }
        return side.subList(0, count);
    }

    private static String named(List<Difference> side) {
        if (side.size() <= MOST_REASONS) {
            return phrases(side);
        }
        return side.size() + " criteria, above all " + phrases(side.subList(0, 2));
    }

    private static String phrases(List<Difference> differences) {
        return Words.list(differences.stream().map(Difference::phrase).toList());
    }
}
