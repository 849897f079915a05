package org.boomwright.e2e;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.boomwright.Scratch;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.util.FileSystemUtils;

/**
 * Headless Chromium from the PATH, with WebGL in software and no way out but loopback. Starting one and compiling the
 * application's scripts takes longer than most tests, so each is lent again, with nothing left but its caches.
 */
final class Chromium {
    private static final Deque<Chromium> SPARE = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> SPARE.forEach(spare -> spare.driver.quit())));
    }

    final Path downloads = Scratch.folder("downloads");
    final ChromeDriver driver;
    private final boolean standard;

    private Chromium(String... extraArguments) {
        driver = start(downloads, extraArguments);
        standard = extraArguments.length == 0;
    }

    /** With extra arguments it is a new one, which is not lent again. */
    static Chromium borrow(String... extraArguments) {
        Chromium spare = extraArguments.length == 0 ? SPARE.poll() : null;
        return spare == null ? new Chromium(extraArguments) : spare;
    }

    /** Closes the borrower's tabs, and forgets the cookies, the downloads and what the origin has stored. */
    void giveBack(String origin) {
        if (!standard) {
            driver.quit();
            return;
        }
        try {
            Set<String> usedTabs = driver.getWindowHandles();
            String newTab = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
            usedTabs.forEach(tab -> driver.switchTo().window(tab).close());
            driver.switchTo().window(newTab);
            driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
            driver.executeCdpCommand(
                    "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "local_storage"));
            Stream.of(downloads.toFile().listFiles()).forEach(FileSystemUtils::deleteRecursively);
            SPARE.push(this);
        } catch (WebDriverException crashed) {
            driver.quit();
        }
    }

    private static ChromeDriver start(Path downloads, String... extraArguments) {
        java.util.logging.Logger.getLogger("org.openqa.selenium").setLevel(java.util.logging.Level.SEVERE);
        ChromeOptions options = new ChromeOptions();
        options.setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
        options.addArguments(
                "--headless=new",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        // With a software GPU, painting the page through it costs several times more than painting it directly.
        options.addArguments(
                "--disable-gpu-rasterization",
                "--disable-gpu-compositing",
                "--disable-accelerated-2d-canvas",
                "--disable-extensions");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.addArguments(extraArguments);
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "credentials_enable_service",
                        false,
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        ChromeDriver driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .withTimeout(Duration.ofMinutes(2))
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        return driver;
    }

    private static File onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(names[0] + " is not on the PATH; scripts/test installs it"));
    }
}
