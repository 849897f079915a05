package org.boomwright.ui.calculators;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Finding;
import org.boomwright.calculators.Quantity;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Sketch;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** What is seen first: what fails, the headline figures, the other findings and the sketch. */
final class Summary extends Panel {
    private static final int SKETCH_HEIGHT = 430;

    private final Div headlines = Stat.group();
    private final Div failures = Widgets.div("calculator-findings");
    private final Div findings = Widgets.div("calculator-findings");
    private final Paragraph unchecked = Layouts.hint("");
    private final DrawingView drawing = new DrawingView();

    Summary() {
        super("");
        headlines.getElement().setAttribute("aria-live", "polite");

        drawing.setMaxDrawingHeight(SKETCH_HEIGHT);
        add(failures, headlines, findings, unchecked, drawing);
    }

    void show(Results results) {
        headlines.removeAll();
        results.figures().stream()
                .filter(Figure::headline)
                .forEach(figure -> headlines.add(
                        new Stat(title(figure.quantity()), Digits.headline(figure), Digits.unit(figure))));
        failures.removeAll();
        findings.removeAll();
        unchecked.setText("");
        boolean fails = results.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.FAIL);
        for (Finding finding : results.findings()) {
            if (finding.code().equals(Finding.NOT_CHECKED)) {
                unchecked.setText(finding.message());
            } else {
                (finding.kind() == Finding.Kind.FAIL ? failures : findings)
                        .add(new Notice(tone(finding.kind(), fails), finding.message()));
            }
        }
        Sketch sketch = results.sketch();
        drawing.play(
                sketch.background(),
                sketch.frames().stream().map(Sketch.Frame::drawing).toList(),
                sketch.frames().stream().map(Sketch.Frame::caption).toList(),
                sketch.seconds());
    }

    /** The symbol does not wrap to a line of its own. */
    private static String title(Quantity quantity) {
        return quantity.symbol().isEmpty() ? quantity.label() : quantity.label() + "\u00a0" + quantity.symbol();
    }

    /** A design that fails one check shows no green for another. */
    private static Tone tone(Finding.Kind kind, boolean fails) {
        return switch (kind) {
            case FAIL -> Tone.ERROR;
            case PASS -> fails ? Tone.NEUTRAL : Tone.GOOD;
            case WARNING -> Tone.WARNING;
            case NOTE -> Tone.INFO;
        };
    }
}
