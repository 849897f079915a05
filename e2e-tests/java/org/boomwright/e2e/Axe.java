package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.openqa.selenium.JavascriptExecutor;
import org.springframework.core.io.ClassPathResource;

/** Runs axe-core in the open page. Its own Selenium runner allows a busy page only one second to answer. */
final class Axe {
    private static final String RUN = """
            const done = arguments[arguments.length - 1];
            axe.run(document, {resultTypes: ['violations']}).then(
                results => done(results.violations
                    .filter(rule => ['serious', 'critical'].includes(rule.impact))
                    .flatMap(rule => rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`))),
                error => done([`axe-core failed: ${error}`]));""";

    private Axe() {}

    static List<String> seriousFindings(JavascriptExecutor page) {
        try {
            page.executeScript(new ClassPathResource("axe.min.js").getContentAsString(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ((List<?>) page.executeAsyncScript(RUN))
                .stream().map(String::valueOf).toList();
    }
}
