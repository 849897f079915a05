package org.boomwright.excavator;

/** How the ratio between the pinion and the platform follows from their teeth. */
public enum RingRatio {
    /** Ring teeth over pinion teeth: right for a gearbox that rides on the platform. */
    RELATIVE,
    /** The pinion's speed against the ground, which the publication's figures use. */
    PUBLISHED;

    public double of(int ringTeeth, int pinionTeeth, boolean internalGear) {
        double ratio = (double) ringTeeth / pinionTeeth;
        return this == RELATIVE ? ratio : ratio + (internalGear ? -1 : 1);
    }
}
