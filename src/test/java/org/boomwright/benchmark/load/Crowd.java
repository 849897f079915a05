package org.boomwright.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A process of synthetic experts and one designer. It takes an order on each line, and answers it with one line. */
public final class Crowd {
    private static final String FIRST_QUESTION = "step=ahp-1";
    private static final int LONGEST_THOUGHT_MILLIS = 8000;
    private static final int WARMING_ROUNDS = 5;

    private final Executor everyone = Executors.newCachedThreadPool();
    private final Executor few = Executors.newFixedThreadPool(4);
    private final String root;
    private final Tab designer;
    private List<Expert> experts = List.of();

    private Crowd(String root, String login, String password) {
        this.root = root;
        designer = new Tab(root).signIn(login, password);
    }

    public static void main(String[] args) throws IOException {
        try {
            Crowd crowd = new Crowd(args[0], args[1], args[2]);
            BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String order; (order = orders.readLine()) != null; ) {
                System.out.println(crowd.obey(List.of(order.split(" ", -1))));
            }
        } finally {
            // Ends the report also after a failure, when the pools would keep the process alive.
            System.out.close();
        }
    }

    private String obey(List<String> order) {
        return switch (order.get(0)) {
            case "open" -> {
                designer.open("studies/" + order.get(1) + "/experts", "");
                experts = IntStream.range(2, order.size())
                        .mapToObj(n -> new Expert(order.get(n), new Random(n)))
                        .toList();
                yield percentiles(each(few, Expert::open));
            }
            case "warm" -> percentiles(each(few, Expert::warmUp));
            case "answer" -> percentiles(each(everyone, expert -> expert.answer(Integer.parseInt(order.get(1)))));
            case "verify" -> {
                if (designer.pushes() == 0) {
                    throw new IllegalStateException("The designer's page was never updated");
                }
                int found = each(few, Expert::readBack).size();
                yield "all " + found + " answers as they were tapped; the designer's page got " + designer.pushes()
                        + " updates";
            }
            default -> throw new IllegalArgumentException(order.get(0));
        };
    }

    private <T> List<T> each(Executor threads, Function<Expert, List<T>> task) {
        List<CompletableFuture<List<T>>> started = experts.stream()
                .map(expert -> CompletableFuture.supplyAsync(() -> task.apply(expert), threads))
                .toList();
        return started.stream().flatMap(result -> result.join().stream()).toList();
    }

    private static String percentiles(List<Double> millis) {
        double[] sorted = millis.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.sort(sorted);
        return String.format(
                Locale.ROOT,
                "%d times: median %.0f ms, 95th percentile %.0f ms, longest %.0f ms",
                sorted.length,
                sorted[sorted.length / 2],
                sorted[(int) Math.ceil(0.95 * sorted.length) - 1],
                sorted[sorted.length - 1]);
    }

    private static double millis(Runnable action) {
        long start = System.nanoTime();
        action.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private final class Expert {
        private final String path;
        private final Random random;
        private final Tab tab = new Tab(root);
        private final List<String> tapped = new ArrayList<>();

        Expert(String token, Random random) {
            this.path = "expert/" + token;
            this.random = random;
        }

        List<Double> open() {
            return List.of(millis(() -> tab.open(path, FIRST_QUESTION)));
        }

        /** Answers the first question over and over, so that the server's code is compiled before it is timed. */
        List<Double> warmUp() {
            List<Double> times = new ArrayList<>();
            for (int round = 0; round < WARMING_ROUNDS; round++) {
                times.add(tap());
                tab.navigate(path, FIRST_QUESTION);
            }
            tapped.clear();
            return times;
        }

        List<Double> answer(int questions) {
            List<Double> times = new ArrayList<>();
            for (int question = 0; question < questions; question++) {
                LockSupport.parkNanos(random.nextInt(LONGEST_THOUGHT_MILLIS) * 1_000_000L);
                times.add(tap());
            }
            return times;
        }

        /** An answer's label is the sentence by which the summary lists it. */
        List<String> readBack() {
            tab.navigate(path, "step=summary");
            for (String answer : tapped) {
                if (!tab.shows(answer)) {
                    throw new IllegalStateException("Lost: " + answer);
                }
            }
            return tapped;
        }

        private double tap() {
            List<Integer> choices = tab.withClass("choice");
            int choice = choices.get(random.nextInt(choices.size()));
            tapped.add(tab.label(choice));
            return millis(() -> tab.click(choice));
        }
    }
}
