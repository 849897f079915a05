package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** A designer and two experts, each in a browser of their own. All answers here are synthetic. */
class PanelIT {
    private static final String PAIRS = "Compare every pair";
    private static final String RANKING = "Rank, then compare with the first";
    private static final String NEIGHBOURS = "Compare neighbours, down and back";

    private static Browser designer;
    private static Browser desk;
    private static Browser phone;

    private String study;

    @BeforeAll
    static void openBrowsers() {
        designer = Browser.designer();
        desk = Browser.desktop(App.shared());
        phone = Browser.phone(App.shared());
    }

    @AfterAll
    static void closeBrowsers() {
        List.of(designer, desk, phone).forEach(Browser::close);
    }

    @BeforeEach
    void openAStudy() {
        study = designer.newExample("15 t");
    }

    @Test
    void twoExpertsAnswerAndTheRankingFollowsWithoutAReload() {
        List<String> links = Invitations.experts(designer, study, "Expert A", "Expert B");
        designer.click(RANKING)
                .click(NEIGHBOURS)
                .click(PAIRS)
                .type("Note to the experts", "The loader will work in a quarry.");
        designer.open(study + "decision").script("window.sameDocument = true");
        List<String> byEqualWeights = leaders();

        phone.open(links.get(0)).awaitText("work in a quarry").screenshot("expert-welcome");
        assertThat(phone.click("Meet the criteria").text())
                .contains("Digging force", "Higher is better", "The designs span");
        phone.screenshot("expert-criteria");
        dragByTouch(phone.click("Start the questions"), 3, 0);
        phone.until(() -> order(phone).get(0).equals("Cycle time"));
        phone.screenshot("expert-order");
        assertThat(phone.accessibilityFindings()).isEmpty();
        phone.click("Save this order").screenshot("expert-first-place");
        tap(phone, "about four times", 5);
        phone.awaitText("Question 1 of 10").screenshot("expert-neighbours");
        assertThat(phone.accessibilityFindings()).isEmpty();
        tap(phone, "exactly as important", 10);
        phone.awaitText("These are your weights").screenshot("expert-weights");
        assertThat(phone.one(".own-weights li").getText()).startsWith("Cycle time");
        assertThat(phone.accessibilityFindings()).isEmpty();
        designer.until(() -> !leaders().equals(byEqualWeights));
        List<String> byOneExpert = leaders();

        desk.open(links.get(1)).click("Meet the criteria").click("Start the questions");
        assertThat(order(desk).get(0)).isEqualTo("Levelling error");
        desk.all(".sortable .handle").get(4).sendKeys(Keys.HOME);
        desk.awaitText("Mass is now in place 1 of 6");
        new Actions(desk.driver).sendKeys(Keys.ARROW_DOWN).perform();
        desk.awaitText("Mass is now in place 2 of 6").click("Move Mass up");
        List<WebElement> rows = desk.all(".sortable li");
        new Actions(desk.driver).dragAndDrop(rows.get(5), rows.get(1)).perform();
        desk.until(() -> order(desk).subList(0, 2).equals(List.of("Mass", "Ride")));
        desk.click("Save this order");
        tap(desk, "about four times", 5);
        desk.click("All answers").awaitText("Your answers so far");
        assertThat(desk.one(".own-weights li").getText()).startsWith("Mass");
        assertThat(desk.text()).doesNotContain("Expert A");

        designer.until(() -> !leaders().equals(byOneExpert));
        assertThat(designer.script("return window.sameDocument")).isEqualTo(true);
        designer.open(study + "experts").screenshot("experts");
        assertThat(designer.all(".guest-list li"))
                .extracting(WebElement::getText)
                .satisfiesExactly(
                        first -> assertThat(first).contains("Expert A", "10 of 10", "Finished"),
                        second -> assertThat(second).contains("Expert B", "6 of 6", "0 of 10", "Under way"));
        assertThat(designer.accessibilityFindings()).isEmpty();
    }

    @Test
    void anInconsistentPairIsPointedOutAndAnswersCanBeRevisedUntilThePanelCloses() {
        String link = Invitations.experts(designer, study, "Expert A").get(0);

        phone.open(link).click("Meet the criteria").click("Start the questions").screenshot("expert-pair");
        assertThat(phone.accessibilityFindings()).isEmpty();
        assertThat(phone.script("return document.documentElement.scrollWidth")).isEqualTo(390L);

        // Each criterion far outweighs all later ones, except that the last outweighs the first.
        tap(phone, "overwhelmingly more important", 4);
        phone.click("Ride is overwhelmingly more important than Levelling error");
        designer.awaitText("5 of 15");
        phone.driver.navigate().back();
        phone.awaitText("Question 5 of 15").click("Next");
        tap(phone, "overwhelmingly more important", 10);

        phone.awaitText("contradict each other").screenshot("expert-check");
        designer.awaitText("Inconsistent pairs");
        assertThat(phone.one(".screen .panel:has(h3)").getText())
                .contains("Levelling error or Ride", "suggest: Levelling error is");
        assertThat(phone.accessibilityFindings()).isEmpty();
        phone.click("Use the suggestion").awaitText("Saved. Levelling error is");
        phone.open(link).awaitText("These are your weights");
        phone.one(".panel:last-child vaadin-details-summary").click();
        phone.click("Change: Mass or Ride").click("Ride is slightly more important than Mass");
        assertThat(phone.text()).contains("These are your weights", "Saved. Ride is slightly");

        phone.open(link + "?step=ahp-1");
        designer.click("Close the panel");
        assertThat(phone.awaitText("The panel has closed").all(".choice")).isEmpty();
        designer.click("Reopen the panel");
        phone.awaitText("The designer has all your answers");
    }

    @Test
    void twoTabsCountOnceAndRevokingEndsBoth() {
        String name = "<img src=x onerror=alert(1)>";
        String link = Invitations.experts(designer, study, name).get(0) + "?step=ahp-1";
        String firstTab = desk.open(link).driver.getWindowHandle();
        desk.screenshot("expert-pair-desktop");
        desk.driver.switchTo().newWindow(WindowType.TAB);
        tap(desk.open(link), "clearly more important", 2);
        String secondTab = desk.driver.getWindowHandle();
        desk.driver.switchTo().window(firstTab);

        tap(desk, "clearly more important", 1);
        assertThat(desk.one("[role=progressbar]").getDomAttribute("aria-valuenow"))
                .isEqualTo("2");
        assertThat(designer.awaitText("2 of 15").all(".guest-name"))
                .extracting(WebElement::getText)
                .containsExactly(name);
        Invitations.revoke(designer, name);
        assertThat(desk.awaitText("This link does not work").all(".choice")).isEmpty();
        desk.driver.close();
        desk.driver.switchTo().window(secondTab);
        desk.awaitText("This link does not work");
        assertThat(desk.reload().text()).contains("This link does not work").doesNotContain("15 t");
    }

    /** Gives the same answer to the next questions; of two buttons with the same words, it takes the left one. */
    static void tap(Browser expert, String words, int times) {
        for (int question = 0; question < times; question++) {
            expert.click(words);
        }
    }

    private static List<String> order(Browser expert) {
        return expert.all(".sortable .name").stream().map(WebElement::getText).toList();
    }

    private static List<String> leaders() {
        return designer.until(() -> {
            List<WebElement> cells = designer.all(".method-columns td:nth-child(2)");
            return cells.isEmpty()
                    ? null
                    : cells.stream().map(WebElement::getText).toList();
        });
    }

    private static void dragByTouch(Browser expert, int from, int to) {
        expert.until(
                () -> (Boolean) expert.script("return document.querySelector('.screen').getAnimations().length === 0"));
        List<WebElement> handles = expert.all(".sortable .handle");
        int distance = handles.get(to).getRect().y - handles.get(from).getRect().y;
        PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
        expert.driver.perform(List.of(new Sequence(finger, 0)
                .addAction(finger.createPointerMove(
                        Duration.ZERO, PointerInput.Origin.fromElement(handles.get(from)), 0, 0))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerMove(Duration.ofMillis(200), PointerInput.Origin.pointer(), 0, distance))
                .addAction(finger.createPointerUp(0))));
    }
}
