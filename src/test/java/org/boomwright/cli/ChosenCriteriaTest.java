package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.measures.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChosenCriteriaTest {
    private static final String VARIANTS = "examples/loader/variants.csv";

    @TempDir
    private Path folder;

    @Test
    void atOnePricePerKilogramCostIsThatPriceTimesTheMass() throws IOException {
        String table = evaluate(study("K5,cost", document -> prices(document, 7, 0)));

        List<Double> masses = column(table, "K5");
        List<Double> costs = column(table, "cost");
        assertThat(costs).hasSize(26);
        for (int row = 0; row < costs.size(); row++) {
            assertThat(costs.get(row)).isCloseTo(7 * masses.get(row), within(0.01));
        }
    }

    /** A Z-bar with two cylinders to a drive: two pins at O3 and O4 each, eight in eyes, and O5, O56 and O46. */
    @Test
    void everyPinHasItsBushesAndAListedPriceReplacesThatByMass() throws IOException {
        double bare = cost(document -> prices(document, 7, 0));
        int cylinders = LoaderExample.study().machine().boomCylinders()
                + LoaderExample.study().machine().bucketCylinders();
        assertThat(cost(document -> prices(document, 7, 100)) - bare)
                .isCloseTo(100 * (7 + 2 * cylinders), within(0.01));

        double withoutCylinders = cost(document -> document.putObject("prices").put("cylinders_eur_kg", 0));
        double listed = cost(document -> document.putArray("cylinders")
                .addAll(CatalogueTable.json(CatalogueTable.builtIn()))
                .forEach(size -> ((ObjectNode) size).put("price", 1000)));
        assertThat(listed - withoutCylinders).isCloseTo(1000 * cylinders, within(0.01));
    }

    @Test
    void aSearchFollowsTheWeightOfCostAndKeepsItsCap() throws IOException {
        String study = study("K2,cost", document -> {});
        String cheap = synthesize(study, "--mode weighted --weights 0,1");
        String strong = synthesize(study, "--mode weighted --weights 1,0");
        double cap = Collections.min(column(cheap, "cost")) * 1.3;

        assertThat(column(cheap, "cost").get(0))
                .isLessThan(0.9 * column(strong, "cost").get(0));
        assertThat(column(strong, "K2").get(0))
                .isGreaterThan(column(cheap, "K2").get(0));
        assertThat(column(synthesize(study, "--mode pareto --cap cost=" + Math.round(cap)), "cost"))
                .isNotEmpty()
                .allMatch(cost -> cost <= cap + 1);
    }

    @Test
    void everyFigureCanBeSearchedOnAndRanked() throws IOException {
        for (List<Measure> figures : List.of(Measure.FIGURES.subList(0, 9), Measure.FIGURES.subList(9, 18))) {
            String study =
                    study(String.join(",", figures.stream().map(Measure::key).toList()), document -> {});
            String found = synthesize(study, "--mode pareto --variants 20");
            Path table = Files.writeString(folder.resolve("found.csv"), found);

            CommandRun ranked = CommandRun.of(new RankCommand(), table.toString(), "--study", study, "--explain");

            assertThat(ranked.out()).as(ranked.err()).contains("S.001");
            figures.forEach(figure -> assertThat(ranked.err()).contains(figure.plainName() + ": 11.1 %"));
            assertThat(ranked.err()).doesNotContain("less is taken to be better");
        }
    }

    @Test
    void aListThatNoDecisionCanUseIsRefusedAtItsKey() throws IOException {
        for (String list : List.of("cost", "K1,K1", "K1,colour", "K1,K2,K3,K4,K5,K6,K7,K8,cost,reach_mm,raise_s")) {
            CommandRun run = CommandRun.of(new EvaluateCommand(), study(list, document -> {}), VARIANTS);
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains("criteria.chosen");
        }
    }

    private double cost(Consumer<ObjectNode> change) throws IOException {
        return column(evaluate(study("K5,cost", change)), "cost").get(0);
    }

    private static void prices(ObjectNode document, double perKilogram, double perPin) {
        document.putObject("prices")
                .put("steel_eur_kg", perKilogram)
                .put("pins_eur_kg", perKilogram)
                .put("cylinders_eur_kg", perKilogram)
                .put("joint_eur", perPin);
    }

    private String study(String chosen, Consumer<ObjectNode> change) throws IOException {
        ObjectNode document = StudyFile.write(LoaderExample.study());
        document.withObjectProperty("criteria").set("chosen", Json.tree(List.of(chosen.split(","))));
        change.accept(document);
        return Files.writeString(folder.resolve("study.json"), Json.pretty(document))
                .toString();
    }

    private static String evaluate(String study) {
        return CommandRun.of(new EvaluateCommand(), study, VARIANTS).out();
    }

    private static String synthesize(String study, String options) {
        return CommandRun.of(
                        new SynthesizeCommand(),
                        Stream.concat(Stream.of(study, "--evaluations", "2000"), Stream.of(options.split(" ")))
                                .toArray(String[]::new))
                .out();
    }

    private static List<Double> column(String csv, String header) {
        int index = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf(header);
        return csv.lines()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[index]))
                .toList();
    }
}
