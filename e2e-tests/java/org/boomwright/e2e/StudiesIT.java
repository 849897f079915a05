package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boomwright.Scratch;
import org.junit.jupiter.api.Test;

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
}
