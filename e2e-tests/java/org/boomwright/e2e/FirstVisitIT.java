package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.e2e.ViewerCanvas.Picture;
import org.junit.jupiter.api.Test;

/** What a newcomer does on an empty server: from the first account to the best linkage moving in 3D. */
class FirstVisitIT {
    @Test
    void fromFirstStartToARankedVariantThatMoves() {
        try (App app = App.start();
                Browser browser = Browser.desktop(app)) {
            browser.createAdministrator().click("15 t wheel loader, 2.7 m³ bucket");
            browser.click("Synthesis").type("Evaluations", "3000").click("Synthesise");
            browser.awaitText("variants found").click("Open the variants");

            String best = browser.until(() -> (String) browser.script(
                    """
                    const row = document.querySelector('vaadin-grid')?.shadowRoot.querySelector('#items tr[aria-rowindex]');
                    const cells = [...row?.querySelectorAll('slot') ?? []].map(slot => slot.assignedElements()[0].innerText);
                    return cells.join(' ').match(/R1\\.\\d+/)?.[0];"""));
            browser.screenshot("first-ranking");
            browser.open(browser.studyPath() + "viewer?variants=" + best).awaitText("Transmission angle");

            ViewerCanvas canvas = new ViewerCanvas(browser);
            assertThat(canvas.part(".name").getText()).isEqualTo(best);
            Picture first = canvas.awaitMachine();
            assertThat(first.share(Picture::isTyre)).isGreaterThan(0.01);
            canvas.awaitChangeFrom(canvas.awaitChangeFrom(first));
            assertThat(browser.text()).doesNotContain("NaN", "breaks");
        }
    }
}
