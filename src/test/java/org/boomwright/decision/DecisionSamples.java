package org.boomwright.decision;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.DecisionInputs;
import org.boomwright.decision.verdict.DecisionSettings;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.decision.weights.FucomAnswer;
import org.boomwright.decision.weights.FucomTerm;
import org.boomwright.decision.weights.Fuzzy;
import org.boomwright.decision.weights.PanelWeights;
import org.boomwright.decision.weights.PipreciaAnswer;
import org.boomwright.decision.weights.PipreciaTerm;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.decision.MatrixFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;

/** The published decision with its reference figures, and synthetic matrices and answers. */
public final class DecisionSamples {
    public static final List<Criterion> CRITERIA = List.of(
            new Criterion("K1", "Levelling error", "°", Criterion.Goal.MIN, "", 10.0),
            new Criterion("K2", "Breakout force", "kN", Criterion.Goal.MAX, "", null),
            new Criterion("K3", "Friction loss", "W", Criterion.Goal.MIN, "", null),
            new Criterion("K4", "Cycle time", "s", Criterion.Goal.MIN, "", null),
            new Criterion("K5", "Mass", "kg", Criterion.Goal.MIN, "", null),
            new Criterion("K6", "Chassis movement", "m·s", Criterion.Goal.MIN, "", null));
    public static final DecisionMatrix MATRIX = new MatrixFile(InputFile.example("decision/matrix.csv"))
            .read(CRITERIA)
            .matrix();
    public static final List<ExpertAnswers> EXPERTS =
            ExpertsFile.read(InputFile.example("decision/experts.json")).experts();

    private DecisionSamples() {}

    /** The figures as printed. */
    public static JsonValue published() {
        return resource("published.json");
    }

    /** Figures from an independent calculation. */
    public static JsonValue checks() {
        return resource("checks.json");
    }

    /** The five-expert team's weights, from its printed table per method. */
    public static Weights publishedTeamWeights() {
        JsonValue team = published().get("team");
        return PanelWeights.combine(List.of(
                Weights.of(team.get("ahp").numbers()),
                defuzzified(team.get("fucom")),
                defuzzified(team.get("piprecia"))));
    }

    private static Weights defuzzified(JsonValue table) {
        double[] low = table.get("l").numbers();
        double[] likely = table.get("m").numbers();
        double[] high = table.get("u").numbers();
        return Weights.of(IntStream.range(0, low.length)
                .mapToDouble(j -> new Fuzzy(low[j], likely[j], high[j]).gradedMean())
                .toArray());
    }

    public static ExpertAnswers expert(String name) {
        return EXPERTS.stream()
                .filter(expert -> expert.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Decision decide(DecisionMatrix matrix, DecisionSettings settings, ExpertAnswers... experts) {
        return Decision.of(new DecisionInputs(matrix, List.of(experts), settings));
    }

    public static Decision publishedDecision(DecisionSettings settings) {
        return Decision.of(new DecisionInputs(MATRIX, EXPERTS, settings));
    }

    /** A, B, C and so on. */
    public static List<String> ids(int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> Character.toString('A' + j))
                .toList();
    }

    /** Variants v0, v1… on criteria A, B… that are all minimised and rated by ratio. */
    public static DecisionMatrix costs(double[]... rows) {
        return new DecisionMatrix(
                ids(rows[0].length).stream()
                        .map(id -> new Criterion(id, id, "", Criterion.Goal.MIN, "", null))
                        .toList(),
                IntStream.range(0, rows.length)
                        .mapToObj(i -> new DecisionMatrix.Row("v" + i, rows[i]))
                        .toList());
    }

    public static double[] row(double... values) {
        return values;
    }

    public static DecisionMatrix randomCosts(Random random, int variants, int criteria) {
        double[][] rows = new double[variants][];
        Arrays.setAll(rows, i -> random.doubles(criteria, 1, 3).toArray());
        return costs(rows);
    }

    /** Synthetic answers to all three questionnaires. */
    public static Answers randomAnswers(Random random, List<String> criteria) {
        Answers answers = Answers.none(criteria);
        for (Answers.Pair pair : answers.ahpQuestions()) {
            AhpTerm term = pick(random, AhpTerm.values());
            answers = answers.with(
                    random.nextBoolean()
                            ? new AhpAnswer(pair.criterion(), pair.against(), term)
                            : new AhpAnswer(pair.against(), pair.criterion(), term));
        }
        for (Answers.Pair pair : answers.pipreciaQuestions()) {
            answers = answers.with(
                    new PipreciaAnswer(pair.criterion(), pair.against(), pick(random, PipreciaTerm.values())));
        }
        List<String> order = new ArrayList<>(criteria);
        Collections.shuffle(order, random);
        List<FucomTerm> terms = IntStream.range(0, criteria.size())
                .mapToObj(k -> k == 0 ? FucomTerm.EQUAL : pick(random, FucomTerm.values()))
                .sorted()
                .toList();
        return answers.withFucom(IntStream.range(0, criteria.size())
                .mapToObj(k -> new FucomAnswer(order.get(k), terms.get(k)))
                .toList());
    }

    private static <T> T pick(Random random, T[] options) {
        return options[random.nextInt(options.length)];
    }

    private static JsonValue resource(String name) {
        try (InputStream in = Objects.requireNonNull(DecisionSamples.class.getResourceAsStream("/decision/" + name))) {
            return Json.read(InputFile.of(name, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
