package org.boomwright.ui.panel.interview;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Says whether the last answer is stored. The server cannot report an answer that never reached it, so
 * {@code scripts/unsent-answer.js} holds each one from the tap until it is {@link #received}, and sends it again after a reload.
 */
final class SaveStatus extends Div {
    private final Div saved = Widgets.div("saved");
    private final Div refused = Widgets.div("not-saved");
    private final Element unsent = new Element("bw-unsent-answer");

    SaveStatus(String sheet, Language language) {
        saved.getElement().setAttribute("role", "status");
        refused.getElement().setAttribute("role", "alert");
        unsent.setAttribute("role", "alert")
                .setAttribute("class", "not-saved")
                .setAttribute("sheet", sheet)
                .setAttribute("waiting", language.text("save.waiting"))
                .setAttribute("lost", language.text("save.lost"));
        add(saved, refused);
        getElement().appendChild(unsent);
    }

    /** Marks a control that saves. After a reload, the control with the same mark is used again; an empty mark never is. */
    static <T extends Component> T saving(String mark, T control) {
        control.getElement().setAttribute("data-answer", mark);
        return control;
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJavaScript("context://scripts/unsent-answer.js");
    }

    /** With the text that was typed, or null after a tap. */
    void received(@Nullable String text) {
        unsent.executeJs("this.received?.($0)", text);
    }

    void showSaved(String words) {
        saved.setText(words);
        refused.setText("");
    }

    void showRefused(String words) {
        saved.setText("");
        refused.setText(words);
    }

    void clear() {
        showSaved("");
    }
}
