package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ExcavatorIT {
    @Test
    void fromAnExampleMachineToAChosenBearingAndARankedDrive() throws IOException {
        try (Browser browser = Browser.designer()) {
            browser.open("studies/new-excavator").click("Start from E").awaitText("17.03");
            String study = browser.studyPath();
            browser.type(byId(browser, "undercarriage.mass_kg"), "-5").awaitText("Must be greater than 0");
            browser.type(byId(browser, "undercarriage.mass_kg"), "7040,0").awaitText("Saved.");
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Next: bearing").awaitText("X1 is the lightest adequate bearing");
            assertThat(browser.text()).contains("assumed limit curves", "invented example");
            clickingTheWorkingRangePosesTheMachine(browser);
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Examine AL10").click("Enter the maker's curve");
            browser.type(browser.one("vaadin-text-area"), "0 900\n1500 800\n3000 0")
                    .click("Save curve");
            browser.awaitText("AL10 is the lightest adequate bearing").click("Choose AL10");
            browser.awaitText("You have chosen AL10.").reload().awaitText("You have chosen AL10.");

            browser.open(study + "drives").type("Slewing torque", "5000").click("Synthesise");
            browser.awaitText("fail because the gearbox is too weak");
            browser.type("Slewing torque", "49.33").awaitText("Out of date").click("Synthesise");
            browser.awaitText("134 variants in 14 hardware sets").click("Short-list D2.08");
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.open(study + "decision").awaitText("D2.08").click("Export");
            try (PDDocument report =
                    Loader.loadPDF(browser.download("Report (PDF)").toFile())) {
                assertThat(new PDFTextStripper().getText(report))
                        .contains("D2.08", "A8VO107", "The designer has chosen bearing AL10", "assumed limit curves");
            }
        }
    }

    @Test
    void aSimulatedCyclePlaysAndHandsItsTorqueToTheDrive() {
        try (Browser browser = Browser.designer()) {
            String study = browser.newExample("90 t");
            browser.open(study + "cycle").awaitText("The drive must deliver 261 kN·m and 3.75 rpm");
            ViewerCanvas viewer = new ViewerCanvas(browser);
            ViewerCanvas.Picture digging = viewer.seek(0).awaitMachine();
            viewer.seek(12).awaitChangeFrom(digging);
            assertThat(browser.accessibilityFindings()).isEmpty();

            browser.click("Use for the drive").awaitText("From the simulated cycle.");
            assertThat(Double.parseDouble(browser.field("Slewing torque").getDomProperty("value")))
                    .isBetween(261.1, 261.3);
            assertThat(browser.field("Ring teeth").getDomProperty("value")).isEqualTo("131");
            browser.click("Synthesise").awaitText("Gearbox load");
            browser.open(study + "drives?tab=compare").awaitText("Stopping angle");
        }
    }

    @Test
    void aBadLogNamesItsRowAndAGoodOneGivesTheForce(@TempDir Path folder) throws IOException {
        Path good = Path.of("examples/excavator/synthetic-log-E.csv");
        List<String> rows = new ArrayList<>(Files.readAllLines(good));
        rows.remove(99);
        try (Browser browser = Browser.designer()) {
            browser.open("studies/new-excavator").click("Start from E").awaitText("17.03");
            browser.open(browser.studyPath() + "cycle").awaitText("No log yet");
            browser.upload(Files.write(folder.resolve("gap.csv"), rows))
                    .click("Import")
                    .awaitText("Row 100: the time step is 0.064 s");
            browser.click("Cancel")
                    .upload(good)
                    .awaitText("Import " + good.getFileName())
                    .click("Import")
                    .awaitText("not a measurement");
            assertThat(browser.text()).containsPattern("Digging force\\s+60 kN");
        }
    }

    @Test
    void aCatalogueRowIsCheckedBeforeItIsSaved() {
        try (Browser browser = Browser.designer()) {
            browser.open(browser.newExample("17 t") + "excavator?tab=pumps").click("Edit pump P140");
            browser.type("Mass", "-1").click("Save").awaitText("Mass: must be greater than 0");
            browser.type("Mass", "137,5").click("Save").reload().awaitText("137.5");
            assertThat(browser.accessibilityFindings()).isEmpty();
        }
    }

    private static void clickingTheWorkingRangePosesTheMachine(Browser browser) {
        ViewerCanvas viewer = new ViewerCanvas(browser);
        ViewerCanvas.Picture governing = viewer.awaitMachine();
        WebElement map = browser.all("bw-chart").get(1);
        browser.script("arguments[0].scrollIntoView({block: 'center'})", map);
        browser.until(() -> {
            new Actions(browser.driver).moveToElement(map, 40, 10).click().perform();
            return browser.idle().path().contains("pose=");
        });
        viewer.awaitChangeFrom(governing);
    }

    private static WebElement byId(Browser browser, String id) {
        return browser.one("[id='" + id + "']");
    }
}
