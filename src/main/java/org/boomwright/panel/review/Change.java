package org.boomwright.panel.review;

import org.boomwright.decision.Criterion;
import org.boomwright.decision.concepts.Gain;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.words.Phrases;
import org.boomwright.panel.language.Language;

/** How a variant stands against another on one criterion, in per cent wherever that has a meaning. */
public record Change(Gain gain, Language language) {
    /** Beyond it the other value is all but zero, and a percentage says more about that than about this one. */
    private static final double MOST_PERCENT = 999;

    private static final double MOST_PERCENT_OF_AN_ANGLE = 100;

    /** Such as "12 % better" or "same". */
    public String inWords() {
        if (gain.isBetter() || gain.isWorse()) {
            return language.text(gain.isBetter() ? "review.better" : "review.worse", amount());
        }
        return language.text("review.same");
    }

    /** Such as "12 %". A large share of a small angle is still small, so an angle is given in degrees as well. */
    String amount() {
        double difference = Math.abs(gain.value() - gain.against());
        String absolute = withUnit(language.number(difference, decimals(difference, 2)), gain.criterion(), language);
        boolean angle = gain.criterion().unit().equals("°");
        if (gain.against() <= 0
                || gain.value() < 0
                || gain.percent() > (angle ? MOST_PERCENT_OF_AN_ANGLE : MOST_PERCENT)) {
            return absolute;
        }
        String share = language.percent(gain.percent() / 100, gain.percent() < 9.95 ? 1 : 0);
        return angle ? share + "\u00a0=\u00a0" + absolute : share;
    }

    /** A value in four digits, with its unit. */
    public static String figure(double value, Criterion criterion, Language language) {
        return withUnit(language.number(value, decimals(value, 4)), criterion, language);
    }

    private static String withUnit(String number, Criterion criterion, Language language) {
        return number + Phrases.unbroken(language.criterionUnit(criterion));
    }

    private static int decimals(double value, int digits) {
        return Math.max(0, Words.decimalsFor(new double[] {value}) - (Math.abs(value) < 1000 ? 4 - digits : 0));
    }
}
