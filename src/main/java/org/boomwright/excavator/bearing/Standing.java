package org.boomwright.excavator.bearing;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.PoseFault;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/** Refuses a machine that cannot stand or cannot dig, since its few remaining poses would pass a weak bearing. */
final class Standing {
    private Standing() {}

    static void require(List<Spectrum> spectra) {
        spectra.stream().map(Spectrum::name).distinct().forEach(name -> requirePoints(name, spectra));
        spectra.forEach(Standing::requireStanding);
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
    static int unsupported(Spectrum spectrum) {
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
