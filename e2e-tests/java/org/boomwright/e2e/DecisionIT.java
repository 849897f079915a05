package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class DecisionIT {
    /** Where a parallel plot's first axis stands and begins, in pixels. */
    private static final int AXIS_MARGIN = 44;

    private static final int AXIS_TOP = 62;

    private static Browser browser;
    private String page;

    @BeforeAll
    static void signIn() {
        browser = Browser.designer().still();
    }

    @AfterAll
    static void close() {
        browser.close();
    }

    @BeforeEach
    void openThePublishedDecision() {
        page = browser.newExample("Published decision") + "decision";
        browser.open(page).awaitText("V.271 ranks first");
    }

    @Test
    void explainsTheWinnerAndShowsTheEvidence() {
        assertThat(browser.text())
                .contains(
                        "The next concept is led by",
                        "Against the baseline V.001",
                        "VIKOR prefers V.095",
                        "0.9820",
                        "Pavlović")
                .doesNotContain("NaN");
        assertThat(browser.accessibilityFindings()).isEmpty();

        browser.click("Experts' weights").awaitText("Own winner");
        browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.field("Whose answers"));
        browser.select("Whose answers", "expert 4").awaitText("consistency ratio 0.013");
        assertThat(browser.accessibilityFindings()).isEmpty();

        browser.click("How firm?").awaitText("Gives way to V.028").reload().awaitText("Gives way to V.028");
        assertThat(browser.accessibilityFindings()).isEmpty();

        browser.click("Use the publication's settings")
                .awaitText("K1 Levelling error dominates")
                .awaitText("is minimised here");
    }

    @Test
    void whatIfWeightsSurviveAReloadAndChangeNothingUntilKept() {
        browser.one("#weight-0").sendKeys(Keys.END);
        browser.awaitText("V.033 ranks first")
                .reload()
                .awaitText("What-if, not saved")
                .click("Undo")
                .awaitText("V.271 ranks first");

        browser.click("Type weights")
                .type("K2 Digging force", "9000,5")
                .click("Try them")
                .awaitText("V.036 ranks first");
        browser.click("Keep these weights")
                .open(page)
                .awaitText("V.036 ranks first")
                .awaitText("weights set by hand");
        browser.click("Back to the experts' weights").awaitText("V.271 ranks first");
    }

    @Test
    void aBrushNarrowsTheGridAndChoosesTheMachines() {
        browser.open(page + "?tab=trade-offs").awaitText("Ticked variants");
        WebElement plot = plotOf(browser.one(".trade-off-lines"));
        int firstAxis = AXIS_MARGIN - plot.getRect().getWidth() / 2;
        int top = AXIS_TOP - plot.getRect().getHeight() / 2;

        // The upper third of the levelling axis holds the three variants that tilt by more than 3°.
        new Actions(browser.driver)
                .moveToElement(plot, firstAxis, top + (plot.getRect().getHeight() - AXIS_TOP) / 3)
                .clickAndHold()
                .moveToElement(plot, firstAxis, top - 10)
                .release()
                .perform();

        browser.awaitText("3 of 26 variants pass").awaitText("V.271 beats V.135");
        browser.click("Make these the short list").awaitText("Stakeholders now see V.135 and V.001");
        assertThat(browser.accessibilityFindings()).isEmpty();
    }

    @Test
    void markupInAVariantsNameStaysTextOnThePageAndInTooltips() throws IOException {
        String name = "<img src=x> Ђč";
        Path exported = browser.open("").click("Export").download("Whole study");
        browser.open("")
                .click("Import")
                .upload(renamed(exported, "V.271", name))
                .awaitText("Imported");
        browser.click("Decision").awaitText(name + " ranks first");
        WebElement chart = browser.one(".verdict bw-chart");

        String tooltip = browser.until(() -> {
            new Actions(browser.driver)
                    .moveToElement(plotOf(chart), 50, -40)
                    .moveByOffset(5, 0)
                    .perform();
            return chart.getShadowRoot().findElement(By.cssSelector(".reading")).getDomProperty("textContent");
        });

        assertThat(tooltip).contains("For " + name);
        assertThat(chart.getShadowRoot().findElements(By.cssSelector("img"))).isEmpty();
        assertThat(browser.all("main img")).isEmpty();
    }

    private static WebElement plotOf(WebElement chart) {
        browser.script("arguments[0].scrollIntoView({block: 'center'})", chart);
        browser.until(() -> chart.getShadowRoot().findElement(By.cssSelector("canvas")));
        return chart.getShadowRoot().findElement(By.cssSelector(".plot"));
    }

    private static Path renamed(Path study, String from, String to) throws IOException {
        Path copy = study.resolveSibling("renamed.boomwright");
        try (ZipFile in = new ZipFile(study.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry : in.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.getInputStream(entry).readAllBytes(), UTF_8)
                        .replace(from, to)
                        .getBytes(UTF_8));
            }
        }
        return copy;
    }
}
