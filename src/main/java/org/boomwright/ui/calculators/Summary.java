package org.boomwright.ui.calculators;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Finding;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Sketch;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Stat;
import org.boomwright.ui.kit.Tone;

/** What is seen first: the headline figures, the sketch and the findings. */
final class Summary extends Panel {
    private static final int SKETCH_HEIGHT = 430;

    private final Div headlines = Stat.group();
    private final Div findings = new Div();
    private final Paragraph unchecked = Layouts.hint("");
    private final DrawingView drawing = new DrawingView();

    Summary() {
        super("");
        headlines.getElement().setAttribute("aria-live", "polite");
        findings.addClassName("calculator-findings");
        drawing.setMaxDrawingHeight(SKETCH_HEIGHT);
        add(headlines, findings, unchecked, drawing);
    }

    void show(Results results) {
        headlines.removeAll();
        results.figures().stream()
                .filter(Figure::headline)
                .forEach(figure -> headlines.add(
                        new Stat(figure.quantity().title(), Digits.headline(figure), Digits.unit(figure))));
        findings.removeAll();
        unchecked.setText("");
        for (Finding finding : results.findings()) {
            if (finding.code().equals(Finding.NOT_CHECKED)) {
                unchecked.setText(finding.message());
            } else {
                findings.add(new Notice(tone(finding.kind()), finding.message()));
            }
        }
        Sketch sketch = results.sketch();
        drawing.play(
                sketch.background(),
                sketch.frames().stream().map(Sketch.Frame::drawing).toList(),
                sketch.frames().stream().map(Sketch.Frame::caption).toList(),
                sketch.seconds());
    }

    private static Tone tone(Finding.Kind kind) {
        return switch (kind) {
            case FAIL -> Tone.ERROR;
            case PASS -> Tone.GOOD;
            case WARNING -> Tone.WARNING;
            case NOTE -> Tone.INFO;
        };
    }
}
