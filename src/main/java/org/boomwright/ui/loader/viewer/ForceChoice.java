package org.boomwright.ui.loader.viewer;

import org.boomwright.geometry.Angles;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.plots.Spectra;

/** What the force heatmaps show. The direction is θw, in radians from the line O4–Ow. */
record ForceChoice(double direction, Spectra.Colouring colouring, Spectra.Layout layout) {
    /** The possible force in the direction of the study's standard dig. */
    static ForceChoice usual(LoaderStudy study) {
        return new ForceChoice(
                Angles.positive(study.criteria().cycle().forceDirection()),
                Spectra.Colouring.FORCE,
                Spectra.Layout.POSITION);
    }
}
