package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.loader.mechanism.LinkageType;
import org.junit.jupiter.api.Test;

class SynthesisIT {

    @Test
    void aRunIsWatchedLiveAndCancelled() {
        try (Browser browser = Browser.designer()) {
            browser.resize(1400, 1300)
                    .open(browser.newExample("as published") + "synthesis")
                    .awaitText("No search yet");
            browser.type("Evaluations", "12").click("Synthesise").awaitText("ust be between 100");

            browser.type("Evaluations", "2000000").click("Synthesise").awaitText("Best linkage so far");
            browser.screenshot("synthesis-running");
            assertThat(browser.text()).contains("candidates tried", "Running").doesNotContain("NaN");
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Cancel the run").click("Discard it").awaitText("This run was cancelled");
            // Runs take turns, so this one can finish only if the cancelled one has really stopped.
            browser.type("Evaluations", "1000").click("Synthesise").awaitText("variants found");
        }
    }

    @Test
    void aRunGoesOnWhenItsTabCloses() {
        String study;
        try (Browser first = Browser.designer()) {
            study = first.newExample("as published");
            first.open(study + "synthesis?mode=improve&reference=V.271&evaluations=30000")
                    .click("Synthesise");
            first.awaitText("You can close this tab");
        }
        try (Browser second = Browser.designer()) {
            second.resize(1400, 1300).open(study + "synthesis?run=1").awaitText("better than V.271 on all criteria");
            second.awaitText("R1.001, the best").dark(true).screenshot("synthesis-improved");
            assertThat(second.field("Evaluations").getDomProperty("value")).isEqualTo("30000");
            assertThat(second.accessibilityFindings()).isEmpty();

            second.click("Open the variants").type("Name", "R1.001").awaitText("; 1 of these pass the study's checks");
            assertThat(second.all(".variant-name"))
                    .anyMatch(name -> name.getText().equals("R1.001"));
        }
    }

    @Test
    void allTypesAreSearchedInOneRunAndDecidedAmong() {
        try (Browser browser = Browser.designer().still()) {
            browser.open(browser.newExample("as published") + "synthesis")
                    .click("Parallel")
                    .click("Tool carrier")
                    .click("Torque-parallel");
            browser.type("Evaluations", "8000")
                    .type("Variants to keep", "80")
                    .click("Synthesise")
                    .awaitText("variants found");
            assertThat(browser.text()).doesNotContain(": none");

            browser.click("Compare the types").awaitText("It loses on").screenshot("variants-types");
            assertThat(browser.all(".type-cards h3")).hasSize(LinkageType.values().length);
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Decision").awaitText("The next concept is led by");
            assertThat(browser.one(".concepts").getText())
                    .contains("Z-bar", "Parallel", "Tool carrier", "Torque-parallel", "V.001");
        }
    }
}
