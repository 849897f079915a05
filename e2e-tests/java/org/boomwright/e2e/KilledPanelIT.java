package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

@Tag("no-retry")
class KilledPanelIT {
    @Test
    void answersSurviveAKilledServerAndSoDoesATapWhileItIsDown() {
        try (App app = App.start();
                Browser browser = Browser.desktop(app)) {
            String study = browser.createAdministrator().newExample("15 t");
            String link = Invitations.experts(browser, study, "Expert A").get(0);
            browser.driver.manage().deleteAllCookies();
            browser.open(link).click("Meet the criteria").click("Start the questions");
            PanelIT.tap(browser, "slightly more important", 8);
            browser.click("Ride is strongly more important than Digging force").awaitText("Question 10 of 15");

            assertThat(browser.text()).contains("Saved. Ride is strongly");
            browser.until(() ->
                    (Boolean) browser.script("return document.querySelector('.screen').getAnimations().length === 0"));

            app.kill();
            browser.one("[aria-label='Cycle time is clearly more important than Friction loss']")
                    .click();
            // The browser's own steps would wait for the request that cannot end.
            WebElement page = browser.driver.findElement(By.tagName("body"));
            assertThat(page.getText()).doesNotContain("Saved.");
            browser.until(() -> page.getText().contains("Not saved yet"));
            app.restart();

            assertThat(browser.awaitText("Saved. Cycle time is clearly").text()).doesNotContain("Not saved");
            assertThat(browser.open(link).text()).contains("Question 11 of 15");
            browser.click("All answers");
            assertThat(browser.all(".answer-list li > span:not(.open)"))
                    .extracting((WebElement answer) -> answer.getDomProperty("textContent"))
                    .hasSize(10)
                    .startsWith("Levelling error is slightly more important than Digging force")
                    .endsWith(
                            "Ride is strongly more important than Digging force",
                            "Cycle time is clearly more important than Friction loss");
        }
    }
}
