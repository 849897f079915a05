package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** A designer analyses variants of the 15 t example. */
@SuppressWarnings("NullAway.Init")
class AnalysisIT {
    private static Browser browser;
    private static String study;

    @BeforeAll
    static void openExample() {
        browser = Browser.designer().still();
        study = browser.newExample("as published");
    }

    @AfterAll
    static void close() {
        browser.close();
    }

    private static String stat(String label) {
        return browser.until(() -> browser.all(".stat").stream()
                .filter(stat -> stat.getText().startsWith(label))
                .map(stat -> stat.findElement(By.className("stat-value")).getText())
                .findFirst()
                .orElse(null));
    }

    private static void checkPage(String name) {
        assertThat(browser.text()).doesNotContain("NaN", "Infinity");
        assertThat(browser.accessibilityFindings()).isEmpty();
        browser.screenshot("analysis-" + name);
    }

    private static String pdfText() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(browser.download("PDF").toFile())) {

            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void dataSheetsStandSideBySideAndPrint() throws IOException {
        browser.open(study + "analysis/sheet?variants=V.001,V.271,V.117,V.014").awaitText("Working range of V.271");

        assertThat(browser.text()).contains("V.001 breaks", "2 × 125/90", "2 × 110/80", "Reach 951");
        assertThat(Files.readString(browser.download("CSV")))
                .contains("Dump height (mm),2895,2895", "Breakout force (kN),153.4,130.1");
        assertThat(pdfText()).contains("Rated load", "Working range of V.271");
        checkPage("sheet");
    }

    @Test
    void theWorkCycleFollowsItsSettingsAndAnImportedHistory(@TempDir Path folder) throws IOException {
        browser.open(study + "analysis/cycle?variants=V.001").awaitText("overdraws the pump");
        String straight = stat("Peak digging force");

        checkPage("cycle");
        assertThat(pdfText()).contains("Drive moments", "Simulated");

        browser.select("Digging", "In an arc")
                .click("Slope and strength of the pile")
                .type("Cohesion", "7,5");
        String cohesive = stat("Peak digging force");
        assertThat(cohesive).isNotEqualTo(straight);
        browser.reload();
        assertThat(stat("Peak digging force")).isEqualTo(cohesive);

        browser.select("Resistance", "Imported history").awaitText("no force history yet");
        browser.upload(Files.writeString(folder.resolve("bad.csv"), "t_s,Wx_kN,Wy_kN\n1,0,0\n1,5,5\n"))
                .awaitText("Row 3")
                .click("Cancel");
        browser.upload(Files.writeString(folder.resolve("pile.csv"), "t_s;Wx_kN;Wy_kN\n2,5;0;0\n4;-60;-80\n5;0;0\n"))
                .click("Import")
                .awaitText("Peak digging force");
        assertThat(stat("Peak digging force")).isEqualTo("100");
    }

    @Test
    void grainsFlowIntoTheBucketAndTheTechniquesAreCompared() {
        browser.open(study + "analysis/cycle?variants=V.001&resistance=grains&pace=machine&material=own")
                .awaitText("instant answer");
        browser.click("Material: your own; slope 35°").click("Edit material");
        browser.type("Smallest grain", "160").type("Largest grain", "220").screenshot("analysis-material");
        browser.click("Save").awaitText("160 to 220 mm").click("Compare all three techniques");
        browser.until(() -> browser.script("return document.querySelector('bw-machine-viewer').grainsJson || null"));
        browser.screenshot("analysis-digging");
        browser.until(() -> browser.all(".dig-table th").size() == 3 ? true : null);
        browser.reload().awaitText("Techniques compared");
        browser.until(() -> browser.script(
                "return document.querySelector('bw-machine-viewer').feed?.stream?.frames.length > 10 || null"));
        browser.script("document.querySelector('bw-machine-viewer').seek(6)");

        assertThat(Double.parseDouble(stat("Fill factor"))).isBetween(0.6, 1.2);
        assertThat(browser.text()).doesNotContain("could not be loaded");
        checkPage("grains");
        browser.resize(1440, 2400).screenshot("analysis-grains-whole");
        browser.resize(390, 2400).screenshot("analysis-grains-phone");
        browser.resize(1440, 900);
    }

    @Test
    void thePinsAddUpToTheCriteria() throws IOException {
        browser.open(study + "analysis/pins?variants=V.271").awaitText("O46 Link on the bucket");

        assertThat(stat("Friction loss K3")).isEqualTo("1362");
        assertThat(Double.parseDouble(stat("Mass K5"))).isCloseTo(1641.7, withinPercentage(1));
        checkPage("pins");
        browser.resize(1440, 3000).screenshot("analysis-pins-whole");
        browser.resize(390, 4200).screenshot("analysis-pins-phone");
        browser.resize(1440, 900);
        browser.type("How far through", "50").select("Operation", "Lift");
        assertThat(pdfText()).contains("50 % through the lift");
    }

    @Test
    void theRideOpensOnK6AndRigidCylindersLeaveTwoModes() throws IOException {
        browser.open(study + "analysis/ride?variants=V.271").awaitText("Natural frequencies");

        assertThat(stat("Rear axle, summed heave")).isEqualTo("0.01004");
        assertThat(browser.all(".simple-table tbody tr")).hasSize(4);
        checkPage("ride");
        browser.select("Cylinders", "Rigid").type("Boom angle", "99").awaitText("Must be between");
        assertThat(browser.all(".simple-table tbody tr")).hasSize(2);
        assertThat(pdfText()).contains("on rigid cylinders");
    }

    @Test
    void aLogIsMappedAnalysedAndSetsTheDirectionLimits(@TempDir Path folder) throws IOException {
        browser.open(browser.newExample("15 t") + "analysis/log?variants=V.001").awaitText("No logs yet");

        String sample = Files.readString(browser.download("Sample file"));
        Path log = Files.writeString(folder.resolve("quarry.csv"), sample.replace("boom_piston_MPa", "Sensor 7"));

        browser.upload(log).awaitText("piston side is missing");
        browser.select("Boom pressure, piston side", "Sensor 7").awaitText("states no unit");
        browser.select("Unit of Boom pressure, piston side", "MPa").awaitText("Read 1,151 rows");
        checkPage("log-import");
        browser.click("Import").awaitText("This log proposes");
        assertThat(stat("All samples")).isEqualTo("1151");
        checkPage("log");
        assertThat(Files.readString(browser.download("CSV"))).contains(",digging", ",singular pose");
        assertThat(pdfText()).contains("Log: quarry");

        browser.click("Set K2's direction limits").awaitText("These are the limits that this log proposes");
        browser.reload().awaitText("These are the limits that this log proposes");

        browser.click("Delete this log").click("Delete").awaitText("No logs yet");
    }
}
