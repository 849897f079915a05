package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.boomwright.panel.language.Language.CHINESE;
import static org.boomwright.panel.language.Language.ENGLISH;
import static org.boomwright.panel.language.Language.GERMAN;
import static org.boomwright.panel.language.Language.SPANISH;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.panel.language.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** From mailed invitations, through two rounds on a phone, to a signed-off report. All answers are synthetic. */
class MailToSignOffIT {
    private static final int PAIRS = 15;
    private static final String STUDY = "15 t wheel loader, 2.7 m³ bucket";
    private static final String REASON = "Verschüttetes Gut kostet Zeit";

    @RegisterExtension
    final GreenMailExtension smtp = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

    @Test
    void expertsAnswerTwiceInTheirLanguagesAndAStakeholderApproves() throws Exception {
        try (App app = App.start(
                        "--spring.mail.host=127.0.0.1",
                        "--spring.mail.port=" + smtp.getSmtp().getPort(),
                        "--boomwright.mail-from=studies@example.com");
                Browser designer = Browser.desktop(app).still().createAdministrator();
                Browser phone = Browser.phone(app).resize(390, 664).still()) {
            String study = designer.newExample("15 t");
            designer.open(study + "experts");
            invite(designer, "Invite experts", "Expert A, a@example.com\nExpert C, c@example.com", "German");
            invite(designer, "Invite experts", "专家乙 <b@example.com>", "Chinese");
            String first = link("a@example.com", GERMAN, "expert.invitation");

            answerEveryPair(visit(phone, GERMAN, first), GERMAN, ".side:nth-child(1) .choice");
            phone.type(phone.one("vaadin-text-area"), REASON)
                    .until(() ->
                            designer.one("body").getDomProperty("textContent").contains(REASON));
            answerEveryPair(
                    visit(phone, CHINESE, link("b@example.com", CHINESE, "expert.invitation")),
                    CHINESE,
                    ".side:nth-child(2) .choice");
            designer.awaitText("2 of 3")
                    .click("Remind those who have not finished")
                    .awaitText("By e-mail: Expert C.")
                    .click("Send");
            answerEveryPair(
                    visit(phone, ENGLISH, link("c@example.com", GERMAN, "expert.reminder")), ENGLISH, ".even .choice");

            designer.click("Open a second round").click("Open the round").click("Send");
            visit(phone, CHINESE, link("b@example.com", CHINESE, "expert.second_round"))
                    .awaitText(CHINESE.text("team.heading"));
            assertThat(phone.text()).contains(REASON).doesNotContain("Expert A", "Expert C");
            assertThat(phone.accessibilityFindings()).isEmpty();
            phone.screenshot("second-round-zh");
            phone.click(CHINESE.text("team.done")).awaitText(CHINESE.text("summary.done"));

            // The invitation's link still works, although a newer one has been mailed.
            assertThat(link("a@example.com", GERMAN, "expert.second_round")).isNotEqualTo(first);
            visit(phone, GERMAN, first).awaitText(GERMAN.text("team.heading")).screenshot("second-round-de");
            assertThat(phone.one(".beside-team .figure").getText()).matches("\\d+,\\d\\h%");
            tap(phone, ".screen vaadin-details-summary");
            tap(phone, ".answer-list vaadin-button");
            tap(phone, ".side:nth-child(2) .choice:last-child");
            phone.click(GERMAN.text("team.done")).awaitText(GERMAN.text("summary.done"));
            designer.until(() -> roundsDiffer(designer));
            designer.screenshot("two-rounds");

            invite(designer.open(study + "review"), "Invite stakeholders", "Stakeholder A, s@example.com", "Spanish");
            String winner = visit(phone, SPANISH, link("s@example.com", SPANISH, "review.invitation"))
                    .one(".variant-card h3")
                    .getText();
            phone.click(SPANISH.text("review.approve", winner)).click(SPANISH.text("review.send"));
            phone.awaitText(SPANISH.text("review.approved", winner));

            try (PDDocument report = Loader.loadPDF(
                    designer.awaitText("Signed off").download("Report (PDF)").toFile())) {
                assertThat(new PDFTextStripper().getText(report))
                        .contains("Signed off", "Stakeholder A", "Approves " + winner);
            }
            assertThat(smtp.getReceivedMessages()).hasSize(8);
            assertThat(app.log()).doesNotContain("ERROR", first.substring(first.lastIndexOf('/')));
        }
    }

    private static void invite(Browser designer, String button, String names, String language) {
        designer.click(button)
                .type("Names", names)
                .select("Message language", language)
                .click("Invite");
        designer.awaitText("@example.com sent");
    }

    /** Waits for the mail with this subject, and takes its link. */
    private String link(String address, Language language, String letter) throws MessagingException, IOException {
        String subject = language.text("mail." + letter + ".subject", STUDY);
        MimeMessage mail = await().atMost(Duration.ofMinutes(1))
                .until(() -> find(address, subject), Optional::isPresent)
                .orElseThrow();
        return ((String) mail.getContent())
                .lines()
                .filter(line -> line.startsWith("http"))
                .findFirst()
                .orElseThrow();
    }

    private Optional<MimeMessage> find(String address, String subject) throws MessagingException {
        for (MimeMessage mail : smtp.getReceivedMessages()) {
            if (mail.getHeader("To", "").contains(address) && mail.getSubject().equals(subject)) {
                return Optional.of(mail);
            }
        }
        return Optional.empty();
    }

    /** Opens the link as someone else, whose phone is set to the language. */
    private static Browser visit(Browser phone, Language language, String link) {
        phone.driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        phone.driver.executeCdpCommand(
                "Emulation.setUserAgentOverride",
                Map.of(
                        "userAgent",
                        phone.script("return navigator.userAgent"),
                        "acceptLanguage",
                        language.locale().toLanguageTag()));
        return phone.open(link);
    }

    private static void answerEveryPair(Browser phone, Language language, String choice) {
        phone.click(language.text("welcome.onward")).click(language.text("tour.onward"));
        for (int question = 1; question <= PAIRS; question++) {
            tap(phone.awaitText(language.text("progress.question", question, PAIRS)), choice);
        }
        phone.awaitText(language.text("summary.done"));
    }

    private static void tap(Browser phone, String selector) {
        phone.until(() -> {
            WebElement target = phone.driver.findElement(By.cssSelector(selector));
            phone.script("arguments[0].scrollIntoView({block: 'center'})", target);
            target.click();
            return true;
        });
        phone.idle();
    }

    private static boolean roundsDiffer(Browser designer) {
        List<WebElement> weights =
                designer.driver.findElements(By.xpath("//table[.//th='Round 2']//tr[*='Levelling error']/*"));
        return weights.size() == 3
                && !weights.get(1).getText().equals(weights.get(2).getText());
    }
}
