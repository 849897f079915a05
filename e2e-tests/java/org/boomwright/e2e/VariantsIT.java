package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VariantsIT {
    @Test
    void aDesignerSortsFiltersAdjustsAndExportsVariants() throws IOException {
        try (Browser browser = Browser.designer()) {
            browser.open(browser.newExample("as published") + "variants").awaitText("26 of 26 variants");
            assertThat(browser.one("#variant-details h2").getText()).isEqualTo("V.117");
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Star V.271")
                    .click("Starred only")
                    .awaitText("1 of 26 variants")
                    .click("V.271")
                    .click("Starred only");
            String levelling = browser.one("#criterion-K1").getText();
            assertThat(browser.reload().one("#criterion-K1").getText()).isEqualTo(levelling);

            browser.type("Link length", "-5").awaitText("Must be");
            browser.type("Link length", "3000").awaitText("Assembly misses by");
            assertThat(browser.text()).doesNotContain("NaN");
            browser.type("Link length", "755,5");
            browser.until(() -> browser.one("#criterion-K1 .badge").getText().contains("better"));
            browser.click("Analyse")
                    .awaitText("simulated machines")
                    .resize(1400, 2600)
                    .screenshot("variants");
            browser.click("Save as new variant")
                    .type("Name", "=1+1 <b>Ж</b>")
                    .click("Save")
                    .awaitText("27 of 27 variants");
            assertThat(browser.one("#variant-details h2").getText()).isEqualTo("=1+1 <b>Ж</b>");

            browser.select("Columns", "Constraint margins")
                    .awaitText("Boom rod speed")
                    .resize(1400, 950)
                    .dark(true)
                    .screenshot("variants-margins");
            Path table = browser.download("CSV");
            assertThat(Files.readAllLines(table)).hasSize(28).noneMatch(line -> line.startsWith("="));
            browser.click("Import")
                    .upload(table)
                    .awaitText("Read ")
                    .click("Import")
                    .awaitText("54 of 54 variants");
            browser.dark(false).resize(390, 2200).reload().screenshot("variants-phone");
        }
    }
}
