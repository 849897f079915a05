package org.boomwright.calculators.gripper;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.boomwright.geometry.Vec2;

/**
 * A central slider-crank whose rod carries the jaw point C on an extension. Lengths are in crank lengths; the crank
 * turns about the origin and the slider runs on the x axis.
 *
 * @param pastSlider whether the rod is extended past the slider B rather than past the crank pin A
 * @param halfAngle half of the crank's working range
 */
record SliderCrank(boolean pastSlider, double rod, double extension, double halfAngle) {
    /**
     * The widest range in which the speed ratio stays within 1 ± {@code band}, with the rod that puts the ends and the
     * middle of the path on one line.
     */
    static SliderCrank synthesised(double band) {
        double ratio = 1 + band;
        double halfAngle = Math.acos((1 - band) / ratio);
        double sag = (1 - Math.cos(halfAngle)) / (1 + ratio);
        double rod = (Math.pow(Math.sin(halfAngle), 2) + sag * sag) / (2 * sag);
        return new SliderCrank(true, rod, ratio * rod, halfAngle);
    }

    double middleAngle() {
        return pastSlider ? Math.PI : 0;
    }

    double firstAngle() {
        return middleAngle() - halfAngle;
    }

    double lastAngle() {
        return middleAngle() + halfAngle;
    }

    Vec2 slider(double crankAngle) {
        return new Vec2(Math.cos(crankAngle) + Math.sqrt(rod * rod - Math.pow(Math.sin(crankAngle), 2)), 0);
    }

    Vec2 jaw(double crankAngle) {
        Vec2 crankPin = Vec2.unit(crankAngle);
        Vec2 slider = slider(crankAngle);
        Vec2 along = slider.minus(crankPin).times(extension / rod);
        return pastSlider ? slider.plus(along) : crankPin.minus(along);
    }

    /** Jaw speed over crank-pin speed. */
    double speedRatio(double crankAngle) {
        return highestSpeedRatio() * Math.abs(Math.cos(crankAngle));
    }

    double highestSpeedRatio() {
        return extension / rod + (pastSlider ? 0 : 1);
    }

    double lowestSpeedRatio() {
        return speedRatio(halfAngle);
    }

    double pressureAngle(double crankAngle) {
        return Math.asin(Math.abs(Math.sin(crankAngle)) / rod);
    }

    double stroke() {
        return 2 * highestSpeedRatio() * Math.sin(halfAngle);
    }

    /** The jaw's x has its extremes in the middle, at the ends, or at the one stationary point between. */
    DoubleSummaryStatistics jawX() {
        double lever = extension / rod + (pastSlider ? 1 : 0);
        double cosine = lever > 1 ? Math.sqrt((rod * rod - 1) / (lever * lever - 1)) : 1;
        double stationary = Math.min(halfAngle, Math.acos(Math.min(1, cosine)));
        return DoubleStream.of(0, stationary, halfAngle)
                .map(offset -> jaw(middleAngle() + offset).x())
                .summaryStatistics();
    }

    /** The width of the strip that holds the path. */
    double straightness() {
        DoubleSummaryStatistics x = jawX();
        return x.getMax() - x.getMin();
    }
}
