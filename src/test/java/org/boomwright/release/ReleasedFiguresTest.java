package org.boomwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.boomwright.cli.CommandRun;
import org.boomwright.cli.Commands;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each table holds variants, followed by what the first release's {@code evaluate} printed for them. */
class ReleasedFiguresTest {
    private static final double TOLERANCE = 0.001;
    private static final String FIRST_RESULT = "c3min_mm";

    @ParameterizedTest
    @ValueSource(strings = {"example-15t", "sized-5t", "sized-40t"})
    void evaluateKeepsItsFiguresAndItsVerdicts(String machine) throws IOException {
        Path study = Surface.RELEASES.resolve("evaluate/" + machine + ".json");
        Path table = study.resolveSibling(machine + ".csv");
        CommandRun run = CommandRun.of(Commands.class, "evaluate", study.toString(), table.toString());
        assertThat(run.err()).isEmpty();

        List<CSVRecord> released = rows(Files.readString(table));
        List<CSVRecord> present = rows(run.out());
        assertThat(present).hasSameSizeAs(released);
        List<String> columns = released.get(0).getParser().getHeaderNames();
        List<String> differences = new ArrayList<>();
        for (int row = 0; row < released.size(); row++) {
            for (String column : columns.subList(columns.indexOf(FIRST_RESULT), columns.size())) {
                String was = released.get(row).get(column);
                String is = present.get(row).get(column);
                if (!was.equals(is) && (column.equals("broken") || !areClose(was, is))) {
                    differences.add(
                            released.get(row).get("id") + " " + column + ": was [" + was + "], is [" + is + "]");
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    private static boolean areClose(String was, String is) {
        return !was.isEmpty()
                && !is.isEmpty()
                && Math.abs(Double.parseDouble(is) - Double.parseDouble(was))
                        <= TOLERANCE * Math.abs(Double.parseDouble(was));
    }

    private static List<CSVRecord> rows(String csv) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }
}
