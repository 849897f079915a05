package org.boomwright.panel.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boomwright.panel.Guest;
import org.boomwright.panel.language.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mock.env.MockEnvironment;

class MailServerTest {
    private static final String LINK = "https://boomwright.example/expert/a-token";

    @RegisterExtension
    static final GreenMailExtension SMTP = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "专家甲",
                "Стручњак \"Ђ\", <b@example.com>",
                "A\r\nBcc: b@example.com",
                "{0} it's <b>",
                "=?utf-8?q?Boss?="
            })
    void namesStayTextInHeadersAndBody(String name) throws Exception {
        assertThat(server(SMTP.getSmtp().getPort())
                        .send(List.of(letter(name, Contact.NONE.language(), "expert", Occasion.INVITATION))))
                .isEmpty();

        String shown = name.replace("\r\n", " ");
        assertThat(SMTP.getReceivedMessages()).hasSize(1);
        MimeMessage mail = SMTP.getReceivedMessages()[0];
        assertThat(mail.getAllRecipients()).hasSize(1);
        InternetAddress receiver = (InternetAddress) mail.getAllRecipients()[0];
        assertThat(receiver.getAddress()).isEqualTo("a@example.com");
        assertThat(receiver.getPersonal()).isEqualTo(name.startsWith("=?") ? null : shown);
        assertThat(mail.getSubject()).contains(shown);
        assertThat(mail.getContentType()).isEqualTo("text/plain; charset=UTF-8");
        assertThat((String) mail.getContent())
                .startsWith("Hello " + shown + ",")
                .contains("\r\n" + LINK + "\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "expert, INVITATION",
        "expert, REMINDER",
        "expert, SECOND_ROUND",
        "review, INVITATION",
        "review, REMINDER"
    })
    void everyLetterIsWrittenInEveryLanguage(String route, Occasion occasion) {
        List<Letter> letters = Stream.of(Language.values())
                .map(language -> letter("Name", language, route, occasion))
                .toList();
        assertThat(letters)
                .extracting(Letter::subject)
                .doesNotHaveDuplicates()
                .allMatch(subject -> subject.contains("Name"));
        assertThat(letters)
                .allSatisfy(letter -> assertThat(letter.text())
                        .contains("Name", LINK, "2031", "A note")
                        .doesNotContain("{", "mail."));
    }

    @Test
    void aServerThatSaysNothingFailsEveryLetterWithAReason() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<Letter, String> failures = server(silent.getLocalPort())
                    .send(Stream.of("A", "B")
                            .map(name -> letter(name, Contact.NONE.language(), "expert", Occasion.REMINDER))
                            .toList());
            assertThat(failures.values()).hasSize(2).allMatch(reason -> reason.contains("could not be reached"));
        }
    }

    @Test
    void anEmptyHostIsNoServerAndAHostNeedsASender() {
        assertThat(server(new JavaMailSenderImpl(), " ", "").isSet()).isFalse();
        assertThatThrownBy(() -> server(new JavaMailSenderImpl(), "127.0.0.1", ""))
                .hasMessageStartingWith("boomwright.mail-from: is needed");
    }

    private static MailServer server(int port) {
        JavaMailSenderImpl sender = new JavaMailSenderImpl();
        sender.setHost("127.0.0.1");
        sender.setPort(port);
        sender.getJavaMailProperties()
                .put("mail.smtp.timeout", port == SMTP.getSmtp().getPort() ? "60000" : "100");
        return server(sender, "127.0.0.1", "studies@example.com");
    }

    private static MailServer server(JavaMailSender sender, String host, String from) {
        return new MailServer(
                new StaticListableBeanFactory(Map.of("sender", sender)).getBeanProvider(JavaMailSender.class),
                new MockEnvironment()
                        .withProperty("spring.mail.host", host)
                        .withProperty("boomwright.mail-from", from));
    }

    /** The study has the guest's name, so that one name tries both places. */
    private static Letter letter(String name, Language language, String route, Occasion occasion) {
        Guest guest = new Guest(
                "id",
                "study",
                name,
                true,
                Instant.parse("2031-06-15T12:00:00Z"),
                null,
                new Contact("a@example.com", language),
                null);
        return new Letter(guest, route, occasion, name, "A note", LINK);
    }
}
