package org.boomwright.excavator.bearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.boomwright.excavator.DriveLayout;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.PoseFault;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * A catalogue of bearings, each judged by its largest utilisation over some spectra.
 *
 * @param verdicts from the lightest bearing to the heaviest
 */
public record BearingSelection(List<Spectrum> spectra, List<Verdict> verdicts) {
    public static final String NOT_CHECKED =
            "Only the static limit curve is checked: not service life, bolts, teeth, impacts or the stiffness of the frames.";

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

    /** Refuses a machine that cannot stand or cannot dig, since its few remaining poses would pass a weak bearing. */
    public static BearingSelection of(List<Spectrum> spectra, List<Bearing> catalogue, LoadRule rule) {
        if (spectra.isEmpty() || catalogue.isEmpty()) {
            throw new IllegalArgumentException("A selection needs a spectrum and a bearing");
        }
        spectra.stream().map(Spectrum::name).distinct().forEach(name -> requirePoints(name, spectra));
        spectra.forEach(BearingSelection::requireStanding);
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
        List<String> sentences = new ArrayList<>();
        sentences.add(bearing.id() + " is the lightest adequate bearing: " + Numbers.plain(bearing.mass())
                + " kg, utilisation " + utilisation + ".");
        if (bearing.isInvented()) {
            sentences.add("It is an invented example that nobody sells.");
        } else if (bearing.curve().assumed()) {
            sentences.add("Its limit curve is a rule of thumb, not the maker's.");
        }
        double allRound = allRoundUtilisation(best);
        if (allRound > 1) {
            sentences.add("With the force from any direction, along or across the tracks, it would fail at "
                    + Numbers.fixed(allRound, 3) + ".");
        }
        int lost = spectra.stream().mapToInt(BearingSelection::unsupported).sum();
        if (lost > 0) {
            sentences.add(
                    "At " + lost + " points, which are left out, the machine tips over or cannot hold its attachment.");
        }
        return String.join(" ", sentences);
    }

    /** The largest utilisation of a bearing if nothing narrows the force directions or the headings. */
    public double allRoundUtilisation(Verdict verdict) {
        return spectra.stream()
                .map(Spectrum::machine)
                .distinct()
                .flatMap(machine -> Arrays.stream(Heading.values()).map(heading -> Spectrum.allRound(machine, heading)))
                .mapToDouble(spectrum ->
                        SpectrumPeaks.of(spectrum, verdict.mounted()).utilisation())
                .reduce(verdict.utilisation(), Math::max);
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

    private static void requireStanding(Spectrum spectrum) {
        Excavator machine = spectrum.machine();
        requireHeavierThanBoom("platform.mass_kg", machine.platform().mass(), machine);
        requireHeavierThanBoom("undercarriage.mass_kg", machine.undercarriage().mass(), machine);
        int lost = unsupported(spectrum);
        if (lost > spectrum.size()) {
            boolean tips = 2 * spectrum.dropped().getOrDefault(PoseFault.TIPS_OVER, 0) >= lost;
            throw new InputException(
                    spectrum.name(),
                    spectrum.heading().label().toLowerCase(Locale.ROOT) + ", the machine "
                            + (tips ? "tips over" : "cannot hold its attachment")
                            + " in " + Numbers.fixed(100.0 * lost / (lost + spectrum.size()), 0)
                            + " % of its poses without any digging force; check "
                            + (tips
                                    ? "the masses, their centres and the tipping edges"
                                    : "the pressure, the cylinders and the masses"));
        }
    }

    /** A base that is a thousand times too light may still stand, and then limits the digging force to too little. */
    private static void requireHeavierThanBoom(String place, double mass, Excavator machine) {
        if (mass < machine.boom().mass()) {
            throw new InputException(
                    place,
                    "is " + Numbers.plain(mass) + " kg, less than the boom's "
                            + Numbers.plain(machine.boom().mass()) + " kg; give both in kilograms");
        }
    }

    /** The points at which the machine's own weights are too much for it. */
    private static int unsupported(Spectrum spectrum) {
        return spectrum.dropped().getOrDefault(PoseFault.TIPS_OVER, 0)
                + spectrum.dropped().getOrDefault(PoseFault.CANNOT_HOLD, 0);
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
