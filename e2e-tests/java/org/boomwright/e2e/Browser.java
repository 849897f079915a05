package org.boomwright.e2e;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** One person's browser, driven by what that person sees: labels, captions and text. Every step waits for the page. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final String IDLE = """
            const clients = Object.values(window.Vaadin?.Flow?.clients ?? {}).filter(client => client.isActive);
            return document.readyState === 'complete' && clients.length > 0 && clients.every(client => !client.isActive())
                && document.querySelector('main') !== null
                && !document.querySelector('[opening], [closing]');""";
    // An open overlay covers the page, so only the topmost one is searched.
    private static final String FIND = """
            const [selector, name] = arguments;
            const overlays = [...document.querySelectorAll(
                'vaadin-dialog-overlay, vaadin-confirm-dialog-overlay, vaadin-menu-bar-overlay, vaadin-select-overlay')];
            const names = element => [element.label, element.accessibleName, element.getAttribute('aria-label'), element.textContent,
                element.querySelector(':scope > label')?.textContent].map(text => text?.trim());
            return [...(overlays.filter(overlay => overlay.opened).pop() ?? document).querySelectorAll(selector)]
                .find(element => element.checkVisibility() && !element.disabled && names(element).includes(name));""";
    private static final String CLICKABLE =
            "vaadin-button, button, a, vaadin-side-nav-item, vaadin-tab, vaadin-menu-bar-button, "
                    + "vaadin-menu-bar-item, vaadin-select-item, vaadin-radio-button, vaadin-checkbox, vaadin-details-summary, summary";
    private static final String FIELDS =
            "vaadin-text-field, vaadin-password-field, vaadin-text-area, vaadin-integer-field, "
                    + "vaadin-select, vaadin-combo-box, vaadin-multi-select-combo-box, vaadin-date-picker";

    final ChromeDriver driver;
    private final String root;
    private final Chromium chromium;

    Browser(String root, int width, int height, String... chromiumArguments) {
        this.root = root;
        chromium = Chromium.borrow(chromiumArguments);
        driver = chromium.driver;
        resize(width, height);
    }

    static Browser desktop(App app, String... chromiumArguments) {
        return new Browser(app.url(""), 1400, 950, chromiumArguments);
    }

    static Browser phone(App app) {
        return new Browser(app.url(""), 390, 844);
    }

    /** The administrator of the shared server, in a session of their own, at the list of studies. */
    static Browser designer() {
        Browser browser = desktop(App.shared());
        HttpCookie session = App.shared().newSession();
        browser.driver.executeCdpCommand(
                "Network.setCookie",
                Map.of("url", browser.root, "name", session.getName(), "value", session.getValue()));
        return browser.open("").awaitText("New study");
    }

    /** Asks for reduced motion, so that no machine plays by itself: drawing one in software takes a whole core. */
    Browser still() {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
        return this;
    }

    Browser resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** Loads a path or a full address. */
    Browser open(String path) {
        driver.get(path.startsWith("http") ? path : root + path);
        return idle();
    }

    Browser reload() {
        driver.navigate().refresh();
        return idle();
    }

    /** The address without its root. */
    String path() {
        return driver.getCurrentUrl().substring(root.length());
    }

    Browser createAdministrator() {
        open("").type("Name", App.ADMINISTRATOR)
                .type("New password", App.PASSWORD)
                .type("Repeat the password", App.PASSWORD);
        return click("Create account").awaitText("New study");
    }

    Browser signIn(String name, String password) {
        return open("login")
                .type("Name", name)
                .type("Password", password)
                .click("Sign in")
                .awaitText("New study");
    }

    /** Makes a study of its own for a test, from the example whose title holds the text. Returns "studies/ID/". */
    String newExample(String titlePart) {
        boolean atStudies =
                driver.getCurrentUrl().equals(root) && all("[opened]").isEmpty();
        (atStudies ? this : open("")).click("New study");
        until(() -> all("vaadin-menu-bar-item").stream()
                        .filter(item -> item.getText().startsWith("Example")
                                && item.getText().contains(titlePart))
                        .findFirst()
                        .orElse(null))
                .click();
        until(() -> path().startsWith("studies/"));
        return idle().studyPath();
    }

    /** "studies/ID/" of the open study. */
    String studyPath() {
        return path().substring(0, path().indexOf('/', "studies/".length()) + 1);
    }

    /** Clicks the button, link, tab, menu item or choice with exactly this text or accessible name. */
    Browser click(String name) {
        until(() -> {
            WebElement target = named(CLICKABLE, name);
            script("arguments[0].scrollIntoView({block: 'center'})", target);
            target.click();
            return true;
        });
        return idle();
    }

    /** Replaces the text of the field with this label, and leaves the field. */
    Browser type(String label, String text) {
        return type(field(label), text);
    }

    Browser type(WebElement field, String text) {
        field.findElement(By.cssSelector("input, textarea"))
                .sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.TAB);
        return idle();
    }

    /** Chooses an option of a select. */
    Browser select(String label, String option) {
        script("arguments[0].opened = true", field(label));
        return click(option);
    }

    WebElement field(String label) {
        return until(() -> named(FIELDS, label));
    }

    Browser upload(Path file) {
        WebElement input = until(() -> (WebElement) script(
                "return [...document.querySelectorAll('vaadin-upload')].pop()?.shadowRoot.querySelector('input')"));
        input.sendKeys(file.toAbsolutePath().toString());
        return this;
    }

    /** Clicks a download link and returns the saved file. */
    Path download(String name) {
        Set<File> before = Set.of(chromium.downloads.toFile().listFiles());
        click(name);
        return until(() -> Stream.of(chromium.downloads.toFile().listFiles())
                        .filter(file -> !before.contains(file)
                                && !file.getName().matches("\\..*|.*\\.crdownload")
                                && file.length() > 0)
                        .findFirst()
                        .orElse(null))
                .toPath();
    }

    WebElement one(String selector) {
        return until(() -> driver.findElement(By.cssSelector(selector)));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** All text on screen, dialogs and notifications included. */
    String text() {
        return (String) script("return document.body.innerText");
    }

    Browser awaitText(String text) {
        until(() -> text().contains(text));
        return idle();
    }

    /** Waits for a value other than null or false. On a timeout it saves a screenshot. */
    <T> T until(Supplier<T> condition) {
        try {
            return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                    .ignoring(WebDriverException.class)
                    .until(unused -> condition.get());
        } catch (org.openqa.selenium.TimeoutException e) {
            String text = text();
            throw new AssertionError(
                    "Gave up at " + driver.getCurrentUrl() + "; see " + screenshot("failure-" + System.nanoTime())
                            + "\n" + text.substring(0, Math.min(text.length(), 1500)),
                    e);
        }
    }

    Browser idle() {
        until(() -> (Boolean) script(IDLE));
        return this;
    }

    Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    Browser dark(boolean dark) {
        script(
                "localStorage.setItem('boomwright-theme', arguments[0]); document.documentElement.setAttribute('theme', arguments[0])",
                dark ? "dark" : "light");
        return this;
    }

    /** Saves {@code target/screenshots/NAME.png}. */
    Path screenshot(String name) {
        try {
            Path file =
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png");
            return Files.write(file, driver.getScreenshotAs(OutputType.BYTES)).toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The serious and critical findings of axe-core on the open page, one line for each element. */
    List<String> accessibilityFindings() {
        return Axe.seriousFindings(driver);
    }

    private WebElement named(String selector, String name) {
        WebElement element = (WebElement) script(FIND, selector, name);
        if (element == null) {
            throw new org.openqa.selenium.NoSuchElementException("Nothing is named \"" + name + "\"");
        }
        return element;
    }

    /** Fails if the Content-Security-Policy has blocked anything, so every test also tries its pages against that. */
    @Override
    public void close() {
        List<String> blocked;
        try {
            blocked = driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                    .map(LogEntry::getMessage)
                    .filter(message -> message.contains("Content Security Policy"))
                    .toList();
        } finally {
            chromium.giveBack(root);
        }
        if (!blocked.isEmpty()) {
            throw new AssertionError(String.join("\n", blocked));
        }
    }
}
