package org.boomwright.excavator.bearing;

/**
 * The worst that one spectrum does to one bearing.
 *
 * @param governingPoint the point of the largest utilisation
 * @param momentPoint the point of the largest equivalent moment
 */
public record SpectrumPeaks(
        Spectrum spectrum, double force, double moment, double utilisation, int governingPoint, int momentPoint) {

    /** Of a spectrum that is not empty. */
    static SpectrumPeaks of(Spectrum spectrum, MountedBearing bearing) {
        double force = 0;
        double moment = 0;
        double utilisation = 0;
        int governingPoint = 0;
        int momentPoint = 0;
        for (int point = 0; point < spectrum.size(); point++) {
            BearingLoads loads = spectrum.loads(point, bearing);
            force = Math.max(force, loads.equivalentForce());
            if (loads.equivalentMoment() > moment) {
                moment = loads.equivalentMoment();
                momentPoint = point;
            }
            if (loads.utilisation() > utilisation) {
                utilisation = loads.utilisation();
                governingPoint = point;
            }
        }
        return new SpectrumPeaks(spectrum, force, moment, utilisation, governingPoint, momentPoint);
    }
}
