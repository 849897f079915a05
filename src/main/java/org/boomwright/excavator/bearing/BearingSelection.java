package org.boomwright.excavator.bearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boomwright.excavator.DriveLayout;
import org.boomwright.input.Numbers;

/**
 * A catalogue of bearings, each judged by its largest utilisation over some spectra.
 *
 * @param verdicts from the lightest bearing to the heaviest
 */
public record BearingSelection(List<Spectrum> spectra, List<Verdict> verdicts) {
    public static final String NOT_CHECKED =
            "Only the static limit curve is checked: not service life, bolts, teeth, impacts, the stiffness of the frames or whether it fits them.";

    private static final int MOST_NAMED = 4;

    /** One bearing's peaks in each spectrum that has valid points. */
    public record Verdict(MountedBearing mounted, List<SpectrumPeaks> peaks) {
        public Bearing bearing() {
            return mounted.bearing();
        }

        public SpectrumPeaks governing() {
            return peaks.stream()
                    .max(Comparator.comparingDouble(SpectrumPeaks::utilisation))
                    .orElseThrow();
        }

        public double utilisation() {
            return governing().utilisation();
        }

        public double maxForce() {
            return peaks.stream().mapToDouble(SpectrumPeaks::force).max().orElseThrow();
        }

        public double maxMoment() {
            return peaks.stream().mapToDouble(SpectrumPeaks::moment).max().orElseThrow();
        }

        public boolean passes() {
            return utilisation() <= 1;
        }
    }

    /** Refuses a machine that cannot stand or cannot dig. */
    public static BearingSelection of(List<Spectrum> spectra, List<Bearing> catalogue, LoadRule rule) {
        if (spectra.isEmpty() || catalogue.isEmpty()) {
            throw new IllegalArgumentException("A selection needs a spectrum and a bearing");
        }
        Standing.require(spectra);
        DriveLayout layout = spectra.get(0).machine().driveLayout();
        List<Verdict> verdicts = catalogue.stream()
                .sorted(Comparator.comparingDouble(Bearing::mass))
                .map(bearing -> new MountedBearing(bearing, layout, rule))
                .map(mounted -> new Verdict(
                        mounted,
                        spectra.stream()
                                .filter(spectrum -> spectrum.size() > 0)
                                .map(spectrum -> SpectrumPeaks.of(spectrum, mounted))
                                .toList()))
                .toList();
        return new BearingSelection(List.copyOf(spectra), verdicts);
    }

    /** The lightest bearing that passes. */
    public Optional<Verdict> recommended() {
        return verdicts.stream().filter(Verdict::passes).findFirst();
    }

    /** The recommended bearing or, if none passes, the one that comes nearest. */
    public Verdict best() {
        return recommended()
                .orElseGet(() -> verdicts.stream()
                        .min(Comparator.comparingDouble(Verdict::utilisation))
                        .orElseThrow());
    }

    public Optional<Verdict> verdict(String bearingId) {
        return verdicts.stream()
                .filter(verdict -> verdict.bearing().id().equals(bearingId))
                .findFirst();
    }

    /**
     * The bearings whose assumed curves decide the recommendation: the recommended one, and every lighter one that
     * was turned down.
     */
    public List<String> decidedByAssumedCurves() {
        int deciding =
                recommended().map(verdict -> verdicts.indexOf(verdict) + 1).orElse(verdicts.size());
        return verdicts.stream()
                .limit(deciding)
                .map(Verdict::bearing)
                .filter(bearing -> bearing.curve().assumed())
                .map(Bearing::id)
                .toList();
    }

    /** The result and what qualifies it. It computes further spectra, so ask once. */
    public String statement() {
        Verdict best = best();
        Bearing bearing = best.bearing();
        String utilisation = Numbers.fixed(best.utilisation(), 3);
        if (!best.passes()) {
            return "No bearing passes: the loads cross every limit curve. " + bearing.id()
                    + " comes nearest, with a utilisation of " + utilisation + ".";
        }
        return bearing.id() + " is the lightest adequate bearing: " + Numbers.plain(bearing.mass())
                + " kg, utilisation " + utilisation + "." + Reservations.about(best, spectra);
    }

    /** The verdict on a bearing that has just been named, without what {@link #statement} says of it already. */
    public String statementOn(Verdict verdict) {
        String utilisation = Numbers.fixed(verdict.utilisation(), 3);
        if (!verdict.passes()) {
            return "It is overloaded, at a utilisation of " + utilisation + ".";
        }
        return "Its utilisation is " + utilisation + "."
                + (verdict.equals(best()) ? "" : Reservations.about(verdict, spectra));
    }

    /** What to tell the reader when assumed curves decide the recommendation, or the verdict on one bearing. */
    public Optional<String> caveat(Verdict examined) {
        List<String> assumed = new ArrayList<>(decidedByAssumedCurves());
        if (examined.bearing().curve().assumed()
                && !assumed.contains(examined.bearing().id())) {
            assumed.add(examined.bearing().id());
        }
        return assumed.isEmpty()
                ? Optional.empty()
                : Optional.of("This result rests on assumed limit curves ("
                        + (assumed.size() > MOST_NAMED
                                ? assumed.get(assumed.size() - 1) + " and " + (assumed.size() - 1) + " others"
                                : String.join(", ", assumed))
                        + "). They are a rule of thumb and not fit for real design: enter the maker's curves.");
    }
}
