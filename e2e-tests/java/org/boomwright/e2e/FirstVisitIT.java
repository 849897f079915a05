package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import org.boomwright.e2e.ViewerCanvas.Picture;
import org.junit.jupiter.api.Test;

/** What a newcomer does on an empty server: from the first account to the best linkage moving in 3D. */
class FirstVisitIT {
    @Test
    void fromFirstStartToARankedVariantThatMoves() throws IOException {
        try (App app = App.start();
                Relay proxy = new Relay(URI.create(app.url("")).getPort());
                Browser browser = Browser.desktop(app)) {
            browser.open("http://127.0.0.1:" + proxy.port()).awaitText("Set-up token");

            browser.createAdministrator().click("15 t wheel loader, 2.7 m³ bucket");
            browser.click("Synthesis").type("Evaluations", "3000").click("Synthesise");
            browser.awaitText("variants found").click("Open the variants");

            String best = browser.one("#variant-details h2").getText();
            assertThat(best).startsWith("R1.");
            List<String[]> rows = Files.readAllLines(browser.download("CSV")).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            int rank = List.of(rows.get(0)).indexOf("rank");
            assertThat(rows.get(1)[0]).isEqualTo(best);
            assertThat(rows.stream()
                            .skip(1)
                            .map(row -> Integer.parseInt(row[rank]))
                            .toList())
                    .hasSizeGreaterThan(1)
                    .isSorted();
            browser.click("View in 3D").awaitText("Hinge height");

            ViewerCanvas canvas = new ViewerCanvas(browser);
            assertThat(canvas.part(".name").getText()).isEqualTo(best);
            Picture first = canvas.awaitMachine();
            assertThat(first.share(Picture::isTyre)).isGreaterThan(0.01);
            canvas.awaitChangeFrom(canvas.awaitChangeFrom(first));
            assertThat(browser.text()).doesNotContain("NaN", "breaks");
        }
    }
}
