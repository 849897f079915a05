package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.panel.language.Language;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** A designer and a stakeholder, each in a browser of their own. */
class ReviewIT {
    private static final String NAME = "<i>Stakeholder</i> Ж";
    private static final String COMMENT = "=cmd() <img src=x onerror=alert(1)> looks light";

    @Test
    void aStakeholderWatchesAndCommentsUntilTheLinkIsRevoked() throws IOException {
        try (Browser designer = Browser.designer();
                Browser stakeholder = Browser.desktop(App.shared())) {
            String study = designer.newExample("as published");
            Invitations.experts(designer, study, "Expert Unnamed");
            stakeholder
                    .open(Invitations.stakeholders(designer, study, NAME).get(0))
                    .awaitText("Rank 1 of");
            List<String> shortList = cards(stakeholder);
            assertThat(stakeholder.text()).contains("ranks first", "Against the baseline V.001");
            watchesTheWinnerMove(stakeholder);

            stakeholder
                    .click("Comment on " + shortList.get(1))
                    .type("Your comment", COMMENT)
                    .click("Send");
            stakeholder.click("Favourite: " + shortList.get(1));

            stakeholder.click("Approve " + shortList.get(0)).click("Send");
            designer.awaitText("Signed off")
                    .click("Reply")
                    .type("Your reply", "It is, but weaker")
                    .click("Send");
            stakeholder.awaitText("It is, but weaker");
            designer.awaitText(COMMENT)
                    .awaitText("Favourite: " + shortList.get(1))
                    .screenshot("review");
            assertThat(stakeholder.text()).contains(COMMENT, NAME);
            assertThat(designer.accessibilityFindings()).isEmpty();
            assertThat(stakeholder.accessibilityFindings()).isEmpty();
            assertThat(designer.download("Comments (CSV)")).content().contains("'" + COMMENT);
            assertTextCell(designer.download("Comments (XLSX)"));
            try (PDDocument report =
                    Loader.loadPDF(stakeholder.download("Report (PDF)").toFile())) {
                assertThat(new PDFTextStripper().getText(report))
                        .contains(shortList.get(0), "Signed off", "It is, but weaker");
            }

            designer.click("Take " + shortList.get(1) + " off the short list");
            stakeholder.awaitText("Your comments on other variants");
            assertThat(cards(stakeholder)).hasSize(shortList.size() - 1).doesNotContain(shortList.get(1));

            String report = stakeholder.one("a.link-button").getDomProperty("href");
            assertThat(status(stakeholder, report)).isEqualTo(200L);
            stakeholder.click("Comment on " + shortList.get(0));
            Invitations.revoke(designer, NAME);
            stakeholder.awaitText("This link does not work");
            assertThat(stakeholder.text()).doesNotContain(shortList.get(0), "Your comment");
            assertThat(status(stakeholder, report)).isIn(403L, 404L);
        }
    }

    @Test
    void theVerdictFitsAPhonesFirstScreenInEveryLanguage() {
        try (Browser designer = Browser.designer();
                Browser phone = Browser.phone(App.shared()).resize(390, 664).still()) {
            String study = designer.newExample("Published decision");
            phone.open(Invitations.stakeholders(designer, study, "王伟", "Stakeholder B")
                    .get(0));
            for (Language language : Language.values()) {
                phone.script(
                        "document.cookie = `boomwright-language=${arguments[0]}; path=/`",
                        language.locale().getLanguage());
                phone.reload().awaitText(language.text("review.first", "V.271"));

                new ViewerCanvas(phone).awaitMachine();
                phone.screenshot("stakeholder-" + language.locale().getLanguage());

                assertThat(number(phone, "document.querySelector('.winner-motion').getBoundingClientRect().bottom"))
                        .isLessThanOrEqualTo(664);
                assertThat(number(phone, "document.documentElement.scrollWidth"))
                        .isLessThanOrEqualTo(390);
                assertThat(number(phone, "document.documentElement.scrollHeight"))
                        .isLessThan(3400);
                assertThat(phone.one("bw-machine-viewer")
                                .getShadowRoot()
                                .findElement(By.cssSelector(".play button"))
                                .getAccessibleName())
                        .isEqualTo(language.text("viewer.play"));
                assertThat(phone.accessibilityFindings()).isEmpty();
            }
        }
    }

    private static double number(Browser browser, String expression) {
        return ((Number) browser.script("return " + expression)).doubleValue();
    }

    private static void watchesTheWinnerMove(Browser stakeholder) {
        ViewerCanvas canvas = new ViewerCanvas(stakeholder);
        stakeholder.until(() ->
                (Boolean) stakeholder.script("return document.querySelector('bw-machine-viewer').playback.playing"));
        // Drawing in software takes a whole core, so two stills stand for the motion.
        ViewerCanvas.Picture start = canvas.seek(0).awaitMachine();
        canvas.seek(9).awaitChangeFrom(start);
    }

    private static void assertTextCell(Path file) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            Cell comment = workbook.getFirstSheet().read().get(1).getCell(3);
            assertThat(comment.getType()).isEqualTo(CellType.STRING);
            assertThat(comment.getText()).isEqualTo(COMMENT);
        }
    }

    private static List<String> cards(Browser stakeholder) {
        return stakeholder.all(".variant-card h3").stream()
                .map(WebElement::getText)
                .toList();
    }

    private static Object status(Browser browser, String address) {
        return browser.script("return fetch(arguments[0]).then(response => response.status)", address);
    }
}
