package org.boomwright.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files of this test, a slash between spaces ends a row. */
class TableTest {
    private static final List<Column> COLUMNS =
            List.of(Column.text("id"), Column.number("b3_mm"), Column.number("beta3_deg"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,b3_mm,beta3_deg / A,1655,269.7 / B,495,-2.125",
                "id;b3_mm;beta3_deg / A;1655;269,7 / B;495;-2,125",
                "id\tb3_mm\tbeta3_deg / A\t1655\t269,7 / B\t495\t−2,125",
                "sep=; / id;b3_mm;beta3_deg / A;1655;269.7 / B;495;-2.125",
                "id,b3_mm,beta3_deg / A,1655,\"269,7\" / B,495,\"-2,125\"",
                "id,b3_mm,beta3_deg / A,\"1,655\",269.7 / B,495,-2.125",
                "id;b3_mm;beta3_deg / A;1.655;269,7 / B;495;-2,125",
                "id;b3_mm;beta3_deg / A;1\u00a0655,0;269,7 / B;4,95E2;-2,125",
                " Beta3 (°) , note, ID ,B3 [MM] / 269.7,\"a, b\", A ,1655 / -2.125,,B,495 mm",
                "id;b3, mm;beta3, deg / A;1655;269,7 / B;495;-2,125",
                "id,b3_m,beta3_deg / A,1.655,269.7 / B,0.495,-2.125",
                "id,b3,beta3 / -,cm,deg / A,165.5,269.7 / B,49.5,-2.125",
                "Linkages, as built, in 2021 /  / Count,2 / id,b3_mm,beta3_deg / ,[mm],[°] / ,, / A,1655,269.7 /  / B,495,-2.125",
                "# remark / id,b3_mm,beta3_deg,, / A,1655,269.7,, / id,b3_mm,beta3_deg,, / # more / B,495,-2.125,,",
                "id,b3_mm,beta3_deg / A,１６５５,269.7 / B,495,-2.125 / Total,2150,267.575 / As built in spring",
                "id,b3_mm,beta3_deg,note / A,1655,269.7,good / B,495,-2.125"
            })
    void everyWayOfSavingGivesTheSameValues(String text) {
        Table table = read(text);

        assertThat(table.map(row -> row.text("id"))).containsExactly("A", "B");
        assertThat(table.numbers("b3_mm")).containsExactly(new double[] {1655, 495}, within(1e-9));
        assertThat(table.numbers("beta3_deg")).containsExactly(269.7, -2.125);
    }

    @Test
    void aNameThatStartsWithAHashIsNoRemark() {
        Table table = read("id,b3_mm,beta3_deg / # measured,10:15:00 / #A,500 mm,10° / # see above / B,600 mm,20°");
        Table names = Table.read(InputFile.of("a.csv", "id,note\n#1,good\n# remark\n"), Column.text("id"));

        assertThat(table.numbers("b3_mm")).containsExactly(500, 600);
        assertThat(names.map(row -> row.text("id"))).containsExactly("#1");
    }

    /** The cases that the manual lists; NaN stands for a refusal. */
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            ; : A;1.250;270 / B;3.5;270       : 1.25 : 0
            ; : A;1.250;261.5                 : 1.25 : 0
            ; : A;1.250;261,5                 : 1250 : 1
            , : A,1.250,40                    : 1.25 : 1
            | : A|1.250|40 / B|2|40           : 1.25 : 1
            ; : A;1,250;40 / B;2;40           : 1.25 : 1
            ; : A;1.250;40 / B;2;40           : NaN  : 0
            , : A,1.250,40 / B,980,2.5        : NaN  : 0
            | : A|1.250|4 / B|2|4 / C|1498|4  : 1.25 : 1
            """)
    void aDoubtfulNumberFollowsTheWritersHabit(char delimiter, String rows, double expected, int notes) {
        String text = "id,b3_mm,beta3_deg / ".replace(',', delimiter) + rows;
        if (Double.isNaN(expected)) {
            assertThatThrownBy(() -> read(text)).hasMessageContaining("could mean");
        } else {
            assertThat(read(text).numbers("b3_mm")).startsWith(expected);
            assertThat(read(text).notes()).hasSize(notes);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;b3_mm;beta3_deg / A;1.655;270                    | row 2, column b3_mm: "1.655" could mean 1.655 or 1655
            id,b3_mm,beta3_deg / A,"1,655",270                  | row 2, column b3_mm: "1,655" could mean
            id;b3_mm;beta3_deg / A;1498;1,5 / B;1.655;2,5       | row 3, column b3_mm: "1.655" could mean
            id,b3_mm,beta3_deg / A,1655,269,7                   | row 2: has 4 cells, but the header has 3
            id,b3_mm,beta3_deg,K1 / A,1655,269,4 / B,259,4      | row 3: has 3 cells, but the header has 4
            Title / id,b3_mm,beta3_deg /  / A,wide,270          | row 4, column b3_mm: "wide" is not a number
            id,b3_mm,beta3_deg / A,,270                         | row 2, column b3_mm: is empty
            id,b3_mm,beta3_deg / A,NaN,270                      | "NaN" is not a number
            id,b3_mm,beta3_deg / A,1e999,270                    | "1e999" is not a number
            id,b3_mm,beta3_deg / A,12d,270                      | "12d" is not a number
            id,b3_mm,beta3_deg / A,1.6 m,270                    | "1.6 m" is not a number
            id,b3_mm,beta3_deg / ,m,deg / A,1.6,270             | the header says mm but the unit row says "m"
            id,b3 (kg),beta3_deg / A,1,270                      | the unit "kg" cannot be converted to mm
            id,b3,beta3_deg / A,1,270                           | row 1, column b3: states no unit
            id,b3_mm,B3_MM,beta3_deg / A,1,2,270                | columns 2 and 3 could both be b3_mm
            id,beta3_deg / A,270                                | row 1: the column b3_mm is missing
            id,b3_mm,beta3_deg / A,1,2 / "B,1,2                 | row 3: a cell opens with a quote
            id,b3_mm,beta3_deg                                  | has a header but no rows
            ` `                                                 | is empty
            """)
    void doubtIsRefusedWithRowColumnAndCause(String text, String expected) {
        assertThatThrownBy(() -> read(text).requireRows())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.csv")
                .hasMessageContaining(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,Šabac Ж",
        "UTF-16LE,true,Šabac Ж",
        "UTF-16BE,true,Šabac Ж",
        "UTF-16LE,false,Šabac Ж",
        "windows-1252,false,Größe é",
        "windows-1250,false,Čačak Niš",
        "windows-1251,false,Вариант первый",
        "GBK,false,装载机方案"
    })
    void encodingsKeepNames(String encoding, boolean marked, String name) {
        String text = (marked ? "\ufeff" : "") + "id;b3_mm;beta3 (°)\r\n" + name + ";1655;269,7\r\n";

        Table table = Table.read(InputFile.of("a.csv", text.getBytes(Charset.forName(encoding))), COLUMNS);

        assertThat(table.row(0).text("id")).isEqualTo(name);
        assertThat(table.notes()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void namesThatOnlyLookLikeUnitsAreMatchedExactly() {
        Table table =
                Table.read(file("a_t,a,ratios / 4.1,1,91.1;103.6;121.5"), Column.number("a"), Column.number("a_t"));

        assertThat(List.of(table.row(0).number("a"), table.row(0).number("a_t")))
                .containsExactly(1.0, 4.1);
    }

    @Test
    void optionalColumnsAndCellsMayBeAbsent() {
        Table table = Table.read(
                file("id,x / A, / B,2"),
                Column.text("id"),
                Column.number("x").optional(),
                Column.text("note").optional());

        assertThat(table.has("note")).isFalse();
        assertThat(table.row(0).optionalNumber("x")).isEmpty();
        assertThatThrownBy(() -> table.map(row -> row.positive("x"))).hasMessageStartingWith("a.csv, row 2, column x:");
    }

    @Test
    void aPreviewFindsTheHeaderOfUnknownColumns() {
        TablePreview preview = TablePreview.of(
                file(
                        "Field test / Rate;50;Hz /  / Time;Boom;Head (bar);Rod (bar);Remark / s;rad;;; / 0;0,5;210;8;go / 0,02;0,6;215;9;"));

        assertThat(preview.headings())
                .extracting(Heading::name)
                .containsExactly("Time", "Boom", "Head", "Rod", "Remark");
        assertThat(preview.headings()).extracting(Heading::unitText).containsExactly("s", "rad", "bar", "bar", "");
        assertThat(preview.headings()).filteredOn(preview::isNumeric).hasSize(4);
        assertThat(preview.rows(1)).containsExactly(List.of("0", "0,5", "210", "8", "go"));
        assertThat(preview.read(List.of(preview.headings().get(1).asNumber())).numbers("Boom"))
                .containsExactly(0.5, 0.6);
    }

    @Test
    void aPreviewIsNotMisledByAWordyTitleOrAMissingHeader() {
        assertThat(TablePreview.of(file("Exported,today,by,logger / Samples,2 / id,K1,K2 / A,1,2 / B,3,4"))
                        .headings())
                .extracting(Heading::name)
                .containsExactly("id", "K1", "K2");
        assertThatThrownBy(() -> TablePreview.of(file("A,1,2 / B,3,4")))
                .hasMessageContaining("row 1: holds numbers, not a header");
    }

    @Test
    void anHourAtFiftyHertzIsOrdinary() {
        StringBuilder log = new StringBuilder("t_s;p_MPa\n");
        for (int i = 0; i < 180_000; i++) {
            log.append(i / 50).append(',').append(i % 50 / 5).append(i % 5 * 2).append(";12,5\n");
        }

        double[] times = Table.read(InputFile.of("log.csv", log.toString()), Column.number("t_s"))
                .numbers("t_s");

        assertThat(times).hasSize(180_000).endsWith(3599.98);
    }

    @Test
    void limitsAreRefusedByName() {
        assertThatThrownBy(() -> read("x".repeat(300_000))).hasMessageContaining("limit of 100000 characters");
        assertThatThrownBy(() -> read("id,b3_mm,beta3_deg" + ",x".repeat(2000)))
                .hasMessageContaining("limit of 1000 columns");
        assertThatThrownBy(() -> Table.read(
                        InputFile.of("a.csv", "x\n" + "1\n".repeat(Table.MOST_ROWS + 1)), Column.number("x")))
                .hasMessageContaining("limit of 2000000 rows");
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() {
        SplittableRandom random = new SplittableRandom(7);
        byte[] noise = ",;\t\n\r\"#.-0e \0\377".getBytes(StandardCharsets.ISO_8859_1);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = "id,b3_mm,beta3_deg\n,mm,deg\nA,1655,269.7\nB,495,-2.125\n".getBytes(StandardCharsets.UTF_8);
            for (int change = random.nextInt(4); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] = noise[random.nextInt(noise.length)];
            }
            try {
                assertThat(Table.read(InputFile.of("a.csv", bytes), COLUMNS).numbers("b3_mm"))
                        .doesNotContain(Double.NaN);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1499);
    }

    private static Table read(String text) {
        return Table.read(file(text), COLUMNS);
    }

    private static InputFile file(String text) {
        return InputFile.of("a.csv", text.replace(" / ", "\n"));
    }
}
