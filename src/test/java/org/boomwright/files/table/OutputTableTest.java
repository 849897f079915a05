package org.boomwright.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boomwright.files.InputFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTableTest {
    private static final List<String> NAMES = List.of(
            "=cmd()", "+1+1", "-x", "@a", "'=b", "'c", "a, \"b\"; c", "two\nlines", "<b>&", "Павловић é", "007", "#1");

    @Test
    void textNeverBecomesAFormulaAndGapsStayEmpty() throws IOException {
        OutputTable table = OutputTable.of(
                "a/b: [c]",
                List.of("=id", "x", "y"),
                List.of(OutputTable.cells("=cmd()", -1.5, Double.NaN), OutputTable.cells(" @a", null, 3)));

        assertThat(Csv.text(table)).isEqualTo("'=id,x,y\n'=cmd(),-1.5,\n' @a,,3\n");
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(Xlsx.bytes(table)))) {
            assertThat(book.getFirstSheet().read().get(1).getCell(0))
                    .returns(CellType.STRING, cell -> cell.getType())
                    .returns("=cmd()", cell -> cell.getText());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsWrittenIsReadBack(boolean workbook) {
        double[] values = new SplittableRandom(3).doubles(4500, -2000, 2000).toArray();
        OutputTable written = OutputTable.over(
                        "Data", IntStream.range(0, values.length).boxed().toList())
                .column("name", row -> NAMES.get(row % NAMES.size()))
                .column("x_mm", row -> values[row])
                .build();

        Table read = Table.read(
                InputFile.of("a", workbook ? Xlsx.bytes(written) : Csv.bytes(written)),
                Column.text("name"),
                Column.number("x_mm"));

        assertThat(read.map(row -> row.text("name"))).startsWith(NAMES.toArray(String[]::new));
        assertThat(read.numbers("x_mm")).containsExactly(values, within(1e-8));
    }
}
