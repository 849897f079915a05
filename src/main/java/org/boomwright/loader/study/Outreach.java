package org.boomwright.loader.study;

import static org.boomwright.loader.study.StudyValue.BROCHURE_BOOM_LENGTH;
import static org.boomwright.loader.study.StudyValue.BROCHURE_DUMP_CLEARANCE;
import static org.boomwright.loader.study.StudyValue.BROCHURE_HINGE_HEIGHT;
import static org.boomwright.loader.study.StudyValue.BROCHURE_PIVOT_HEIGHT;

import java.util.Optional;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;

/**
 * The boom and bucket with which a machine reaches a brochure's heights.
 *
 * @param edge the cutting edge, from the hinge, with the floor flat
 */
record Outreach(double hingeHeight, double dumpClearance, Vec2 edge, double pivotHeight, double boomLength) {
    /** Heights that differ by less are the same, to a brochure. */
    private static final double SAME = 0.0005;

    // As shares of the hinge height.
    private static final double PIVOT_STEP = 0.005;
    private static final double LOWEST_PIVOT = 0.4;

    private static final double STEEPEST = Math.toRadians(58);

    /** Keeps the boom's swing, and the heights of pivot and floor in proportion, as far as the brochure leaves them open. */
    static Outreach fitted(LoaderStudy study, Brochure brochure) {
        Anchors was = Anchors.of(study.values());
        double oldHinge = study.values().hingeHeight();
        double oldClearance = study.requirements().dumpHeight();
        double oldDrop = oldHinge - oldClearance;
        double asked = brochure.find(BROCHURE_HINGE_HEIGHT)
                .orElse(brochure.find(BROCHURE_DUMP_CLEARANCE).orElse(oldClearance) + oldDrop);
        double hinge = Math.abs(asked - oldHinge) < SAME ? oldHinge : asked;
        double clearance = brochure.find(BROCHURE_DUMP_CLEARANCE).orElse(hinge - oldDrop);
        double growth = hinge / oldHinge;
        Vec2 edge = Math.abs(hinge - clearance - oldDrop) < SAME
                ? was.edge()
                : edge(
                        hinge,
                        clearance,
                        -was.edge().y() * growth,
                        -study.requirements().dumpAngle());

        double pivot = brochure.find(BROCHURE_PIVOT_HEIGHT).orElse(was.pivot().y() * growth);
        if (pivot >= hinge) {
            throw new InputException(
                    BROCHURE_PIVOT_HEIGHT.path(),
                    "must be below " + BROCHURE_HINGE_HEIGHT.path() + ", which is " + millimetres(hinge));
        }
        double boom = brochure.find(BROCHURE_BOOM_LENGTH)
                .orElse(was.boomLength()
                        * (hinge - pivot)
                        / (oldHinge - was.pivot().y()));
        double span =
                Math.max(hinge - pivot, pivot + edge.y() + study.requirements().digDepth() * growth);
        if (!(boom > span)) {
            throw tooShort(brochure, boom, span);
        }
        return new Outreach(hinge, clearance, edge, pivot, boom);
    }

    /** With the pivot a step lower, so that the boom rises more steeply; empty where it would be too low or too steep. */
    Optional<Outreach> lowered() {
        double pivot = pivotHeight - PIVOT_STEP * hingeHeight;
        return pivot < LOWEST_PIVOT * hingeHeight || hingeHeight - pivot > boomLength * Math.sin(STEEPEST)
                ? Optional.empty()
                : Optional.of(new Outreach(hingeHeight, dumpClearance, edge, pivot, boomLength));
    }

    /** Dumping turns the floor's length and the hinge's height above it into the drop from hinge to edge. */
    private static Vec2 edge(double hinge, double clearance, double hingeOverFloor, double dump) {
        double floor = (hinge - clearance - hingeOverFloor * Math.cos(dump)) / Math.sin(dump);
        if (!(floor > Math.abs(hingeOverFloor)) || Double.isInfinite(floor)) {
            double highest = hinge - hingeOverFloor * Math.cos(dump) - Math.abs(hingeOverFloor) * Math.sin(dump);
            throw new InputException(
                    BROCHURE_DUMP_CLEARANCE.path(),
                    "is " + millimetres(clearance) + ", which leaves no room for a bucket below "
                            + BROCHURE_HINGE_HEIGHT.path() + ", " + millimetres(hinge) + "; it must be less than "
                            + millimetres(highest));
        }
        return new Vec2(floor, -hingeOverFloor);
    }

    private static InputException tooShort(Brochure brochure, double boom, double span) {
        String need = "must be longer than " + millimetres(span) + " to reach both digging depth and "
                + BROCHURE_HINGE_HEIGHT.path();
        return brochure.has(BROCHURE_BOOM_LENGTH)
                ? new InputException(BROCHURE_BOOM_LENGTH.path(), need + ", but is " + millimetres(boom))
                : new InputException(
                        BROCHURE_PIVOT_HEIGHT.path(),
                        "is too high for the usual swing of the boom; give " + BROCHURE_BOOM_LENGTH.path()
                                + " too, which " + need);
    }

    static String millimetres(double metres) {
        return Numbers.fixed(metres * 1e3, 0) + " mm";
    }
}
