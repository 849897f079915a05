package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.openqa.selenium.WebElement;

class OwnLoaderIT {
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
    void anExistingLinkageIsEnteredByItsPins(@TempDir Path folder) throws IOException {
        Pose pose = new Kinematics(
                        LoaderExample.study().machine(),
                        LoaderExample.variant("V.001").design().linkage())
                .atFloorAngle(Math.toRadians(-20), Math.toRadians(10))
                .orThrow();
        browser.open(browser.newExample("15 t") + "variants").click("Enter pins from CAD");

        browser.upload(Files.write(folder.resolve("pins.xlsx"), Xlsx.bytes(PinsTable.table(pose))))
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
}
