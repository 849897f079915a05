package org.boomwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.boomwright.files.json.Json;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.measures.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on several linkage types. */
class TypesCommandsTest {
    private static final String STUDY = "examples/loader/study-15t.json";
    private static final String CHECKED = "examples/loader/study-15t-checked.json";
    private static final String TYPES = "examples/loader/linkage-types.csv";

    @TempDir
    Path folder;

    private static List<Map<String, String>> rows(CommandRun run) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(run.out())).stream()
                .map(CSVRecord::toMap)
                .toList();
    }

    private static CommandRun synthesize(String study, String options) {
        return CommandRun.of(new SynthesizeCommand(), (study + " " + options).split(" "));
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    @Test
    void everyTypeKeepsItsShareAndThePrintedDigitsAreFeasibleWithEveryCheckOn() throws IOException {
        CommandRun run = synthesize(
                CHECKED, "--mode pareto --types z-bar,parallel,tool-carrier,tp --evaluations 40000 --variants 40");
        List<Map<String, String>> found = rows(run);
        List<Map<String, String>> again =
                rows(CommandRun.of(new EvaluateCommand(), CHECKED, file("found.csv", run.out())));

        assertThat(found.stream().collect(Collectors.groupingBy(row -> row.get("type"), Collectors.counting())))
                .isEqualTo(Map.of("z-bar", 10L, "parallel", 10L, "tool-carrier", 10L, "tp", 10L));
        for (int row = 0; row < found.size(); row++) {
            assertThat(again.get(row)).containsEntry("broken", "");
            for (Measure criterion : Measure.CRITERIA) {
                assertThat(again.get(row).get(criterion.key()))
                        .isEqualTo(found.get(row).get(criterion.key()));
            }
        }
    }

    @Test
    void aLockBindsEveryTypeThatHasItAndAFigureCanBeCapped() throws IOException {
        CommandRun run = synthesize(
                STUDY,
                "--types parallel,tp --evaluations 8000 --lock b3_mm=520 --lock a8_mm=900 --cap raise_s=8 --cap K7=6");
        List<Map<String, String>> found = rows(run);

        assertThat(found)
                .extracting(row -> row.get("type") + " " + row.get("b3_mm") + " " + row.get("a8_mm"))
                .containsOnly("parallel 520 ", "tp 520 900");
        assertThat(found).extracting(row -> Double.parseDouble(row.get("K1"))).isSorted();
        assertThat(found).allMatch(row -> Double.parseDouble(row.get("K7")) <= 6);
        assertThat(rows(CommandRun.of(new DatasheetCommand(), STUDY, file("found.csv", run.out()))))
                .allMatch(row -> Double.parseDouble(row.get("raise_s")) <= 8);
        assertThat(synthesize(STUDY, "--lock a8_mm=900").err()).contains("--lock", "a8_mm");
        assertThat(synthesize(STUDY, "--types y-bar").err()).contains("--types", "tool-carrier");
    }

    @Test
    void aReferenceMayBeOfAnotherType() throws IOException {
        assertThat(rows(synthesize(STUDY, "--mode improve --types tp --evaluations 3000 --reference " + TYPES)))
                .isNotEmpty()
                .allMatch(row -> row.get("type").equals("tp"));
    }

    @Test
    void forksJoinTheFrontAndTheWeights() throws IOException {
        String forks = file("forks.json", Json.pretty(Loaders.document("criteria.forks", "true")));

        assertThat(synthesize(forks, "--mode weighted --weights 1,1,1,1,1,1").err())
                .contains("needs 8 numbers");
        assertThat(rows(synthesize(forks, "--mode weighted --weights 0,0,0,0,0,0,1,0 --evaluations 4000"))
                        .get(0))
                .hasEntrySatisfying(
                        "K7", tilt -> assertThat(Double.parseDouble(tilt)).isLessThan(2));
    }

    @Test
    void rankCountsTheForkCriteriaOnlyIfNamed() throws IOException {
        String matrix = file("matrix.csv", "id,type,K1,K2,K7,K8\nA,tp,1,25,9,50\nB,z-bar,1.1,25,9,150\n");

        assertThat(rows(CommandRun.of(new RankCommand(), matrix)).get(0)).containsEntry("id", "A");
        assertThat(rows(CommandRun.of(new RankCommand(), matrix, "--criteria", "K1,K2,K8"))
                        .get(0))
                .containsEntry("id", "B");
    }

    @Test
    void poseNamesTheFirstVariantsOwnPins() throws IOException {
        List<String> lines = Files.readAllLines(Path.of(TYPES));
        String carrier = file("carrier.csv", lines.get(0) + "\n" + lines.get(3));

        assertThat(Json.parse(CommandRun.of(new PoseCommand(), STUDY, carrier, "--boom", "-30", "--c4", "1798.777")
                                .out())
                        .members())
                .containsKeys("O28", "O78", "O7", "O74", "O54", "O46", "Ow")
                .doesNotContainKey("O24");
    }

    @Test
    void aRowNeedsItsOwnTypesColumnsAndNoOthers() throws IOException {
        String table = Files.readString(Path.of(TYPES));
        Function<String, CommandRun> evaluate = text -> {
            try {
                return CommandRun.of(new EvaluateCommand(), STUDY, file("edited.csv", text));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };

        assertThat(evaluate.apply(table.replace("z-bar", "")
                                .replace("tool-carrier", "Tool carrier")
                                .replace("819,,", "819,-,"))
                        .out())
                .isEqualTo(evaluate.apply(table).out());
        assertThat(evaluate.apply(table.replace("parallel", "tp")))
                .matches(run -> run.exitCode() == 2 && run.err().contains("row 3, column x37_mm"));
        assertThat(evaluate.apply(table.replace("parallel", "radial")))
                .matches(run -> run.exitCode() == 2 && run.err().contains("row 3, column type"));
    }
}
