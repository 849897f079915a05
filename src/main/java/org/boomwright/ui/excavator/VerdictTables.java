package org.boomwright.ui.excavator;

import com.vaadin.flow.component.button.Button;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.boomwright.excavator.PoseFault;
import org.boomwright.excavator.bearing.Bearing;
import org.boomwright.excavator.bearing.BearingSelection;
import org.boomwright.excavator.bearing.BearingSelection.Verdict;
import org.boomwright.excavator.bearing.Spectrum;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** The verdict on every bearing of the catalogue, and the count of points behind it. */
final class VerdictTables {
    private VerdictTables() {}

    /** None is green, since a limit curve is only one of the checks that a bearing needs. */
    static SimpleTable bearings(BearingSelection selection, Verdict examined, Consumer<String> examine) {
        SimpleTable table = new SimpleTable(
                "Bearings from the lightest",
                List.of(
                        "Bearing",
                        "Mass (kg)",
                        "Raceway (mm)",
                        "Teeth",
                        "Equivalent force (kN)",
                        "Equivalent moment (kN·m)",
                        "Utilisation",
                        "Limit curve",
                        "Verdict"));
        for (Verdict verdict : selection.verdicts()) {
            Bearing bearing = verdict.bearing();
            Button name = Widgets.inlineButton(bearing.id(), () -> examine.accept(bearing.id()));
            name.setAriaLabel("Examine " + bearing.id());
            Badge passes = verdict.equals(selection.best())
                    ? new Badge(Tone.INFO, "Lightest adequate")
                    : new Badge(Tone.NEUTRAL, "Passes");
            table.addRow(List.of(
                            name,
                            Numbers.plain(bearing.mass()),
                            Numbers.plain(bearing.racewayDiameter() * 1e3),
                            bearing.teeth(),
                            Numbers.fixed(verdict.maxForce() / 1e3, 0),
                            Numbers.fixed(verdict.maxMoment() / 1e3, 0),
                            Numbers.fixed(verdict.utilisation(), 3),
                            bearing.curve().assumed() ? "assumed" : "maker's",
                            verdict.passes() ? passes : new Badge(Tone.ERROR, "Overloaded")))
                    .setClassName("examined", verdict.equals(examined));
        }
        return table;
    }

    static SimpleTable spectra(BearingSelection selection, Verdict examined) {
        SimpleTable table = new SimpleTable(
                "Points of each spectrum",
                List.of(
                        "Spectrum",
                        "Valid points",
                        "Not assembled",
                        "Tip too close",
                        "Tips over",
                        "Weight not held",
                        "Utilisation of " + examined.bearing().id()));
        for (Spectrum spectrum : selection.spectra()) {
            List<Object> cells = new ArrayList<>(List.of(
                    spectrum.name() + ": " + spectrum.heading().label().toLowerCase(Locale.ROOT), spectrum.size()));
            for (PoseFault fault : PoseFault.values()) {
                cells.add(spectrum.dropped().getOrDefault(fault, 0));
            }
            cells.add(examined.peaks().stream()
                    .filter(peaks -> peaks.spectrum().equals(spectrum))
                    .findAny()
                    .map(peaks -> Numbers.fixed(peaks.utilisation(), 3))
                    .orElse(Numbers.NONE));
            table.addRow(cells);
        }
        return table;
    }
}
