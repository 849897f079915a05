package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.boomwright.Scratch;
import org.junit.jupiter.api.Test;

/** The embedded database through a kill, a stop, a backup and a restore. */
class RestartIT {
    @Test
    void aRunOutlivesTheServerAndItsResultOutlivesTheDataFolder() throws IOException {
        try (App app = App.start();
                Browser browser = Browser.desktop(app).createAdministrator()) {
            String study = browser.newExample("15 t");
            browser.open(study + "synthesis?evaluations=60000").click("Synthesise");
            await().atMost(Duration.ofMinutes(2)).until(() -> app.log().contains("Computing part"));
            app.kill();
            browser.driver.get("about:blank");
            app.restart();
            await().atMost(Duration.ofMinutes(2)).until(() -> app.log().contains("Computing part"));
            app.stop();
            assertThat(app.log()).doesNotContain("ERROR");
            app.restart();
            browser.signIn(App.ADMINISTRATOR, App.PASSWORD)
                    .open(study + "synthesis")
                    .awaitText("variants found");
            String outcome = browser.one(".run-outcome").getText();

            Path folder = Scratch.folder("backup");
            String backup = folder.resolve("backup.json.gz").toString();
            assertThat(command(2, "backup", backup, "--boomwright.data=" + app.dataFolder()))
                    .contains("is in use by another Boomwright");
            assertThat(browser.click("Administration").download("Download backup"))
                    .isNotEmptyFile();
            app.stop();
            command(0, "backup", backup, "--boomwright.data=" + app.dataFolder());
            String postgres = "--boomwright.database=" + Postgres.newDatabase();
            command(0, "restore", backup, postgres);

            try (App moved = App.start(postgres);
                    Browser again = Browser.desktop(moved).signIn(App.ADMINISTRATOR, App.PASSWORD)) {
                assertThat(again.open(study + "synthesis").one(".run-outcome").getText())
                        .isEqualTo(outcome);
            }
        }
    }

    private static String command(int expectedExitCode, String... arguments) throws IOException {
        Process process = new ProcessBuilder(App.command(List.of(arguments)))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isEqualTo(expectedExitCode);
        return output;
    }
}
