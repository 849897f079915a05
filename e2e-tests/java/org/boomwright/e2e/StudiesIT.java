package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.boomwright.Scratch;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class StudiesIT {
    @Test
    void aStudyIsRenamedCopiedExportedDeletedAndImported() throws IOException {
        try (Browser browser = Browser.designer()) {
            String study = browser.newExample("15 t");
            browser.open("").click("Rename").type("Name", " ").click("Rename").awaitText("Name: must not be empty");
            browser.type("Name", "Утоваривач <i>é</i>").click("Rename").awaitText("Утоваривач <i>é</i>");
            browser.screenshot("studies");
            assertThat(browser.accessibilityFindings()).isEmpty();
            Path whole = browser.click("Export").download("Whole study");
            assertThat(whole.getFileName().toString()).endsWith(".boomwright");

            browser.click("Close")
                    .click("Delete")
                    .click("Cancel")
                    .awaitText("Утоваривач")
                    .click("Delete")
                    .click("Delete");
            assertThat(browser.text()).doesNotContain("Утоваривач");
            assertThat(browser.open(study + "variants").text()).contains("Page not found");

            Path broken = Files.writeString(Scratch.folder("import").resolve("broken.json"), "{\"machine\": [1,");
            browser.open("").click("Import").upload(broken).awaitText("broken.json, line 1");
            browser.upload(whole).awaitText("Imported “Утоваривач <i>é</i>”");
            browser.click("Copy")
                    .click("Copy")
                    .click("Утоваривач <i>é</i> (copy)")
                    .click("Variants")
                    .awaitText("26 of 26 variants");
        }
    }

    @Test
    void keysUndoAndAPageWaitsForItsTypistBeforeItFollows() {
        try (Browser browser = Browser.designer().still();
                Browser otherTab = Browser.designer().still()) {
            String study = browser.newExample("15 t");
            browser.type("Operating mass", "16000").awaitText("Saved.");
            browser.open(study + "machine?tab=boom").field("Boom mass").sendKeys(Keys.chord(Keys.CONTROL, "a"), "12");
            otherTab.open(study + "machine?tab=boom").type("Bucket mass", "1111");
            browser.awaitText("has been changed in another tab").screenshot("study-behind");
            new Actions(browser.driver).sendKeys("34", Keys.ENTER).perform();
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() ->
                            otherTab.field("Boom mass").getDomProperty("value").equals("1234"));
            assertThat(browser.idle().field("Bucket mass").getDomProperty("value"))
                    .isEqualTo("1111");

            browser.one("h1").click();
            new Actions(browser.driver)
                    .keyDown(Keys.CONTROL)
                    .sendKeys("z")
                    .keyUp(Keys.CONTROL)
                    .perform();
            browser.awaitText("Undone. Boom mass: 1234 kg →");

            browser.type("Boom length", "-2")
                    .click("History")
                    .awaitText("Leave without saving?")
                    .click("Leave")
                    .awaitText("Version 4: edit 3 undone by");
            browser.screenshot("history");
            assertThat(browser.accessibilityFindings()).isEmpty();
            browser.resize(390, 800).screenshot("history-phone");
        }
    }
}
