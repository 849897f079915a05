package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CriteriaIT {
    /** The words of the weights table that are spread over two lines. */
    private static final String BROKEN_WORDS = """
            const broken = [];
            const texts = document.createTreeWalker(document.querySelector('.weight-table'), NodeFilter.SHOW_TEXT);
            while (texts.nextNode()) {
              for (const word of texts.currentNode.data.matchAll(/\\p{L}+/gu)) {
                const range = document.createRange();
                range.setStart(texts.currentNode, word.index);
                range.setEnd(texts.currentNode, word.index + word[0].length);
                if (range.getClientRects().length > 1) broken.push(word[0]);
              }
            }
            return broken.join();""";

    @Test
    void aTeamDecidesOnCostAndACriterionOfItsOwn(@TempDir Path folder) throws IOException {
        try (Browser browser = Browser.designer().still()) {
            String study = browser.newExample("as published");
            browser.open(study + "criteria")
                    .click("Choose criteria")
                    .click("Cost")
                    .click("Lift capacity");
            browser.screenshot("criteria-picker");
            assertThat(browser.accessibilityFindings()).isEmpty();
            browser.click("Save").awaitText("Edit prices").click("Add your own");
            browser.type("Name", "Serviceability").type("Unit", "points").click("Add");
            browser.awaitText("Nothing is ranked")
                    .upload(Files.writeString(
                            folder.resolve("rated.csv"), "id,Serviceability\nV.271,4\nV.111,9\nV.095,5\n"))
                    .awaitText("Read 3 rows")
                    .click("Import")
                    .awaitText("Ranked: 3 of 26");
            browser.type(browser.one("vaadin-text-field:has([aria-label='Serviceability of V.001'])"), "6")
                    .awaitText("Ranked: 4 of 26");
            assertThat(browser.accessibilityFindings()).isEmpty();
            browser.resize(1366, 1500).screenshot("criteria");
            browser.open(study + "decision").awaitText("4 variants, ranked").screenshot("criteria-decision");
            browser.open(study + "variants").awaitText("26 of 26").screenshot("criteria-variants");
            browser.resize(390, 2200)
                    .open(study + "criteria")
                    .awaitText("Ranked: 4")
                    .screenshot("criteria-phone");
        }
    }

    @Test
    void theWeightsOfExpertsAndCampsKeepTheirWordsWhole() {
        try (Browser browser = Browser.designer().still()) {
            browser.open(browser.newExample("Published decision") + "decision?tab=weights")
                    .awaitText("Camps");
            for (int width : new int[] {1366, 390}) {
                browser.resize(width, 2600).idle().screenshot("decision-camps-" + width);
                assertThat(browser.script(BROKEN_WORDS)).isEqualTo("");
            }
        }
    }
}
