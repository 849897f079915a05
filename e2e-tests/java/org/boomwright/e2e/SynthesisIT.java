package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SynthesisIT {

    @Test
    void aRunIsWatchedLiveAndCancelled() {
        try (Browser browser = Browser.designer()) {
            browser.resize(1400, 1300)
                    .open(browser.newExample("15 t") + "synthesis")
                    .awaitText("No search yet");
            browser.type("Evaluations", "12").click("Synthesise").awaitText("ust be between 100");

            browser.type("Evaluations", "2000000").click("Synthesise").awaitText("Best linkage so far");
            browser.screenshot("synthesis-running");
            assertThat(browser.text()).contains("candidates tried", "Running").doesNotContain("NaN");
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Cancel the run").awaitText("This run was cancelled");
            // Runs take turns, so this one can finish only if the cancelled one has really stopped.
            browser.type("Evaluations", "1000").click("Synthesise").awaitText("variants found");
        }
    }

    @Test
    void aRunGoesOnWhenItsTabCloses() {
        String study;
        try (Browser first = Browser.designer()) {
            study = first.newExample("15 t");
            first.open(study + "synthesis?mode=improve&reference=V.271&evaluations=30000")
                    .click("Synthesise");
            first.awaitText("You can close this tab");
        }
        try (Browser second = Browser.designer()) {
            second.resize(1400, 1300)
                    .open(study + "synthesis?run=1")
                    .awaitText("better than V.271 on all six criteria");
            second.awaitText("R1.001, the best").dark(true).screenshot("synthesis-improved");
            assertThat(second.field("Evaluations").getDomProperty("value")).isEqualTo("30000");
            assertThat(second.accessibilityFindings()).isEmpty();

            second.click("Open the variants").type("Name", "R1.001").awaitText("; 1 of these meet every constraint");
            assertThat(second.all(".variant-name"))
                    .anyMatch(name -> name.getText().equals("R1.001"));
        }
    }

    @Test
    void anEmptyResultSaysWhatToRelaxAndAnEditMarksItOutOfDate() {
        try (Browser browser = Browser.designer()) {
            String study = browser.newExample("15 t");
            browser.resize(1400, 1500).open(study + "synthesis?mode=weighted&weights=1,2,1,1,3,0&evaluations=2000");
            browser.click("Locked pins").click("Boom cylinder on the frame (O23)");
            browser.click("Caps on the criteria").type("Mass, at most", "100").click("Synthesise");
            browser.awaitText("Mass cap").screenshot("synthesis-empty");
            assertThat(browser.text()).contains("against a cap of 100 kg", "Locks narrow the search");

            browser.open(study + "machine?tab=requirements")
                    .type("Breakout force", "110")
                    .awaitText("Saved");
            browser.open(study + "synthesis?run=1").awaitText("Out of date");
            assertThat(browser.field("Mass weight").getDomProperty("value")).isEqualTo("3");
            browser.resize(400, 3000).screenshot("synthesis-phone");
        }
    }
}
