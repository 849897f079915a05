package org.boomwright.e2e;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;

/** The 3D viewer of the open page, judged by the pixels on screen. */
final class ViewerCanvas {
    private final Browser browser;

    ViewerCanvas(Browser browser) {
        this.browser = browser;
    }

    WebElement part(String selector) {
        return browser.until(
                () -> browser.one("bw-machine-viewer").getShadowRoot().findElement(By.cssSelector(selector)));
    }

    ViewerCanvas seek(double time) {
        part("canvas");
        browser.script("arguments[0].seek(arguments[1])", browser.one("bw-machine-viewer"), time);
        return this;
    }

    /** Waits until machine yellow covers a fair share of the picture. */
    Picture awaitMachine() {
        return browser.until(() -> {
            Picture picture = picture();
            return picture.share(Picture::isYellow) > 0.01 ? picture : null;
        });
    }

    /** Waits until the machine has visibly moved from where a picture shows it. */
    Picture awaitChangeFrom(Picture before) {
        return browser.until(() -> {
            Picture picture = picture();
            return picture.yellowMovedSince(before) > 0.003 && picture.share(Picture::isYellow) > 0.01 ? picture : null;
        });
    }

    /** Cut from a picture of the whole window, as a screenshot of one element disturbs an emulated window size. */
    Picture picture() {
        List<?> box = (List<?>) browser.script("""
                arguments[0].scrollIntoView({block: 'nearest'});
                const {left, top, right, bottom} = arguments[0].getBoundingClientRect();
                return [Math.max(0, left), Math.max(0, top), Math.min(innerWidth, right), Math.min(innerHeight, bottom)];""", part("canvas"));
        int[] edges = box.stream().mapToInt(edge -> ((Number) edge).intValue()).toArray();
        try {
            return new Picture(ImageIO.read(new ByteArrayInputStream(browser.driver.getScreenshotAs(OutputType.BYTES)))
                    .getSubimage(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Picture(BufferedImage image) {
        static boolean isYellow(int rgb) {
            int red = (rgb >> 16) & 0xff;
            int green = (rgb >> 8) & 0xff;
            return red > 140 && green > 0.55 * red && green < 0.85 * red && (rgb & 0xff) < 0.3 * red;
        }

        static boolean isTyre(int rgb) {
            return ((rgb >> 16) & 0xff) < 70 && ((rgb >> 8) & 0xff) < 70 && (rgb & 0xff) < 70;
        }

        double share(IntPredicate colour) {
            int[] pixels = pixels();
            return (double) Arrays.stream(pixels).filter(colour).count() / pixels.length;
        }

        /** The share of pixels that are yellow in one picture but not in the other. */
        double yellowMovedSince(Picture before) {
            int[] now = pixels();
            int[] then = before.pixels();
            int moved = 0;
            for (int i = 0; now.length == then.length && i < now.length; i++) {
                moved += isYellow(now[i]) == isYellow(then[i]) ? 0 : 1;
            }
            return (double) moved / now.length;
        }

        private int[] pixels() {
            return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        }
    }
}
