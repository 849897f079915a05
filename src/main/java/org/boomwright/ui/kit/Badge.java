package org.boomwright.ui.kit;

import com.vaadin.flow.component.html.Span;

/** A word or two on a state or an origin, such as "Published" or "Out of date". */
public final class Badge extends Span {
    public Badge(Tone tone, String text) {
        super(text);
        addClassNames("badge", tone.className());
    }
}
