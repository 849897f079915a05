package org.boomwright.ui.guests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boomwright.panel.mail.Letter;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.springframework.web.util.UriUtils;

/** Shows letters that the designer passes on by hand: as a link, as a message to paste, and as a QR code. */
final class LetterDialogs {
    private static final Pattern ON_THIS_COMPUTER =
            Pattern.compile("^https?://(localhost|127\\.0\\.0\\.1|\\[::1])[:/]");

    private LetterDialogs() {}

    static void showLinks(List<Letter> letters) {
        Div body = Layouts.stack(new Notice(
                Tone.INFO,
                "Copy now: links are not stored, so they cannot be shown again. You can make another at any time."));
        for (Letter letter : letters) {
            String name = letter.guest().name();
            TextField link = new TextField(name);
            link.setValue(letter.link());
            link.setReadOnly(true);
            link.setAutoselect(true);
            CopyButton copy = new CopyButton("Copy", letter.link());
            copy.setAriaLabel("Copy the link of " + name);
            Button message = Buttons.plain(VaadinIcon.QRCODE, "Message", () -> showMessage(letter));
            message.setAriaLabel("Message and QR code for " + name);
            body.add(Widgets.div("personal-link", link, copy, message));
        }
        body.add(reach(letters.get(0).link()));
        body.addClassName("personal-links");
        Dialog dialog = open(letters.size() == 1 ? "Personal link" : "Personal links", body);
        if (letters.size() > 1) {
            String all = letters.stream()
                    .map(letter -> letter.link() + "\t" + letter.guest().name())
                    .collect(Collectors.joining("\n"));
            dialog.getFooter().addComponentAsFirst(new CopyButton("Copy all", all));
        }
    }

    static void showMessage(Letter letter) {
        String name = letter.guest().name();
        TextArea message = new TextArea(letter.subject());
        message.setValue(letter.text());
        message.setReadOnly(true);
        message.getElement()
                .setAttribute("lang", letter.guest().contact().language().tag());
        Anchor compose = new Anchor(mailto(letter), "Open in my mail program");
        compose.addClassName("link-button");
        Div body = Widgets.div(
                "letter",
                Layouts.stack(message, Layouts.row(new CopyButton("Copy the message", letter.text()), compose)),
                Layouts.stack(
                        new QrCode(letter.link(), "QR code of the link of " + name),
                        new Download("QR code", name + " QR code.svg", () -> QrCode.svg(letter.link()))));
        open(letter.occasion().title() + " for " + name, Layouts.stack(body, reach(letter.link())));
    }

    /** A warning that stays hidden if others can reach the address. */
    static Notice reach(String address) {
        return new Notice(
                Tone.WARNING,
                ON_THIS_COMPUTER.matcher(address).find()
                        ? "Links work on this computer only. For others to reach it, the server needs a public address: the setting boomwright.public-url."
                        : "");
    }

    private static Dialog open(String title, Div body) {
        Dialog dialog = Dialogs.show(title, body);
        dialog.setWidth("50rem");
        dialog.setCloseOnOutsideClick(false);
        return dialog;
    }

    private static String mailto(Letter letter) {
        return "mailto:"
                + UriUtils.encode(letter.guest().contact().address(), UTF_8).replace("%40", "@")
                + "?subject=" + UriUtils.encode(letter.subject(), UTF_8)
                + "&body=" + UriUtils.encode(letter.text().replace("\n", "\r\n"), UTF_8);
    }
}
