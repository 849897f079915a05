package org.boomwright.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.files.archive.TextArchive;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.decision.AnswersTable;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.decision.MatrixFile;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.excavator.Listings;
import org.boomwright.files.excavator.LogFile;
import org.boomwright.files.excavator.MakerCurve;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.files.excavator.TaskFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.CatalogueTable;
import org.boomwright.files.loader.ForceHistoryTable;
import org.boomwright.files.loader.LogTable;
import org.boomwright.files.loader.PinsTable;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.files.loader.VariantsTable;
import org.boomwright.files.table.Csv;
import org.boomwright.input.InputException;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.loader.mechanism.LinkageType;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever happens to a file, its reader gives a result or an {@link InputException}. More trials: {@code -Dtrials=5000}. */
class MutatedFilesTest {
    private static final int TRIALS = Integer.getInteger("trials", 60);
    private static final String[] PIECES = {
        ",",
        ";",
        "\t",
        "\n",
        "\r",
        "\"",
        " ",
        "#",
        ".",
        "-",
        "0",
        "(",
        "]",
        "{",
        ":",
        "/",
        "%",
        "$",
        "\0",
        "\377",
        "1e308",
        "-1e-320",
        "NaN",
        "null",
        "1,500",
        "1.500",
        "99999999999999999999",
        "25:61:00",
        "2026-13-45 10:15:00",
        "1/2",
        "max",
        "X_Value",
        "[]",
        ""
    };

    private record Sample(InputFile file, BiConsumer<InputFile, Consumer<String>> reader) {
        @Override
        public String toString() {
            return file.name();
        }
    }

    static Stream<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        BiConsumer<String, BiConsumer<InputFile, Consumer<String>>> add = (names, reader) ->
                Arrays.stream(names.split(" ")).forEach(name -> samples.add(new Sample(Faults.file(name), reader)));
        add.accept(
                "matrix-direction-row.csv matrix-row-numbers.csv matrix-currency.csv matrix-weights-row.csv matrix-hidden-row.xlsx",
                MutatedFilesTest::matrix);
        add.accept(
                "log-labview.lvm log-catman.asc log-clock-times.csv log-alternating-channels.csv log-repeated-times.csv",
                (file, notes) -> LogTable.read(file, () -> 50, notes));
        add.accept(
                "variants-units-in-cells.tsv variants-one-text-cell.xlsx",
                (file, notes) -> VariantsTable.read(file, CatalogueTable.builtIn(), notes));
        add.accept("pins-z-up.csv", (file, notes) -> PinsTable.read(file, LinkageType.Z_BAR, notes));
        add.accept("force-z-up.csv", ForceHistoryTable::read);
        add.accept("cylinders-inch-fractions.csv", CatalogueTable::read);
        add.accept("clean/bearings.csv", Listings.BEARINGS::read);
        add.accept("clean/pumps.csv", Listings.PUMPS::read);
        add.accept(
                "machine-cp1250.json",
                (file, notes) -> ExcavatorStudy.read(
                        StudyDefaults.completed(Json.read(file, notes).node())));
        InputFile experts = InputFile.example("decision/experts.json");
        String answers =
                Csv.text(AnswersTable.of(ExpertsFile.read(experts).experts().subList(0, 1)));
        String excavatorLog = String.join(
                "\n",
                text(ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG))
                        .lines()
                        .limit(6)
                        .toList());
        Collections.addAll(
                samples,
                new Sample(InputFile.example("loader/study-15t.json"), StudyFile::read),
                new Sample(experts, (file, notes) -> ExpertsFile.read(file)),
                new Sample(
                        InputFile.of("answers.csv", answers),
                        (file, notes) -> AnswersTable.read(file, DecisionCriteria.ALL)),
                new Sample(ExcavatorExamples.file("task-E.json"), (file, notes) -> TaskFile.read(Json.read(file))),
                new Sample(ExcavatorExamples.file("gearboxes.csv"), Listings.GEARBOXES::read),
                new Sample(InputFile.of("cycle.csv", excavatorLog), LogFile::document),
                new Sample(
                        InputFile.of("curve.txt", "force_kN moment_kNm\n0 700\n1500 520\n2900 0\n"), MakerCurve::read),
                new Sample(
                        InputFile.of(
                                "signals.csv",
                                "time_s,signal,value,unit\n0,Fx,1,kN\n0,Fy,2,kN\n1,Fx,3,kN\n1,Fy,4,kN\n"),
                        ForceHistoryTable::read),
                new Sample(
                        InputFile.of("study.boomwright", TextArchive.pack(Map.of("study.json", "{\"format\": 1}"))),
                        (file, notes) -> TextArchive.unpack(text(file).getBytes(ISO_8859_1))));
        return samples.stream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aReaderNeverCrashesOrHangs(Sample sample) {
        SplittableRandom random = new SplittableRandom(sample.file.name().hashCode());
        String original = text(sample.file);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String content = original.startsWith("PK") && trial % 3 > 0
                    ? withMutatedPart(original, random)
                    : mutated(original, random);
            InputFile file = InputFile.of(sample.file.name(), content.getBytes(ISO_8859_1));
            try {
                sample.reader.accept(trial % 2 == 0 ? file : file.with(new ColumnChoices()), note -> {});
            } catch (InputException e) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Trial " + trial + " crashed on:\n" + content, e);
            }
        }
        assertThat(refused).as("refused mutations").isPositive();
    }

    private static void matrix(InputFile file, Consumer<String> notes) {
        MatrixFile table = new MatrixFile(file);
        table.read(table.numericColumns().stream()
                        .map(id -> new Criterion(id, id, "", table.goal(id).orElse(Criterion.Goal.MIN), "", null))
                        .toList())
                .notes()
                .forEach(notes);
    }

    private static String withMutatedPart(String archive, SplittableRandom random) {
        Map<String, String> parts = new LinkedHashMap<>(TextArchive.unpack(archive.getBytes(ISO_8859_1)));
        List<String> names = parts.keySet().stream()
                .filter(name -> name.matches(".*(sheet1|Strings|workbook|study).*"))
                .toList();
        parts.computeIfPresent(names.get(random.nextInt(names.size())), (name, part) -> mutated(part, random));
        return new String(TextArchive.pack(parts), ISO_8859_1);
    }

    private static String mutated(String original, SplittableRandom random) {
        StringBuilder text = new StringBuilder(original);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(text.length());
            int lineStart = text.lastIndexOf("\n", at - 1) + 1;
            int lineEnd = text.indexOf("\n", at) < 0 ? text.length() : text.indexOf("\n", at) + 1;
            int wordEnd = at;
            while (wordEnd < text.length() && ",;\t\n\"<]}".indexOf(text.charAt(wordEnd)) < 0) {
                wordEnd++;
            }
            String piece = PIECES[random.nextInt(PIECES.length)];
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(lineStart, lineEnd);
                case 2 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
                case 3 -> text.insert(at, piece);
                case 4 -> text.replace(at, at + 1, piece);
                default -> {
                    while (at > 0 && ",;\t\n\">[ ".indexOf(text.charAt(at - 1)) < 0) {
                        at--;
                    }
                    text.replace(at, wordEnd, piece);
                }
            }
        }
        return text.toString();
    }

    /** One character for each byte. */
    private static String text(InputFile file) {
        try (InputStream in = file.open()) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
