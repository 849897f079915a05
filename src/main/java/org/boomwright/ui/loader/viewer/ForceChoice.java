package org.boomwright.ui.loader.viewer;

import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Spectra;

/** What the force heatmaps show. The direction is θw, in radians from the line O4–Ow. */
record ForceChoice(double direction, Spectra.Colouring colouring, Spectra.Layout layout) {
    /** The possible force in the direction of the study's standard dig. */
    static ForceChoice usual(LoaderStudy study) {
        double direction = study.criteria().cycle().forceDirection();
        double turn = 2 * Math.PI;
        return new ForceChoice(
                direction - turn * Math.floor(direction / turn), Spectra.Colouring.FORCE, Spectra.Layout.POSITION);
    }
}
