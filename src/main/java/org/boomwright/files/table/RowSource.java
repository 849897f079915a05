package org.boomwright.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.boomwright.input.InputException;

/** One way to see a file as rows: a sheet of a workbook, or text split at one delimiter. */
interface RowSource {
    int MOST_COLUMNS = 1000;
    int SAMPLE_ROWS = 200;

    /** Hands over each row that is not empty, until the visitor returns false. */
    void scan(Predicate<RawRow> visitor) throws IOException;

    /** 0 in a workbook. */
    char delimiter();

    default boolean isWorkbook() {
        return delimiter() == 0;
    }

    /** The place of a row in a message. */
    default String place(int rowNumber) {
        return "row " + rowNumber;
    }

    /** A fault in a row, to be thrown. */
    default InputException fault(int rowNumber, String problem) {
        return new InputException(place(rowNumber), problem);
    }

    /** What was assumed in reading. */
    List<String> notes();

    /** The first rows, among which the header must be. */
    default List<RawRow> sample() throws IOException {
        List<RawRow> rows = new ArrayList<>();
        scan(row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
        return rows;
    }
}
