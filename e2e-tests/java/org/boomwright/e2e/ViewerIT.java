package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.boomwright.e2e.ViewerCanvas.Picture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The 3D viewer page with the published variants. */
class ViewerIT {
    private static final int VISITS = 40;

    private static Browser browser;
    private static ViewerCanvas canvas;
    private static String study;

    @BeforeAll
    static void openTheExample() {
        browser = Browser.designer();
        study = browser.newExample("15 t");
        canvas = new ViewerCanvas(browser.resize(1200, 760));
    }

    @AfterAll
    static void close() {
        browser.close();
    }

    @Test
    void keyPosesSlidersAndKeysMoveThePictureAndThePoseSurvivesAReload() {
        browser.open(study + "viewer?variants=V.271&boom=-30&bucket=10");
        Picture low = canvas.awaitMachine();

        browser.click("Dump");
        // The study asks for a dump height of 2.895 m.
        browser.awaitText("2.895");
        Picture dumping = canvas.awaitChangeFrom(low);
        browser.one(".pose-controls input").sendKeys(Keys.HOME);
        Picture lowered = canvas.awaitChangeFrom(dumping);
        canvas.part("canvas").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        canvas.awaitChangeFrom(lowered);

        browser.until(() -> browser.path().contains("boom=-40.9"));
        browser.reload().awaitText("−40.9°");
        assertThat(browser.text()).doesNotContain("NaN");
        assertThat(browser.accessibilityFindings()).isEmpty();
    }

    @Test
    void noLinkStretchesOrFlipsBetweenFramesAndNothingIsDrawnWhilePaused() {
        browser.open(study + "viewer?variants=V.271,V.108&boom=0");
        canvas.awaitMachine();

        List<?> worst = (List<?>) browser.script("""
                const viewer = arguments[0];
                // The boom, the rocker's arms, the link and the bucket's arms, by the order of the pins.
                const links = [[0, 4], [0, 5], [5, 6], [5, 7], [7, 8], [4, 8], [4, 9]];
                const along = ({pins}, [a, b]) => [pins[2 * b] - pins[2 * a], pins[2 * b + 1] - pins[2 * a + 1]];
                const length = (frame, link) => Math.hypot(...along(frame, link));
                const branch = frame => {
                    const [u, v] = [along(frame, [5, 8]), along(frame, [5, 7])];
                    return Math.sign(u[0] * v[1] - u[1] * v[0]);
                };
                viewer.seek(0);
                const start = viewer.frames();
                let [stretch, flips, rise] = [0, 0, 0];
                for (let time = 0; time < 13; time += 0.0173) {
                    viewer.seek(time);
                    viewer.frames().forEach((frame, i) => {
                        links.forEach(link => stretch = Math.max(stretch, Math.abs(length(frame, link) - length(start[i], link))));
                        flips += branch(frame) === branch(start[i]) ? 0 : 1;
                        rise = Math.max(rise, frame.pins[9] - start[i].pins[9]);
                    });
                }
                return [stretch, flips, rise];""", browser.one("bw-machine-viewer"));
        assertThat(((Number) worst.get(0)).doubleValue()).isLessThan(0.001);
        assertThat(worst.get(1)).isEqualTo(0L);
        assertThat(((Number) worst.get(2)).doubleValue()).isGreaterThan(3);

        canvas.awaitMachine();
        assertThat(drawsInTenFrames("")).isZero();
        assertThat(drawsInTenFrames("viewer.seek(3);")).isPositive();
    }

    @Test
    void aClickOnAHeatmapPosesTheMachineAndItsHodograph() throws IOException {
        browser.open(study + "viewer?variants=V.271,V.117&axes=angles&boom=-38");
        browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.field("Colour shows"));
        browser.select("Colour shows", "Difference from the first variant");
        WebElement heatmap = browser.one(".force-charts bw-chart");
        browser.until(() -> inChart(heatmap, ".title").getText().startsWith("V.117 minus V.271"));
        browser.script("arguments[0].scrollIntoView({block: 'center'})", heatmap);

        new Actions(browser.driver).moveToElement(inChart(heatmap, ".plot")).perform();
        assertThat(browser.until(() -> inChart(heatmap, ".reading")).getText())
                .contains("Difference", "kN", "Boom angle");
        new Actions(browser.driver).click().perform();

        browser.until(() -> !browser.path().contains("boom=-38"));
        double boom = Double.parseDouble(browser.path().replaceAll(".*boom=([-.\\d]+).*", "$1"));
        assertThat(boom).isBetween(-10.0, 10.0);
        assertThat(inChart(browser.all(".force-charts bw-chart").get(1), ".title")
                        .getText()
                        .replace('−', '-'))
                .startsWith("Hodograph. Boom " + Math.round(boom) + "°");
        browser.script("HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }");
        inChart(heatmap, "header .icon").click();
        String saved = browser.until(() -> (String) browser.script("return window.saved"));
        byte[] png = Base64.getDecoder().decode(saved.substring("data:image/png;base64,".length()));
        assertThat(new Picture(ImageIO.read(new ByteArrayInputStream(png))).share(rgb -> (rgb & 0xffffff) != 0xffffff))
                .isBetween(0.3, 0.9);
    }

    @Test
    void fortyVisitsLeaveItWorkingAndLeaveNothingBehind() {
        browser.open(study + "machine");
        browser.script("""
                const [visits] = arguments;
                window.contexts = [];
                const original = HTMLCanvasElement.prototype.getContext;
                HTMLCanvasElement.prototype.getContext = function (kind, options) {
                    const context = original.call(this, kind, options);
                    if (kind === 'webgl2' && !contexts.includes(context)) contexts.push(context);
                    // A new context's first picture takes seconds in software, so only the first and the last visit draw.
                    if (kind === 'webgl2' && contexts.length > 1 && contexts.length <= visits) {
                        context.drawArrays = context.drawElements = context.drawElementsInstanced = () => {};
                    }
                    return context;
                };""", VISITS);
        browser.click("Studies").awaitText("New study");
        int listeners = App.shared().listeners();
        browser.script("history.back()");
        browser.click("3D viewer");

        for (int visit = 1; visit <= VISITS; visit++) {
            canvas.part("canvas");
            browser.click("Studies").awaitText("New study");
            assertThat(browser.script("return contexts.length")).isEqualTo((long) visit);
            browser.until(() -> browser.script("return contexts.every(context => context.isContextLost())"));
            if (visit == VISITS) {
                assertThat(App.shared().listeners()).isLessThanOrEqualTo(listeners);
            }
            browser.script("history.back()");
        }

        canvas.awaitChangeFrom(canvas.awaitMachine());
        assertThat(App.shared().listeners()).isGreaterThan(0);
    }

    @Test
    void withoutWebGlItShowsTheSideViewAndTheControlsStillWork() {
        try (Browser plain =
                Browser.desktop(App.shared(), "--disable-3d-apis").signIn(App.ADMINISTRATOR, App.PASSWORD)) {
            plain.open(study + "viewer?variants=V.271,V.117");
            plain.until(() -> plain.all("bw-machine-viewer .drawing-canvas svg").size() == 2);
            WebElement viewer = plain.one("bw-machine-viewer");
            assertThat(viewer.getText()).contains("cannot show 3D");
            String first = viewer.getDomProperty("innerHTML");
            plain.until(() -> !viewer.getDomProperty("innerHTML").equals(first));

            plain.click("Dump").awaitText("2.895");
            plain.until(() -> viewer.getDomProperty("innerHTML").contains("boom at 48°"));
            plain.click("Play the cycle").awaitText("Pause");
        }
    }

    private static WebElement inChart(WebElement chart, String selector) {
        return chart.getShadowRoot().findElement(By.cssSelector(selector));
    }

    private static long drawsInTenFrames(String action) {
        return (Long) browser.driver.executeAsyncScript("""
                const [viewer, done] = arguments;
                const context = viewer.shadowRoot.querySelector('canvas').getContext('webgl2');
                let draws = 0;
                context.drawArrays = function (...values) {
                    draws++;
                    WebGL2RenderingContext.prototype.drawArrays.apply(this, values);
                };
                const wait = frames => frames === 0 ? done(draws) : requestAnimationFrame(() => wait(frames - 1));
                wait(10);
                """ + action, browser.one("bw-machine-viewer"));
    }
}
