package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Results;
import org.boomwright.calculators.Values;
import org.boomwright.files.calculators.BuiltInCalculators;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** A visitor without an account. */
class CalculatorsIT {
    private static Browser visitor;

    @BeforeAll
    static void arrive() {
        visitor = Browser.desktop(App.shared());
    }

    @AfterAll
    static void leave() {
        visitor.close();
    }

    /** Selenium's own text is empty for what has scrolled out of view. */
    private static String headlines() {
        return visitor.one(".stats").getDomProperty("innerText");
    }

    private static void awaitHeadline(String text) {
        visitor.until(() -> headlines().contains(text));
        visitor.idle();
    }

    private static WebElement fieldReadOutAs(String name) {
        return visitor.one("vaadin-text-field:not([hidden] *):has(input[aria-label='" + name + "'])");
    }

    private static Object sketch() {
        return visitor.script("return document.querySelector('.calculator .drawing-canvas').innerHTML");
    }

    @Test
    void findsACalculatorChangesItAndComesBackByItsAddress() throws IOException {
        visitor.open("calculators");
        assertThat(visitor.all(".calculator-card svg"))
                .hasSameSizeAs(BuiltInCalculators.gallery().all());
        assertThat(visitor.accessibilityFindings()).isEmpty();
        visitor.type(fieldReadOutAs("Search the calculators"), "submarine").awaitText("No calculator matches");
        visitor.type(fieldReadOutAs("Search the calculators"), "spring torque clutch");
        visitor.until(() -> visitor.all(".calculator-card").size() == 1);
        visitor.reload().one(".calculator-card").click();
        awaitHeadline("0.562");

        visitor.type("Preload s₀", "20").type("Sliding friction f", "0,1");
        awaitHeadline("4.69");
        assertThat(visitor.path()).contains("preload_mm=20", "friction=0.1");
        visitor.reload();
        awaitHeadline("4.69");

        try (ReadableWorkbook workbook =
                new ReadableWorkbook(visitor.download("Workbook").toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName)).hasSize(6).contains("inputs", "results", "remarks");
        }
        visitor.click("Worked example");
        awaitHeadline("0.562");
        assertThat(visitor.path()).isEqualTo("calculators/ball-safety-clutch");
        visitor.driver.navigate().back();
        awaitHeadline("4.69");
    }

    @Test
    void badInputIsNamedAndOldResultsDoNotPassForNew() {
        visitor.open("calculators/ball-safety-clutch?friction=7&grooveDepth_mm=11&%3Cb%3Ex=1")
                .awaitText("friction: must be from 0 to 0.3")
                .awaitText("<b>x: is not an input")
                .awaitText("Groove depth h: must not exceed the ball diameter");
        assertThat(visitor.all(".stat")).isEmpty();
        visitor.type("Groove depth h", "10");
        awaitHeadline("1.4");

        visitor.type("Active coils n", "many").awaitText("Active coils n: is not a number");
        assertThat(visitor.field("Active coils n").getDomAttribute("invalid")).isNotNull();
        assertThat(visitor.all("[inert] .stat")).isNotEmpty();

        visitor.type("Active coils n", "5")
                .until(() -> visitor.all("[inert] .stat").isEmpty());
    }

    @Test
    void tablesCanBeEditedPickedFromAndSaved() throws IOException {
        visitor.open("calculators/cylinder-mounts");
        awaitHeadline("524.2");
        visitor.click("Pause");
        assertThat(visitor.accessibilityFindings()).isEmpty();
        visitor.script("document.querySelector('vaadin-grid').scrollIntoView({block: 'center'})");
        visitor.until(() -> visitor.all("vaadin-grid-cell-content").stream()
                        .filter(cell -> cell.getText().equals("50/28"))
                        .findFirst()
                        .orElse(null))
                .click();
        awaitHeadline("822.4");

        assertThat(Files.readAllLines(visitor.download("CSV"))).hasSize(36);

        visitor.script("arguments[0].scrollIntoView({block: 'center'})", visitor.field("Joint"));
        visitor.select("Joint", "Gripper");
        awaitHeadline("133.7");
        visitor.click("Remove row 1").click("Add a row").type(fieldReadOutAs("Mass (kg), row 3"), "12,5");
        visitor.until(() -> visitor.path().contains("12.5"));
        String edited = headlines();
        assertThat(edited).doesNotContain("133.7");
        visitor.reload();
        assertThat(headlines()).isEqualTo(edited);
    }

    @Test
    void aSliderTriesALawByKeyboard() {
        visitor.open("calculators/grab-motion?law=trial")
                .one(".calculator-slider input[type=range]")
                .sendKeys(Keys.END);
        visitor.until(() -> visitor.path().contains("trialMidpoint_percent=68.75"));
        assertThat(visitor.field("Stroke covered at half time").getDomProperty("value"))
                .isEqualTo("68.75");
    }

    @Test
    void everyCalculatorOpensOnAMovingSketchWithPlotsAndItsSource() {
        for (Calculator calculator : BuiltInCalculators.gallery().all()) {
            visitor.open("calculators/" + calculator.description().name()).awaitText("Source and assumptions");
            visitor.one(".calculator .drawing-canvas svg");
            Object before = sketch();
            Results results = calculator.calculate(Values.example(calculator));
            boolean still = results.sketch().frames().isEmpty();
            visitor.until(() -> still || !sketch().equals(before));
            assertThat(visitor.all(".calculator-plots > *")).hasSameSizeAs(results.plots());
            assertThat(visitor.text())
                    .contains(calculator.description().source())
                    .doesNotContain("NaN", "Infinity");
        }
    }
}
