package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.boomwright.Scratch;
import org.junit.jupiter.api.Test;

/** The jar on runtimes other than the one that built it. */
class RuntimesIT {
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    @Test
    void aRuntimeWithoutJdkRandomFindsTheSameVariants() throws IOException {
        List<String> lean = App.java(App.OWN_JAVA, QUICK_START, "--limit-modules=java.se,jdk.unsupported");
        assertThat(synthesize(lean).lines())
                .hasSizeGreaterThan(10)
                .isEqualTo(synthesize(App.SHORT_LIVED).lines().toList());
    }

    @Test
    void theNewestJdkBesideThisOneServesPagesAndRuns() {
        Path newest = Stream.of(App.OWN_JAVA.getParent().toFile().listFiles())
                .map(File::toPath)
                .filter(home -> Files.isExecutable(home.resolve("bin/java")) && Files.exists(home.resolve("release")))
                .max(Comparator.comparing(RuntimesIT::release))
                .orElse(App.OWN_JAVA);
        assumeTrue(release(newest) > Runtime.version().feature(), "No newer JDK is installed");
        try (App app = App.startOn(App.java(newest, QUICK_START));
                Browser browser = Browser.desktop(app).still().createAdministrator()) {
            browser.open(browser.newExample("15 t") + "synthesis?evaluations=5000")
                    .click("Synthesise")
                    .awaitText("variants found");
            assertThat(app.log()).doesNotContain("ERROR", "Flyway");
        }
    }

    private static String synthesize(List<String> java) throws IOException {
        String study =
                Path.of("examples/loader/study-15t.json").toAbsolutePath().toString();
        return Printed.on(java, Scratch.folder("runtime"), 0, "synthesize", study, "--evaluations", "5000")
                .out();
    }

    private static int release(Path home) {
        Properties release = new Properties();
        try (Reader in = Files.newBufferedReader(home.resolve("release"))) {
            release.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Integer.parseInt(release.getProperty("JAVA_VERSION", "0").replaceFirst("\\D*(\\d+).*", "$1"));
    }
}
