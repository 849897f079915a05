package org.boomwright.loader.analysis.dig;

import org.boomwright.input.InputException;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.pace.Pace;

/** With a study, all that decides a dig's result. */
public record DigPlan(Variant variant, Digging digging, Pace pace, Heap heap) {
    /** Digs are chaotic, so each is repeated in so many piles. */
    public static final int PILES = 3;

    public Loader loader(LoaderStudy study) {
        return Loader.of(study, variant.design())
                .orElseThrow(() ->
                        new InputException(variant.id(), "does not move through its working range, so it cannot dig"));
    }

    public DigPlan with(Digging other) {
        return new DigPlan(variant, other, pace, heap);
    }
}
