package org.boomwright.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.Scratch;
import org.boomwright.access.Accounts;
import org.boomwright.benchmark.load.Crowd;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.panel.Invitation;
import org.boomwright.panel.Panels;
import org.boomwright.study.Examples;
import org.boomwright.study.Study;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Experts answer over HTTP on loopback while the designer watches their list: first on an idle server, then beside a
 * search. This process is the server, so the heap is the server's alone. Arguments: the number of experts (200), then any
 * settings. It fails if an answer is lost.
 */
public final class PanelLoadBenchmark {
    private static final String DESIGNER = "designer";
    private static final String PASSWORD = "a long password";
    private static final int ANSWERS_A_PHASE = 7;

    private final ConfigurableApplicationContext server;
    private final Process crowd;
    private final PrintStream orders;
    private final BufferedReader reports;

    private PanelLoadBenchmark(ConfigurableApplicationContext server) throws IOException {
        this.server = server;
        crowd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Crowd.class.getName(),
                        "http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port") + "/",
                        DESIGNER,
                        PASSWORD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        orders = new PrintStream(crowd.getOutputStream(), true, UTF_8);
        reports = crowd.inputReader(UTF_8);
    }

    public static void main(String[] args) throws IOException {
        SpringApplication application = new SpringApplication();
        application.setSources(Set.of("org.boomwright.server.WebApplication"));
        application.setLogStartupInfo(false);
        try (ConfigurableApplicationContext server = application.run(Stream.concat(
                        Stream.of(
                                "--server.port=0",
                                "--boomwright.data=" + Scratch.folder("load"),
                                "--logging.level.org.boomwright=warn"),
                        Stream.of(args).skip(1))
                .toArray(String[]::new))) {
            PanelLoadBenchmark benchmark = new PanelLoadBenchmark(server);
            try {
                benchmark.run(args.length == 0 ? 200 : Integer.parseInt(args[0]));
            } finally {
                benchmark.crowd.destroyForcibly();
            }
        }
    }

    private void run(int experts) throws IOException {
        String owner = server.getBean(Accounts.class)
                .createFirstAdministrator(DESIGNER, PASSWORD)
                .id();
        Examples examples = server.getBean(Examples.class);
        Study study = examples.create(
                examples.all().stream()
                        .filter(example -> example.title().contains("15 t"))
                        .findFirst()
                        .orElseThrow(),
                owner);
        Panels panels = server.getBean(Panels.class);
        panels.changeSettings(study, settings -> settings.withQuestionnaires(List.of(Questionnaire.AHP)));
        List<Invitation> links = panels.invite(
                study,
                IntStream.rangeClosed(1, experts).mapToObj(n -> "Expert " + n).toList(),
                null);
        heap("Started");

        order(
                "Opening the pages",
                "open " + study.id() + " "
                        + links.stream().map(Invitation::token).collect(Collectors.joining(" ")));
        order("Warming up", "warm");
        order("Idle", "answer " + ANSWERS_A_PHASE);
        heap("Pages open");

        Run search = startSearch(study);
        order("During a search", "answer " + ANSWERS_A_PHASE);
        heap("Pages open, searching");
        Run after = server.getBean(Runs.class).find(study.id(), search.number()).orElseThrow();
        if (!after.isActive()) {
            throw new IllegalStateException("The search did not last through the answers: " + after.status());
        }
        System.out.printf("%-22s %.1f %% of its budget spent%n", "Search", 100 * after.progress());
        server.getBean(Runs.class).cancel(after);

        order("Read back", "verify");
        int stored = panels.roster(study).experts().stream()
                .mapToInt(expert -> expert.answers().answered(Questionnaire.AHP))
                .sum();
        if (stored != experts * 2 * ANSWERS_A_PHASE) {
            throw new IllegalStateException(stored + " answers are stored, of " + experts * 2 * ANSWERS_A_PHASE);
        }
        System.out.printf("%-22s all %d answers%n", "In the database", stored);
    }

    private Run startSearch(Study study) {
        SynthesisRuns searches = server.getBean(SynthesisRuns.class);
        Run search = searches.start(
                study,
                SynthesisSettings.of(SynthesisMode.PARETO)
                        .evaluations(searches.mostEvaluations())
                        .seed(1)
                        .build());
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !server.getBean(Runs.class).previews(search).isEmpty());
        return search;
    }

    private void order(String title, String order) throws IOException {
        orders.println(order);
        String report = reports.readLine();
        if (report == null) {
            throw new IllegalStateException(title + " failed");
        }
        System.out.printf("%-22s %s%n", title, report);
    }

    private static void heap(String title) {
        ManagementFactory.getMemoryMXBean().gc();
        System.out.printf(
                "%-22s %d MB of heap in use after a collection, of %d MB%n",
                title,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
