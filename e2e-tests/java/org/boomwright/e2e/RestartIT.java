package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.boomwright.Scratch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The embedded database through a kill, a stop, a backup and a restore. */
@Tag("no-retry")
class RestartIT {
    @Test
    void aRunOutlivesTheServerAndItsResultOutlivesTheDataFolder() throws IOException {
        try (App app = App.start();
                Browser browser = Browser.desktop(app).createAdministrator()) {
            String study = browser.newExample("15 t");
            browser.open(study + "synthesis?evaluations=20000").click("Synthesise");
            await().atMost(Duration.ofMinutes(2)).until(() -> app.log().contains("Computing part"));
            app.kill();
            browser.until(() -> browser.text().contains("The server does not answer"));
            browser.screenshot("server-gone");
            browser.driver.get("about:blank");
            app.restart();
            await().atMost(Duration.ofMinutes(2)).until(() -> app.log().contains("Computing part"));
            app.stop();
            assertThat(app.log()).doesNotContain("ERROR");
            app.restart();
            browser.signIn(App.ADMINISTRATOR, App.PASSWORD)
                    .open(study + "synthesis")
                    .awaitText("variants found");
            String outcome = browser.one(".run-verdict").getText();

            Path folder = Scratch.folder("backup");
            String backup = folder.resolve("backup.json.gz").toString();
            assertThat(Printed.by(folder, 2, "backup", backup, "--boomwright.data=" + app.dataFolder())
                            .err())
                    .contains("is in use by another Boomwright");
            assertThat(browser.click("Administration").download("Download backup"))
                    .isNotEmptyFile();
            app.stop();
            Printed.by(folder, 0, "backup", backup, "--boomwright.data=" + app.dataFolder());
            String postgres = "--boomwright.database=" + Postgres.newDatabase();
            Printed.by(folder, 0, "restore", backup, postgres);

            try (App moved = App.start(postgres);
                    Browser again = Browser.desktop(moved).signIn(App.ADMINISTRATOR, App.PASSWORD)) {
                assertThat(again.open(study + "synthesis").one(".run-verdict").getText())
                        .isEqualTo(outcome);
            }
        }
    }
}
