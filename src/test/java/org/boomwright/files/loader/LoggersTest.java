package org.boomwright.files.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boomwright.files.Faults;
import org.boomwright.files.InputFile;
import org.boomwright.files.columns.ColumnChoices;
import org.boomwright.files.table.Column;
import org.boomwright.files.table.Table;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.analysis.log.FieldLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoggersTest {
    private static final String LABVIEW = """
            LabVIEW Measurement|
            Separator|Tab
            Decimal_Separator|,
            Time|09:00:00,5
            ***End_of_Header***|
            """;
    private static final String SEGMENT = """
            |
            Channels|2||
            Date|2026/03/04|2026/03/04|
            Time|09:00:%s|09:00:00|
            Y_Unit_Label|Newtons|Volts|
            X_Dimension|Time|Time|
            X0|%s|0|
            Delta_X|2,500000E-1|0,250000|
            ***End_of_Header***|||
            X_Value|Force|Head (bar)|Comment
            %s|1,250|7,000|"go" was pressed
            %s|2,500|8,000
            """;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log-labview.lvm          | "Lift head [bar]" as Boom pressure, piston side
            log-time-in-preamble.csv | "Lift rod [bar]" as Boom pressure, rod side
            log-catman.asc           | rows of words below the header were passed over: row 11
            log-clock-times.csv      | "timestamp" as Time
            log-microseconds.csv     | recognised
            log-repeated-times.csv   | 5 rows repeat the time
            log-cut-off.csv          | the last line is cut off, and was passed over: row 12
            """)
    void aLoggersFileGivesTheCleanLog(String file, String said) {
        FieldLog log = read(Faults.file(file));

        assertRows(log, IntStream.range(0, 10).toArray());
        assertThat(String.join(" ", notes)).contains(said);
        LogTable chosen = new LogTable(Faults.file(file));
        assertRows(chosen.read(chosen.proposedSources(), 50, note -> {}), 0, 9);
    }

    @Test
    void channelsThatComeInTurnAreInterpolated() {
        FieldLog log = read(Faults.file("log-alternating-channels.csv"));

        assertRows(log, IntStream.range(1, 9).toArray());
        assertThat(log.values(Channel.BOOM_ANGLE)[0]).isNaN();
        assertThat(notes).anyMatch(note -> note.contains("24 values were interpolated"));
    }

    @Test
    void aListOfSignalsBecomesAColumnForEach() {
        StringBuilder list = new StringBuilder("Timestamp (ms);CAN ID;Signal;Value;Unit\n");
        for (int i = 0; i < 10; i++) {
            list.append("%1$d;18F;BoomAngle;%2$s;deg\n%1$d;18F;BucketAngle;%3$s;deg\n"
                    .formatted(i * 100, -35.5 + i / 4.0, 2.5 + i / 2.0));
            list.append(
                    "%1$d;28F;LiftHead;%2$s;bar\n%1$d;28F;LiftRod;8.25;bar\n%1$d;28F;TiltHead;%3$s;bar\n%1$d;28F;TiltRod;6.75;bar\n%1$d;0CF;Gear;N;\n"
                            .formatted(i * 100, 120.5 + i, 95.5 + i));
        }

        assertRows(read(InputFile.of("can.csv", list.toString())), 0, 4, 9);
        assertThatThrownBy(() -> read(InputFile.of("can.log", "(1772619300.000100) can0 18F#0011223344556677\n")))
                .hasMessageContaining("raw CAN frames");
    }

    @Test
    void aListOfSignalsLosesNoRowOrDecimalInSilence() {
        String list = "t_s,signal,value\n0,p_bar,12\n%s\n2,p_bar,14\n";
        List<Column> columns = List.of(Column.time("t_s"), Column.number("p_bar"));

        assertThatThrownBy(() -> Table.read(InputFile.of("a.csv", list.formatted("1,p_bar,13,5")), columns))
                .hasMessageContaining("row 3: has 4 cells, but the header has 3; numbers with decimal commas");
        assertThat(Table.read(InputFile.of("a.csv", list.formatted("1,p_bar")), columns)
                        .notes())
                .anyMatch(note -> note.contains("rows without a value were passed over: row 3"));
    }

    @Test
    void aLabViewSegmentInOtherUnitsIsNotJoined() {
        String segment = SEGMENT.formatted("00", "0", "", "");
        String text = LABVIEW + segment + segment.replace("Newtons", "lbf");
        Table table = Table.read(
                InputFile.of("a.lvm", text.replace('|', '\t')), Column.time("time_s"), Column.number("force_N"));

        assertThat(table.numbers("force_N")).containsExactly(1.25, 2.5);
        assertThat(table.notes()).anyMatch(note -> note.contains("other channels or units"));
    }

    @Test
    void aChosenTitleMustMeanOneColumn() {
        InputFile file = InputFile.of("a.csv", "Sensor [bar],Sensor [psi]\n10,20\n");
        Function<String, Table> choosing = title -> Table.read(
                file.with(new ColumnChoices().choose("p_psi", new ColumnChoices.Choice(title, ""))),
                Column.number("p_psi"));

        assertThat(choosing.apply("sensor (psi)").numbers("p_psi")).containsExactly(20);
        assertThatThrownBy(() -> choosing.apply("Sensor")).hasMessageContaining("several columns are called");
    }

    @Test
    void anErrorCodeIsAMissingValue() {
        FieldLog log = read(Faults.file("log-dropout-code.csv"));

        assertThat(log.values(Channel.BOOM_PISTON)[2]).isNaN();
        assertRows(log, 0, 1, 3, 9);
        assertThat(notes).anyMatch(note -> note.contains("\"Lift head [bar]\" has an error code"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 | 0   |     |      | 0.5
            00 | 0,5 |     |      | 0.5
            10 | 0   |     |      | 10
            00 | 0   | 3,0 | 3,25 | 3
            """)
    void labViewSegmentsShareOneTimeAxis(String clock, String x0, String first, String second, double start) {
        String text = LABVIEW
                + SEGMENT.formatted("00", "0", "", "")
                + SEGMENT.formatted(clock, x0, first == null ? "" : first, second == null ? "" : second);
        Table table = Table.read(
                InputFile.of("a.lvm", text.replace('|', '\t')),
                Column.time("time_s"),
                Column.number("force_N"),
                Column.number("head_bar"));

        assertThat(table.numbers("time_s")).containsExactly(0, 0.25, start, start + 0.25);
        assertThat(table.numbers("force_N")).containsExactly(1.25, 2.5, 1.25, 2.5);
        assertThat(table.numbers("head_bar")).containsExactly(7, 8, 7, 8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            23:59:59,5                   | 00:00:01
            31.12.2025 23:59:59.500      | 01.01.2026 00:00:01.000
            3/4/2026 11:59:59.5 AM       | 3/4/2026 12:00:01 PM
            2026-03-29T01:59:59.5+01:00  | 2026-03-29T03:00:01+02:00
            59:59.5                      | 00:01.0
            """)
    void clocksCountFromTheFirstRow(String first, String second) {
        InputFile file = InputFile.of("a.csv", "Time;p_bar\n" + first + ";1\n" + second + ";2\n");

        assertThat(Table.read(file, Column.time("time_s"), Column.number("p_bar"))
                        .numbers("time_s"))
                .containsExactly(0, 1.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            31-dic.-2025 23:59:59.5            | 01-ene.-2026 00:00:01.5
            Tue Mar 03 23:59:59 GMT+02:00 2026 | Wed Mar 04 00:00:01 GMT+02:00 2026
            4 Mar 2026 10:15:00                | 4 Mar 2026 10:15:02
            Mar 4, 2026 10:15:00 AM            | Mar 4, 2026 10:15:02 AM
            2026-03-04-10:15:00                | 2026-03-04-10:15:02
            """)
    void datesMayBeSpelledOutAndSignsPadded(String first, String second) {
        InputFile file = InputFile.of("a.csv", "Time;p_bar\n" + first + ";+  1.5\n" + second + ";- 2.5\n");
        Table table = Table.read(file, Column.time("time_s"), Column.number("p_bar"));

        assertThat(table.numbers("time_s")).containsExactly(0, 2);
        assertThat(table.numbers("p_bar")).containsExactly(1.5, -2.5);
    }

    @Test
    void titlesThatMayHaveSlippedAreQuestioned() {
        InputFile file = InputFile.of("a.csv", "Names,time_s,p_bar,q_bar\n0,5,7\n1,6,8\n");

        assertThat(Table.read(file, Column.time("time_s"), Column.number("p_bar"))
                        .notes())
                .anyMatch(note -> note.contains("more titles than any row has cells"));
    }

    @Test
    void aFileWithoutAHeaderIsReadByPosition() {
        ColumnChoices choices = new ColumnChoices().choose("p_MPa", ColumnChoices.Choice.at(1, "bar"));

        assertThat(Table.read(InputFile.of("a.txt", "0.0  120\n0.1  130\n").with(choices), Column.number("p_MPa"))
                        .numbers("p_MPa"))
                .containsExactly(new double[] {12, 13}, within(1e-12));
    }

    @Test
    void aShortRowIsAFaultUnlessItIsTheLast() {
        InputFile file = InputFile.of("a.csv", "t_s,a_m,b_m\n0,1,2\n1,1\n2,1,2\n");

        assertThatThrownBy(() -> Table.read(file, Column.time("t_s"), Column.number("a_m")))
                .hasMessageContaining("row 3: has 2 cells");
    }

    private FieldLog read(InputFile file) {
        return LogTable.read(file, () -> 50, notes::add);
    }

    /** The clean log rises evenly from row to row. */
    private static void assertRows(FieldLog log, int... rows) {
        assertThat(log.size()).isEqualTo(10);
        for (int i : rows) {
            double[] expected = {
                i / 10.0,
                Math.toRadians(-35.5 + i / 4.0),
                Math.toRadians(2.5 + i / 2.0),
                (120.5 + i) * 1e5,
                8.25e5,
                (95.5 + i) * 1e5,
                6.75e5
            };
            assertThat(Arrays.stream(Channel.values())
                            .filter(log::has)
                            .mapToDouble(channel -> log.values(channel)[i])
                            .toArray())
                    .containsExactly(expected, within(1e-6));
        }
    }
}
