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

    private final Verdict verdict;
    private final StringBuilder sentences = new StringBuilder();

    private Reservations(Verdict verdict) {
        this.verdict = verdict;
    }

    /** Sentences, each after a space. It computes two large spectra for each attachment. */
    static String about(Verdict verdict, List<Spectrum> spectra) {
        Reservations reservations = new Reservations(verdict);
        reservations.onTheBearing();
        reservations.onNarrowSettings(
                spectra.stream().map(Spectrum::machine).distinct().toList());
        int lost = spectra.stream().mapToInt(Standing::unsupported).sum();
        reservations.sayIf(
                lost > 0,
                "At " + Phrases.counted(lost, "point")
                        + ", which are left out, the machine tips over or cannot hold its attachment.");
        return reservations.sentences.toString();
    }

    private void onTheBearing() {
        Bearing bearing = verdict.bearing();
        LoadRule rule = verdict.mounted().rule();
        sayIf(bearing.isInvented(), "It is an invented example that nobody sells.");
        sayIf(
                !bearing.isInvented() && bearing.curve().assumed(),
                "Its limit curve is a rule of thumb, not the maker's.");
        sayIf(
                rule instanceof LoadRule.Ina ina && ina.radialFactor() <= 1,
                "The radial force does not count, since INA's radial factor is not above 1.");
        sayIf(
                Math.min(rule.moment(bearing.factors(), 1), rule.force(bearing.factors(), 1, 0)) < 1,
                "Its load factors make the loads smaller than they are.");
    }

    private void onNarrowSettings(List<Excavator> machines) {
        double worst = 0;
        boolean stands = true;
        for (Excavator machine : machines) {
            for (Heading heading : Heading.values()) {
                Spectrum spectrum = new Spectrum("", machine.unrestricted(), ALL_ROUND, heading);
                worst = Math.max(
                        worst, SpectrumPeaks.of(spectrum, verdict.mounted()).utilisation());
                stands &= Standing.unsupported(spectrum) <= spectrum.size();
            }
        }
        boolean margin = machines.stream().anyMatch(machine -> machine.work().reachMargin() > 0);
        sayIf(
                worst > 1,
                "With the force from any direction, along or across the tracks"
                        + (margin ? " and without the reach margin" : "") + ", it would fail at "
                        + Numbers.fixed(worst, 3) + ".");
        sayIf(
                !stands,
                "In a heading that is not counted, the machine tips over or cannot hold its attachment in most poses.");
    }

    private void sayIf(boolean applies, String sentence) {
        if (applies) {
            sentences.append(' ').append(sentence);
        }
    }
}
