package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boomwright.files.grains.GrainStream;
import org.boomwright.grains.GrainFrame;
import org.boomwright.grains.GrainPile;
import org.boomwright.grains.ReferenceDigs;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** The browser's side of a stream of grains. The test hands the pieces over, so that it decides when each arrives. */
class GrainViewerIT {
    private static final GrainPile PILE = ReferenceDigs.pile(1);

    @Test
    void piecesAreReadAsTheyWereWrittenAndThePictureFollowsTheNewest() {
        try (Browser browser = Browser.designer()) {
            browser.still().open(browser.newExample("15 t") + "viewer?variants=V.001");
            ViewerCanvas canvas = new ViewerCanvas(browser);
            canvas.awaitMachine();
            WebElement viewer = browser.one("bw-machine-viewer");
            browser.script("""
                    const [viewer, pieces] = arguments;
                    const usual = fetch;
                    viewer.grainsUrl = 'pieces';
                    window.fetch = async (url, options) => {
                        const from = Number(/^pieces.*from=(.*)/.exec(url)?.[1]);
                        return Number.isNaN(from) ? usual(url, options) : new Response(
                            Uint8Array.from(atob(pieces[from] ?? ''), letter => letter.charCodeAt(0)),
                            {status: pieces[from] ? 200 : 404, headers: {'Grain-Pieces': from + 1}});
                    };""", viewer, pieces());

            offer(browser, viewer, 1);
            browser.until(() -> canvas.part(".time").getText().equals("0.5 s"));
            offer(browser, viewer, 2);
            browser.until(() -> canvas.part(".time").getText().equals("1.0 s"));
            Number x = (Number) browser.script("return arguments[0].feed.stream.frames.at(-1).at(-3)", viewer);
            assertThat(x.doubleValue()).isCloseTo(PILE.x(PILE.count() - 1) - 2, within(0.001));

            assertThat(canvas.picture().share(GrainViewerIT::isResting)).isLessThan(0.003);
            canvas.part(".grains button:last-child").click();
            browser.until(() -> canvas.picture().share(GrainViewerIT::isResting) > 0.005);
            assertThat(browser.accessibilityFindings()).isEmpty();

            offer(browser, viewer, 3);
            browser.until(() -> canvas.part(".grains").getText().equals("The grains could not be loaded."));
        }
    }

    /** In each, the last grain moves a metre nearer. */
    private static List<String> pieces() {
        GrainStream stream = new GrainStream(PILE, 2.75, 0, 1);
        List<String> pieces = new ArrayList<>();
        for (int frame = 0; frame <= 2; frame++) {
            double[] centres = IntStream.range(0, PILE.count())
                    .boxed()
                    .flatMapToDouble(grain -> DoubleStream.of(PILE.x(grain), PILE.y(grain), PILE.z(grain)))
                    .toArray();
            centres[centres.length - 3] -= frame;
            stream.add(new GrainFrame(frame / 2.0, centres, new boolean[PILE.count()]));
            if (frame > 0) {
                pieces.add(Base64.getEncoder().encodeToString(stream.take()));
            }
        }
        return pieces;
    }

    private static void offer(Browser browser, WebElement viewer, int pieces) {
        browser.script(
                "arguments[0].grainsJson = JSON.stringify({id: 'dig', pieces: arguments[1], growing: true})",
                viewer,
                pieces);
    }

    /** The dark blue at the slow end of the scale. */
    private static boolean isResting(int rgb) {
        int blue = rgb & 0xff;
        return blue > 80 && blue < 160 && ((rgb >> 16) & 0xff) < 0.55 * blue && ((rgb >> 8) & 0xff) < 0.65 * blue;
    }
}
