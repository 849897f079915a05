package org.boomwright.excavator.bearing;

import java.util.List;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.Heading;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;

/** Why a bearing that passes may still not do: what its data and the study's settings leave out. */
final class Reservations {
    /** The usual poses, with a force direction every 5°. */
    private static final SpectrumGrid ALL_ROUND = new SpectrumGrid(30, 20, 10, 73);

    private Reservations() {}

    /** Sentences, each after a space. It computes two large spectra for each attachment. */
    static String about(Verdict verdict, List<Spectrum> spectra) {
        List<Excavator> machines =
                spectra.stream().map(Spectrum::machine).distinct().toList();
        int lost = spectra.stream().mapToInt(Standing::unsupported).sum();
        String leftOut = "At " + Phrases.counted(lost, "point")
                + ", which are left out, the machine tips over or cannot hold its attachment.";
        return onTheBearing(verdict) + onNarrowSettings(verdict.mounted(), machines) + sayIf(lost > 0, leftOut);
    }

    private static String onTheBearing(Verdict verdict) {
        Bearing bearing = verdict.bearing();
        LoadRule rule = verdict.mounted().rule();
        boolean assumed = !bearing.isInvented() && bearing.curve().assumed();
        boolean ignoresRadial = rule instanceof LoadRule.Ina ina && ina.radialFactor() <= 1;
        boolean shrinks = Math.min(rule.moment(bearing.factors(), 1), rule.force(bearing.factors(), 1, 0)) < 1;
        return sayIf(bearing.isInvented(), "It is an invented example that nobody sells.")
                + sayIf(assumed, "Its limit curve is a rule of thumb, not the maker's.")
                + sayIf(ignoresRadial, "The radial force does not count, since INA's radial factor is not above 1.")
                + sayIf(shrinks, "Its load factors make the loads smaller than they are.");
    }

    private static String onNarrowSettings(MountedBearing bearing, List<Excavator> machines) {
        double worst = 0;
        boolean stands = true;
        for (Excavator machine : machines) {
            for (Heading heading : Heading.values()) {
                Spectrum spectrum = new Spectrum("", machine.unrestricted(), ALL_ROUND, heading);
                worst = Math.max(worst, SpectrumPeaks.of(spectrum, bearing).utilisation());
                stands &= Standing.unsupported(spectrum) <= spectrum.size();
            }
        }
        boolean margin = machines.stream().anyMatch(machine -> machine.work().reachMargin() > 0);
        String fails = "With the force from any direction, along or across the tracks"
                + (margin ? " and without the reach margin" : "") + ", it would fail at " + Numbers.fixed(worst, 3)
                + ".";
        String falls =
                "In a heading that is not counted, the machine tips over or cannot hold its attachment in most poses.";
        return sayIf(worst > 1, fails) + sayIf(!stands, falls);
    }

    private static String sayIf(boolean applies, String sentence) {
        return applies ? " " + sentence : "";
    }
}
