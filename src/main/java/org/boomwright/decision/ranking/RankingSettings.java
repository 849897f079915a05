package org.boomwright.decision.ranking;

import org.boomwright.input.Require;

/**
 * The choices that ranking leaves open.
 *
 * @param method the one that decides
 * @param vikorBalance VIKOR's v: 1 looks only at the total shortfall, 0 only at the worst one
 * @param seed starts the random draws of rank acceptability, so that they can be repeated
 */
public record RankingSettings(RankingMethod method, Normalisation topsisNormalisation, double vikorBalance, long seed) {
    public static final RankingSettings DEFAULT = new RankingSettings(RankingMethod.SUM, Normalisation.UTILITY, 0.5, 1);

    public RankingSettings {
        Require.between("VIKOR's v", vikorBalance, 0, 1);
    }

    public RankingSettings with(RankingMethod other) {
        return new RankingSettings(other, topsisNormalisation, vikorBalance, seed);
    }

    public RankingSettings with(Normalisation forTopsis) {
        return new RankingSettings(method, forTopsis, vikorBalance, seed);
    }

    /** The normalisation that the deciding method works on. */
    public Normalisation normalisation() {
        return switch (method) {
            case SUM -> Normalisation.UTILITY;
            case TOPSIS -> topsisNormalisation;
            case VIKOR -> Normalisation.MINMAX;
        };
    }
}
