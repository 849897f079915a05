package org.boomwright.files.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A text file whose columns are set apart by spaces alone. It is tried only where no delimiter splits the rows. */
record SpacedText(DelimitedText lines) implements RowSource {
    /** A unit in brackets stays with its title. */
    private static final Pattern SPACE = Pattern.compile(" ++(?![(\\[])|(?<=[)\\]]) +");

    private static final Pattern WIDE_SPACE = Pattern.compile(" {2,}");

    @Override
    public void scan(Predicate<RawRow> visitor) throws IOException {
        lines.scan(line -> {
            RawRow row = new RawRow(line.number(), SPACE.split(line.cell(0), MOST_COLUMNS));
            boolean titlesWithSpaces = row.valueCount() == 0 && line.cell(0).contains("  ");
            return visitor.test(
                    titlesWithSpaces ? new RawRow(line.number(), WIDE_SPACE.split(line.cell(0), MOST_COLUMNS)) : row);
        });
    }

    @Override
    public char delimiter() {
        return ' ';
    }

    @Override
    public List<String> notes() {
        return lines.notes();
    }
}
