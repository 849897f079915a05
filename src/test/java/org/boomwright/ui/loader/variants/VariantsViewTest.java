package org.boomwright.ui.loader.variants;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boomwright.decision.DecisionSamples.row;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.MatrixFile;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.server.ViewTest;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class VariantsViewTest extends ViewTest {
    private static final String CHECKED = "2.7 m³";
    private static final String PUBLISHED = "as published";

    @Test
    void aConceptIsStarredWhereItStands() {
        String study = newExample(PUBLISHED);
        open(study + "variants");
        click("Star V.117");
        awaitText("★");
        click("Starred only");
        assertThat(text()).contains("1 of 26 variants");
    }

    @Test
    void everyTypeIsTypedInComparedFilteredAndExportedToAWorkbookThatImportsAgain() throws IOException {
        String study = newExample(PUBLISHED);
        open(study + "variants");
        for (LinkageType type : LinkageType.values()) {
            click("Type in");
            click(type.plainName());
            click("Save as new variant");
            type("Name", "=" + type.key());
            click("Save");
        }
        assertThat(text()).contains("30 of 30 variants", "Compare the 4 linkage types", "The mass (K5) favours");
        byte[] workbook = download("XLSX");
        select("Type", "Tool carrier");
        assertThat(text()).contains("1 of 30 variants");

        try (ReadableWorkbook read = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            assertThat(read.getFirstSheet().read().get(0))
                    .extracting(Cell::getText)
                    .contains(
                            "Variant",
                            "Boom cylinder bore (mm)",
                            "α4 Bucket arm, angle to the floor (°)",
                            "K8 Least torque (kN·m)");
        }
        InputFile file = InputFile.of("variants.xlsx", workbook);
        assertThat(new MatrixFile(file).read(DecisionCriteria.ALL).matrix().rows())
                .hasSize(30);
        List<Variant> again = VariantsTable.read(file, LoaderExample.study().catalogue(), note -> {});
        assertThat(again)
                .filteredOn(variant -> variant.id().equals("=tp"))
                .singleElement()
                .satisfies(variant -> {
                    Geometry typed = LinkageType.TP.sample(2.707);
                    LinkageType.TP
                            .dimensions()
                            .forEach(dimension -> assertThat(variant.design()
                                            .linkage()
                                            .geometry()
                                            .get(dimension))
                                    .isCloseTo(typed.get(dimension), within(1e-9)));
                });
        click("Import");
        upload("variants.xlsx", workbook);
        click("Import");
        assertThat(text()).contains("60 of 60 variants");
    }

    @Test
    void aFigureOfTheDataSheetFiltersLikeACriterion() {
        open(newExample(PUBLISHED) + "variants");
        select("Add cost or a figure of the data sheet", "Spill angle");
        type("Spill angle, at most", "5");
        select("Columns", "Data sheet");

        Table exported = Table.read(InputFile.of("variants.csv", download("CSV")), List.of(Column.number("spill_deg")));
        assertThat(exported.map(row -> row.number("spill_deg")))
                .hasSizeBetween(1, 25)
                .allMatch(spill -> spill <= 5);
    }

    @Test
    void anUnsavedEditIsInTheDxfAndIsSavedBeforeTheDataSheetOpens() {
        open(newExample(PUBLISHED) + "variants?variants=V.271");
        byte[] stored = download("DXF");
        assertThat(text()).doesNotContain("Not saved");

        type("Link length", "755,5");
        assertThat(new String(download("DXF"), UTF_8)).contains("755.5").isNotEqualTo(new String(stored, UTF_8));
        click("Data sheet");
        type("Name", "Longer link");
        click("Save and open");
        assertThat(text()).contains("Working range of Longer link");
    }

    @Test
    void theChosenVariantFollowsFromPageToPageAndCanBecomeTheBaseline() {
        String study = newExample(PUBLISHED);
        open(study + "analysis/sheet?variants=V.095");
        open(study + "variants");
        assertThat(text()).contains("Gains are against V.001");

        click("Baseline");
        awaitText("Gains are against V.095");
    }

    @Test
    void theBannerSaysWhatIsNotCheckedAndAClashNamesItsParts() {
        open(newExample(PUBLISHED) + "variants?variants=V.117");
        assertThat(text())
                .contains("Passes this study's checks, but take care", "catalogue pins", "Not checked in this study");

        open(newExample(CHECKED) + "variants?variants=V.117");
        assertThat(text()).contains("are too near with the boom at").doesNotContain("Passes this study's checks");
        click("Show the worst pose: Tyre clearance");
        assertThat(text()).contains("front tyre come nearest");
    }
}
