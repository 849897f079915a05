package org.boomwright.ui.guests;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import org.boomwright.ui.kit.Problems;

/** Puts a text on the clipboard. Browsers allow that only during the click itself, so it is done on their side. */
final class CopyButton extends Button {
    // The clipboard API exists only over TLS and on loopback; a server in a workshop's network may have neither.
    private static final String COPY_ON_CLICK = """
            this.onclick = async () => {
              let copied = await navigator.clipboard?.writeText($0).then(() => true, () => false);
              if (!copied) {
                const area = Object.assign(document.createElement('textarea'), {value: $0});
                this.after(area);
                area.select();
                copied = document.execCommand('copy');
                area.remove();
                this.focus();
              }
              this.dispatchEvent(new Event(copied ? 'copied' : 'copy-refused'));
            }""";

    private final String text;

    CopyButton(String caption, String text) {
        super(caption, VaadinIcon.COPY_O.create());
        this.text = text;
        getElement().addEventListener("copied", event -> {
            setIcon(VaadinIcon.CHECK.create());
            Problems.done("Copied");
        });
        getElement()
                .addEventListener(
                        "copy-refused", event -> Problems.done("The browser refused; select the link and copy it."));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        getElement().executeJs(COPY_ON_CLICK, text);
    }
}
