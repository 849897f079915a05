package org.boomwright.ui.kit;

import com.vaadin.flow.component.html.Div;
import org.boomwright.input.InputException;

/** A message that stays on the page. It is hidden while it has no text. */
public final class Notice extends Div {
    public Notice() {
        getElement().setAttribute("role", "status");
        setVisible(false);
    }

    public Notice(Tone tone, String text) {
        this();
        show(tone, text);
    }

    public void show(Tone tone, String text) {
        setClassName("notice " + tone.className());
        setText(text);
        setVisible(!text.isEmpty());
    }

    public void show(InputException problem) {
        show(Tone.ERROR, Problems.describe(problem));
    }

    public void clear() {
        show(Tone.NEUTRAL, "");
    }
}
