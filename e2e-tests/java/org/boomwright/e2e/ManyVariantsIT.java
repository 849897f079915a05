package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boomwright.Scratch;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.Csv;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Variant;
import org.junit.jupiter.api.Test;

class ManyVariantsIT {
    private static final int COUNT = 50_000;

    @Test
    void theGridAndThePlotsWorkWithFiftyThousandVariants() throws IOException {
        Path file = Files.write(
                Scratch.folder("many").resolve("many.csv"),
                Csv.bytes(VariantsTable.columns(nearPublished(), variant -> variant)
                        .build()));
        try (Browser browser = Browser.designer().still()) {
            String study = browser.newExample("as published");
            browser.open(study + "variants")
                    .click("Import")
                    .upload(file)
                    .awaitText("Read ")
                    .click("Import")
                    .awaitText("50000 of 50000 variants");
            assertThat(browser.all(".variant-name")).hasSizeLessThan(100);
            browser.one("vaadin-grid-sorter").click();
            browser.until(() -> browser.one(".variant-name").getText().equals("N00000"));
            browser.type("Name", "N4321").awaitText("10 of 50000 variants");
            browser.click("Decision").click("Trade-offs and machines").one("bw-chart.trade-off-lines");
            browser.screenshot("decision-many");
            assertThat(browser.text()).contains("an even sample of the rest").doesNotContain("NaN");
            browser.open("").click("Delete").click("Delete");
        }
    }

    /** Each dimension within a thousandth of a published variant's. */
    private static List<Variant> nearPublished() {
        List<Variant> published = LoaderExample.variants();
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, COUNT - published.size())
                .mapToObj(index -> {
                    Design design = published.get(index % published.size()).design();
                    return new Variant(
                            String.format(Locale.ROOT, "N%05d", index),
                            design.with(Linkage.of(
                                    design.linkage().type(),
                                    dimension -> design.linkage().geometry().get(dimension)
                                            * random.nextDouble(0.999, 1.001))));
                })
                .toList();
    }
}
