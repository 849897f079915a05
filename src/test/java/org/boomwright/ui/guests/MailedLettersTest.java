package org.boomwright.ui.guests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.boomwright.ui.guests.PastedLettersTest.linkIn;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.internet.MimeMessage;
import org.boomwright.server.ViewTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.actuate.health.HealthEndpoint;
import org.springframework.boot.actuate.health.Status;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** A server whose operator has set a mail server that asks for a password. */
class MailedLettersTest extends ViewTest {
    private static final GreenMail SMTP = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    private static final String SENDER = "studies@example.com";
    private static final String SMTP_PASSWORD = "synthetic";

    @DynamicPropertySource
    static void mailSettings(DynamicPropertyRegistry settings) {
        SMTP.start();
        settings.add("spring.mail.host", () -> "127.0.0.1");
        settings.add("spring.mail.port", () -> SMTP.getSmtp().getPort());
        settings.add("spring.mail.username", () -> SENDER);
        settings.add("spring.mail.password", () -> SMTP_PASSWORD);
        settings.add("boomwright.mail-from", () -> SENDER);
        settings.add("boomwright.public-url", () -> "https://boomwright.example");
    }

    @BeforeEach
    void emptyTheMailboxes() throws Exception {
        SMTP.purgeEmailFromAllMailboxes();
        SMTP.setUser(SENDER, SMTP_PASSWORD);
    }

    @AfterAll
    static void stopTheMailServer() {
        SMTP.stop();
    }

    @Test
    void anInvitationAndAReminderAreMailedAndBothLinksWork() throws Exception {
        open(newExample("15 t") + "experts");
        click("Invite experts");
        type("Names", "Expert A <a@example.com>\nExpert B b@example");
        select("Message language", "German");
        type("Your message", "Danke!");
        click("Invite");
        assertThat(text()).contains("Names, line 2");
        type("Names", "Expert A <a@example.com>\nExpert B");
        click("Invite");
        assertThat(text()).contains("Copy now").containsOnlyOnce("https://boomwright.example/expert/");
        click("Close");
        awaitText("Invitation to a@example.com sent");

        GuestMenu.choose("Expert A", "Remind");
        click("Send");
        awaitText("Reminder to a@example.com sent");

        MimeMessage[] mails = SMTP.getReceivedMessages();
        assertThat(mails)
                .extracting(mail -> mail.getSubject().replaceFirst(":.*", ""))
                .containsExactly("Einladung", "Erinnerung");
        assertThat((String) mails[0].getContent()).contains("Guten Tag Expert A", "Danke!");
        for (MimeMessage mail : mails) {
            open(linkIn((String) mail.getContent()).substring("https://boomwright.example/".length()));
            assertThat(text()).contains("Weighing the criteria");
        }
    }

    @Test
    void failedMailsAreShownAndSentAgainTogether() throws Exception {
        SMTP.setUser(SENDER, "another password");
        open(newExample("15 t") + "review");
        click("Invite stakeholders");
        type("Names", "Stakeholder A, a@example.com\nStakeholder B, b@example.com");
        type("Your message", "By Friday, please.");
        click("Invite");
        awaitText("Invitation not sent. The mail server refused the user name or the password.");
        await().pollInSameThread().until(() -> !text().contains("is being sent"));
        assertThat(SMTP.getReceivedMessages()).isEmpty();
        assertThat(services.getBean(HealthEndpoint.class).health().getStatus()).isEqualTo(Status.UP);

        SMTP.setUser(SENDER, SMTP_PASSWORD);
        click("Send again to Stakeholder B");
        click("Send");
        awaitText("Invitation to a@example.com sent");
        awaitText("Invitation to b@example.com sent");

        assertThat(SMTP.getReceivedMessages()).hasSize(2).allSatisfy(mail -> {
            assertThat((String) mail.getContent()).contains("By Friday, please.");
            open(linkIn((String) mail.getContent()).substring("https://boomwright.example/".length()));
            assertThat(text()).doesNotContain("This link does not work");
        });
    }
}
