package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens every page in a study's navigation, in light, in dark and at phone width, and leaves screenshots of each. */
class WalkIT {
    private static final String SCROLLS_SIDEWAYS = """
            const page = document.querySelector('main');
            return page.scrollWidth > page.clientWidth + 1 || document.documentElement.scrollWidth > innerWidth;""";

    @ParameterizedTest
    @CsvSource({"loader, 15 t", "excavator, 90 t"})
    void everyPageOfAStudyIsAccessibleAndFitsAPhone(String kind, String example) {
        SoftAssertions softly = new SoftAssertions();
        try (Browser browser = Browser.designer().still()) {
            String study = browser.newExample(example);
            List<String> pages = browser.all(".study-steps vaadin-side-nav-item").stream()
                    .map(item -> item.getDomAttribute("path"))
                    .toList();
            assertThat(pages).hasSizeGreaterThan(5);
            for (String page : pages) {
                String name =
                        "walk-" + kind + "-" + page.substring(study.length()).replace('/', '-');
                browser.resize(1400, 1500).dark(false).open(page);
                softly.assertThat(browser.text())
                        .as(name)
                        .doesNotContain("NaN", "Infinity", "Something went wrong", "Page not found");
                softly.assertThat(browser.accessibilityFindings()).as(name).isEmpty();
                browser.screenshot(name);
                browser.dark(true).resize(390, 1500).reload().screenshot(name + "-phone");
                softly.assertThat(browser.script(SCROLLS_SIDEWAYS))
                        .as(name + " scrolls sideways")
                        .isEqualTo(false);
                softly.assertThat(browser.accessibilityFindings())
                        .as(name + " in the dark")
                        .isEmpty();
            }
        }
        softly.assertAll();
    }
}
