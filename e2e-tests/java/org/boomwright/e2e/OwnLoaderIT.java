package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.PinsTable;
import org.boomwright.files.table.Xlsx;
import org.boomwright.loader.Kinematics;
import org.boomwright.loader.Pose;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

class OwnLoaderIT {
    private static Browser browser;

    @BeforeAll
    static void signIn() {
        browser = Browser.designer().still();
    }

    @AfterAll
    static void quit() {
        browser.close();
    }

    @Test
    void fromANewStudyOfThirtyTonnesToItsDataSheet() {
        browser.open("").click("New study").click("Wheel loader…").awaitText("Among 42 production loaders");
        browser.type("Operating mass", "30").type("Bucket volume", "50").awaitText("for a 30 t loader");
        browser.type("Bucket volume", "5,2")
                .type("Hinge height", "4600")
                .type("Tipping load, full turn", "19500")
                .select("Material", "Crushed stone")
                .reload()
                .awaitText("8.32");
        assertThat(browser.accessibilityFindings()).isEmpty();
        browser.screenshot("new-loader");

        browser.click("Create study")
                .awaitText("30 t wheel loader, 5.2 m³ bucket")
                .click("Boom and bucket");
        assertThat(browser.field("Boom length").getText()).contains("Estimate");
        assertThat(browser.field("Bucket volume").getText()).doesNotContain("Estimate");
        browser.click("Search box").screenshot("machine-search-box");

        browser.click("Next: Synthesis")
                .type("Evaluations", "6000")
                .click("Synthesise")
                .awaitText("Each passes the run's checks");
        browser.click("Data sheet").awaitText("Rated load");
        browser.screenshot("new-loader-sheet");

        assertThat(onSheet("Operating mass (kg)")).isCloseTo(30_000, withinPercentage(3));
        assertThat(onSheet("Payload of a full bucket (kg)")).isCloseTo(5.2 * 1600, within(0.5));
        assertThat(browser.text()).doesNotContain("NaN");
    }

    @Test
    void anExistingLinkageIsEnteredByItsPins(@TempDir Path folder) throws IOException {
        Pose pose = new Kinematics(
                        LoaderExample.study().machine(),
                        LoaderExample.variant("V.001").design().linkage())
                .atFloorAngle(Math.toRadians(-20), Math.toRadians(10))
                .orThrow();
        browser.open(browser.newExample("15 t") + "variants").click("Enter pins from CAD");

        browser.upload(Files.write(folder.resolve("pins.xlsx"), Xlsx.bytes(PinsTable.table(pose))))
                .awaitText("Read 10 rows")
                .click("Import")
                .awaitText("with the boom at -20.0° and the bucket floor at 10.0°");
        assertThat(browser.accessibilityFindings()).isEmpty();
        WebElement hingeX = browser.one("vaadin-text-field:has(input[aria-label='O4 x'])");
        String measured = hingeX.getDomProperty("value");
        browser.type(hingeX, "3400").awaitText("but the study's boom is 2707.0 mm long");
        browser.screenshot("pins-from-cad");
        browser.type(hingeX, measured).click("Use these pins").awaitText("New linkage");

        assertThat(browser.all("#variant-details .decimal-field"))
                .extracting(field -> Math.round(Double.parseDouble(field.getDomProperty("value"))))
                .contains(524L, 1655L, -129L, 293L, 315L, 1703L, 577L, 369L, 756L);
    }

    @Test
    void soIsAnEightBar() {
        browser.open(browser.newExample("15 t") + "variants")
                .click("Enter pins from CAD")
                .select("Linkage type", "Torque-parallel")
                .awaitText("O78");

        browser.upload(browser.download("Sample table"))
                .awaitText("Import pins")
                .click("Import")
                .awaitText("These pins make a linkage of this type");
        browser.screenshot("pins-from-cad-tp");
        browser.click("Use these pins").awaitText("New linkage");
    }

    private static double onSheet(String figure) {
        return Double.parseDouble(browser.driver
                .findElement(By.xpath("//tr[normalize-space(td[1])='" + figure + "']/td[2]"))
                .getText());
    }
}
