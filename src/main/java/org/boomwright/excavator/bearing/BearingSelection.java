package org.boomwright.excavator.bearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boomwright.excavator.DriveLayout;
import org.boomwright.excavator.PoseFault;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * A catalogue of bearings, each judged by its largest utilisation over some spectra.
 *
 * @param verdicts from the lightest bearing to the heaviest
 */
public record BearingSelection(List<Spectrum> spectra, List<Verdict> verdicts) {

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

    /** Refuses an attachment that cannot dig anywhere, naming what removed most of its points. */
    public static BearingSelection of(List<Spectrum> spectra, List<Bearing> catalogue, LoadRule rule) {
        if (spectra.isEmpty() || catalogue.isEmpty()) {
            throw new IllegalArgumentException("A selection needs a spectrum and a bearing");
        }
        spectra.stream().map(Spectrum::name).distinct().forEach(name -> requirePoints(name, spectra));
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

    /** The result in one sentence. */
    public String statement() {
        Verdict best = best();
        String utilisation = Numbers.fixed(best.utilisation(), 3);
        return best.passes()
                ? best.bearing().id() + " is the lightest adequate bearing: "
                        + Numbers.plain(best.bearing().mass()) + " kg, utilisation " + utilisation + "."
                : "No bearing passes: the loads cross every limit curve. "
                        + best.bearing().id() + " comes nearest, with a utilisation of " + utilisation + ".";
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
                : Optional.of("This result rests on assumed limit curves (" + String.join(", ", assumed)
                        + "). They are a rule of thumb and not fit for real design: enter the maker's curves.");
    }

    private static void requirePoints(String name, List<Spectrum> spectra) {
        Map<PoseFault, Integer> dropped = new EnumMap<>(PoseFault.class);
        int total = 0;
        for (Spectrum spectrum : spectra) {
            if (spectrum.name().equals(name)) {
                if (spectrum.size() > 0) {
                    return;
                }
                spectrum.dropped().forEach((fault, count) -> dropped.merge(fault, count, Integer::sum));
                total += (int) spectrum.grid().points();
            }
        }
        Map.Entry<PoseFault, Integer> most =
                dropped.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        throw new InputException(
                name,
                "the spectrum is empty. At " + most.getValue() + " of its " + total + " points, "
                        + most.getKey().label().toLowerCase(Locale.ROOT));
    }
}
