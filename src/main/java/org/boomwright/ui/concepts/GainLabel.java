package org.boomwright.ui.concepts;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import org.boomwright.decision.concepts.Gain;

/** Small print under a figure: how it stands against the baseline. */
@StyleSheet("context://styles/concepts.css")
public final class GainLabel extends Div {
    /** The suffix, such as " against V.001", follows only a gain that exists. */
    public GainLabel(Gain gain, String suffix) {
        String words = gain.inWords();
        setText(words.isEmpty() ? "" : words + suffix);
        setClassName(classes(gain));
    }

    /** For a grid, whose cells hold no components. */
    public static String classes(Gain gain) {
        return gain.isBetter() ? "gain better" : gain.isWorse() ? "gain worse" : "gain";
    }
}
