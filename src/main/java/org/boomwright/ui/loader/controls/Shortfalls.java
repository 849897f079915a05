package org.boomwright.ui.loader.controls;

import java.util.OptionalDouble;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.loader.study.StudyValue;

/** The words for an achieved figure that is worse than required. */
public final class Shortfalls {
    private Shortfalls() {}

    /** "missed", or "tolerated" if only the study's own tolerance covers it; empty if the figure is met. */
    public static String word(BrochureSheet.Row row) {
        double excess = row.deviation().orElse(0);
        boolean worse = switch (row.figure()) {
            case BROCHURE_RAISE_TIME -> excess > BrochureSheet.CLOSE_ENOUGH;
            case BROCHURE_BREAKOUT -> excess < -BrochureSheet.CLOSE_ENOUGH;
            default -> false;
        };
        return row.missed() ? "missed" : worse ? "tolerated" : "";
    }

    public static String legend(LoaderStudy study) {
        String close = Numbers.plain(100 * BrochureSheet.CLOSE_ENOUGH) + " %";
        OptionalDouble seconds = study.find(StudyValue.LIFT_TIME_TOLERANCE);
        return "Missed: worse than required by more than the tolerance, which is "
                + Numbers.significant(study.get(StudyValue.BREAKOUT_TOLERANCE) / 1e3, 3) + " kN for the breakout force"
                + (seconds.isPresent()
                        ? ", " + Numbers.significant(seconds.getAsDouble(), 3) + " s for the raise time"
                        : "")
                + " and " + close + " for the rest. Tolerated: worse by more than " + close
                + ", but within the tolerance.";
    }
}
