package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.boomwright.Scratch;

/** The packaged jar as a process of its own, started outside the checkout on a free loopback port. */
final class App implements AutoCloseable {
    static final String ADMINISTRATOR = "admin";
    static final String PASSWORD = "correct horse battery";
    static final Path OWN_JAVA = Path.of(System.getProperty("java.home"));
    /** Halves the processor time of a start. Only the shared server lives long enough to gain from the full compiler. */
    static final List<String> SHORT_LIVED = java(OWN_JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static App shared;

    private final Path folder = Scratch.folder("app");
    private final List<String> java;
    private final List<String> arguments;
    private final int port = freePort();
    private Process process;

    private App(List<String> java, List<String> arguments) {
        this.java = java;
        this.arguments = arguments;
        restart();
    }

    /** A first start, with an empty data folder of its own. */
    static App start(String... settings) {
        return new App(SHORT_LIVED, List.of(settings));
    }

    /** A first start on another runtime. */
    static App startOn(List<String> java) {
        return new App(java, List.of());
    }

    /** The start of a command line. */
    static List<String> java(Path home, String... options) {
        return Stream.concat(Stream.of(home.resolve("bin/java").toString(), "-Xmx1g"), Stream.of(options))
                .toList();
    }

    /** One server for all tests that neither kill it nor need a first start. It has its administrator. */
    static synchronized App shared() {
        if (shared == null) {
            App app = new App(java(OWN_JAVA), List.of());
            Runtime.getRuntime().addShutdownHook(new Thread(app::kill));
            try (Browser browser = Browser.desktop(app)) {
                browser.createAdministrator();
            }
            shared = app;
        }
        return shared;
    }

    /** The command that runs the product; {@code -Dboomwright.classpath} puts classes in the place of the jar. */
    static List<String> command(List<String> java, List<String> arguments) {
        List<String> command = new ArrayList<>(java);
        String classpath = System.getProperty("boomwright.classpath");
        command.addAll(
                classpath == null
                        ? List.of(
                                "-jar",
                                Path.of("target", "boomwright.jar")
                                        .toAbsolutePath()
                                        .toString())
                        : List.of("-cp", classpath, "org.boomwright.Boomwright"));
        command.addAll(arguments);
        return command;
    }

    /** Starts again on the same port and data. */
    void restart() {
        List<String> all = new ArrayList<>(arguments);
        all.add("--server.port=" + port);
        all.add("--management.endpoint.health.show-details=always");
        try {
            process = new ProcessBuilder(command(java, all))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("server.log").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await().atMost(Duration.ofMinutes(5)).until(() -> !process.isAlive() || log().contains("Boomwright is ready"));
        assertThat(process.isAlive()).as(log()).isTrue();
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + "/" + path;
    }

    /** Signs the administrator in by the login form's request, without the seconds that its page takes. */
    HttpCookie newSession() {
        return HttpCookie.parse(signIn(PASSWORD).firstValue("Set-Cookie").orElseThrow())
                .get(0);
    }

    /** The headers of the answer to the login form. The request's own are given as names and values in turn. */
    HttpHeaders signIn(String password, String... headers) {
        HttpRequest.Builder signIn = HttpRequest.newBuilder(URI.create(url("login")))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(
                        "username=" + ADMINISTRATOR + "&password=" + URLEncoder.encode(password, UTF_8)));
        return HttpClient.newHttpClient()
                .sendAsync((headers.length == 0 ? signIn : signIn.headers(headers)).build(), BodyHandlers.discarding())
                .join()
                .headers();
    }

    /** The answer of the health endpoint. */
    JsonNode health() {
        try (InputStream in = URI.create(url("health")).toURL().openStream()) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many listeners the open pages hold on the server. */
    int listeners() {
        return health().requiredAt("/components/liveUpdates/details/listeners").asInt();
    }

    Path dataFolder() {
        return folder.resolve("data");
    }

    /** What the process has printed since it last started. */
    String log() {
        try {
            return new String(Files.readAllBytes(folder.resolve("server.log")), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** SIGTERM, as a service manager stops it. */
    void stop() {
        process.destroy();
        process.onExit().orTimeout(2, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() {
        kill();
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
