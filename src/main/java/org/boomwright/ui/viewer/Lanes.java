package org.boomwright.ui.viewer;

import org.boomwright.loader.Machine;
import org.boomwright.loader.mechanism.Bar;
import org.boomwright.loader.mechanism.Lever;
import org.boomwright.loader.mechanism.LinkageType;

/**
 * Where a loader's parts lie across the machine, as distances from its middle. The clearances know only the three lanes,
 * so all widths are assumed.
 *
 * @param plate the thickness of a lever's plate, in which the other widths are measured
 * @param arm the middle of a boom arm
 * @param lever the middle of each of a lever's two plates, which have the cylinders between them
 */
record Lanes(LinkageType type, double plate, double arm, double lever) {
    static Lanes of(Machine machine, LinkageType type, double barrelRadius) {
        double plate = 0.018 * machine.boom().length();
        return new Lanes(
                type,
                plate,
                0.74 * LoaderChassis.innerHalfWidth(machine),
                machine.bucketCylinders() * barrelRadius + 0.6 * plate);
    }

    /** Two bars on the same side of a lever cross in the side view, so one becomes a pair of straps outside it. */
    boolean isOutside(Bar bar) {
        int towardsCylinder = Integer.signum(type.cylinder().index() - bar.index());
        if (towardsCylinder == 0) {
            return false;
        }
        Bar neighbour = type.bars().get(bar.index() + towardsCylinder);
        Lever between = type.levers().get(Math.min(bar.index(), neighbour.index()));
        return !between.reverses() && !isOutside(neighbour);
    }

    /** The middle of a strap, and of a lug that carries a lever. */
    double outside() {
        return lever + 1.1 * plate;
    }

    /** The middle of each of the two lugs by which the frame or the tool holds a bar. */
    double lugs(Bar bar) {
        return isOutside(bar) ? outside() + plate : lever;
    }

    /** Where the centre lane ends. */
    double centre() {
        return outside() + 1.5 * plate;
    }
}
