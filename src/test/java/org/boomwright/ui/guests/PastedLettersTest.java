package org.boomwright.ui.guests;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.TextArea;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.boomwright.server.ViewTest;
import org.junit.jupiter.api.Test;
import org.springframework.mail.javamail.JavaMailSender;

/** A server without mail settings. */
class PastedLettersTest extends ViewTest {
    private static final int QUIET_ZONE = 4;

    @Test
    void theDesignerGetsAMessageAndAQrCodeAndAReminderKeepsTheFirstLink() throws Exception {
        assertThat(services.getBeanNamesForType(JavaMailSender.class)).isEmpty();
        open(newExample("15 t") + "experts");
        click("Invite experts");
        type("Names", "Expert A & B, a@example.com");
        select("Message language", "Spanish");
        click("Create links");
        click("Message and QR code for Expert A & B");
        String invitation = _get(TextArea.class, area -> area.withPredicate(TextArea::isReadOnly))
                .getValue();
        String first = linkIn(invitation);
        assertThat(invitation).startsWith("Hola, Expert A & B:");
        assertThat(scan(download("QR code"))).isEqualTo(first);
        assertThat(URI.create(_get(Anchor.class, link -> link.withText("Open in my mail program"))
                                .getHref())
                        .getSchemeSpecificPart())
                .startsWith("a@example.com?subject=Invitación")
                .endsWith(invitation.replace("\n", "\r\n"));
        click("Close");
        click("Close");

        GuestMenu.choose("Expert A & B", "Remind");
        assertThat(text()).contains("Recordatorio").doesNotContain(first);
        String second = linkIn(text());
        click("Close");

        for (String link : List.of(first, second)) {
            open(link.substring(link.indexOf("expert/")));
            assertThat(text()).contains("Weighing the criteria");
        }
    }

    static String linkIn(String text) {
        return Pattern.compile("http\\S+/(expert|review)/[\\w-]{32}")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static String scan(byte[] picture) throws Exception {
        String svg = new String(picture, UTF_8);
        int side = Integer.parseInt(svg.replaceFirst("(?s).*viewBox=\"0 0 (\\d+).*", "$1"));
        BitMatrix modules = new BitMatrix(side - 2 * QUIET_ZONE);
        Pattern.compile("M(\\d+) (\\d+)")
                .matcher(svg)
                .results()
                .forEach(dark -> modules.set(
                        Integer.parseInt(dark.group(1)) - QUIET_ZONE, Integer.parseInt(dark.group(2)) - QUIET_ZONE));
        return new Decoder().decode(modules).getText();
    }
}
