package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineIT {
    private static Browser browser;

    @BeforeAll
    static void signIn() {
        browser = Browser.designer();
    }

    @AfterAll
    static void quit() {
        browser.close();
    }

    @Test
    void badInputNamesItsFieldAndSavesNothing() {
        browser.open(browser.newExample("15 t") + "machine").click("Boom and bucket");
        assertThat(browser.field("Boom length").getText()).contains("Published");

        browser.type("Boom length", "-2").awaitText("Not saved. Boom length: must be");
        assertThat(browser.field("Boom length").getText()).contains("greater than 0");
        browser.type("Boom length", "long").awaitText("is not a number");
        browser.type("Boom length", "1").awaitText("is only 1 m long");
        assertThat(browser.text()).contains("Not saved").doesNotContain("NaN");
        browser.screenshot("machine-refused");

        browser.reload();
        assertThat(value("Boom length")).isEqualTo("2.707");
    }

    @Test
    void onAPhoneTheOpenTabIsInSight() {
        try (Browser phone = Browser.designer()) {
            String study = phone.newExample("15 t");
            phone.resize(390, 800).open(study + "machine?tab=structure").awaitText("no proof of strength");
            phone.until(
                    () -> phone.script(
                            "const tab = document.querySelector('vaadin-tab[selected]').getBoundingClientRect(); return tab.left > 0 && tab.right < innerWidth || null"));
            phone.screenshot("machine-phone");
        }
    }

    @Test
    void anEditIsSavedRedrawnAndNoLongerCalledPublished() {
        browser.open(browser.newExample("15 t") + "machine?tab=requirements");
        browser.type("Dump height", "2,95").awaitText("Saved.");
        focus("Dump height");

        browser.until(() -> browser.one(".drawing text.highlight").getText().equals("2.95 m"));
        assertThat(browser.field("Dump height").getText()).doesNotContain("Published");
        assertThat(browser.field("Highest rod speed").getText()).contains("Assumed");
        assertThat(browser.accessibilityFindings()).isEmpty();
        browser.screenshot("machine");

        browser.reload();
        assertThat(value("Dump height")).isEqualTo("2.95");
        browser.click("Search box");
        focus("Along x35 from");
        browser.one(".drawing path.highlight[data-id='region-O5']");
        assertThat(browser.all(".drawing path.zone")).hasSize(6);
    }

    @Test
    void aTypedReachMovesThePivotAndAZoneIsDrawnAsItIsTyped() {
        browser.open(browser.newExample("15 t") + "machine")
                .type("Reach", "1100")
                .awaitText("Saved.");
        focus("Reach");
        browser.until(() -> browser.one(".drawing text.highlight").getText().equals("1100 mm"));
        assertThat(browser.accessibilityFindings()).isEmpty();
        browser.screenshot("machine-brochure");
        browser.click("Chassis");
        assertThat(browser.field("Boom pivot, x").getText()).contains("Estimate");

        browser.click("Packaging").click("Add a keep-out zone").awaitText("Keep-out zone 2");
        browser.type(browser.one("[id='packaging.keepOut[1].outline_m']"), "2 2.6\n2.4 2.6\n2.2 3");
        browser.script("document.getElementById('packaging.keepOut[1].outline_m').focus()");
        browser.one(".drawing path.highlight[data-id='zone-1']");
        assertThat(browser.accessibilityFindings()).isEmpty();
        browser.screenshot("machine-packaging");

        browser.click("Remove keep-out zone 1")
                .click("Remove")
                .until(() -> value("Name").equals("zone 2"));
        assertThat(browser.reload().text()).doesNotContain("Keep-out zone 2");
    }

    @Test
    void theCatalogueIsEditedAndImported(@TempDir Path folder) throws IOException {
        browser.open(browser.newExample("15 t") + "machine?tab=cylinders").click("Edit 40/22");
        browser.type("Rod", "45").click("Save").awaitText("Rod: must be smaller than the bore of 40 mm");
        browser.type("Rod", "25").click("Save").awaitText("35 sizes in this study’s own catalogue");
        assertThat(browser.accessibilityFindings()).isEmpty();
        browser.screenshot("machine-cylinders");

        String header =
                "Bore [mm];Rod [mm];Dead length [m];Base mass [kg];Mass per 100mm stroke [kg];Pin [mm];Max stroke [mm]\r\n";
        browser.upload(Files.writeString(folder.resolve("bad.csv"), header + "125;90;0,645;80;heavy;70;1200\r\n"))
                .awaitText("Row 2, column Mass per 100mm stroke [kg]")
                .click("Cancel");
        browser.upload(Files.writeString(
                        folder.resolve("own.csv"), header + "125;90;0,645;80;9,2;70;1200\r\n", StandardCharsets.UTF_16))
                .awaitText("Read 1 row")
                .click("Import")
                .awaitText("1 size in");

        browser.reload();
        assertThat(Files.readString(browser.download("CSV"))).endsWith("\n125,90,645,80,9.2,70,1200,\n");
    }

    private static void focus(String label) {
        browser.script("arguments[0].focus()", browser.field(label));
    }

    private static String value(String label) {
        return browser.field(label).getDomProperty("value");
    }
}
