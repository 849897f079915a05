package org.boomwright.files.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.boomwright.files.DecodedText;
import org.boomwright.files.InputFile;
import org.boomwright.input.InputException;

/** A text file split at one delimiter. Unless cells may be {@code quoted}, a quote is a character like any other. */
record DelimitedText(DecodedText text, char delimiter, boolean quoted) implements RowSource {
    static final String DELIMITERS = ",;\t|";

    private static final int LONGEST_ROW = 100_000;
    private static final Pattern QUOTED_THEN_SPACE = Pattern.compile("\"[^\"\r\n]*\" [-+\\d\"]");
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");

    /** One source for each delimiter that the file might use. */
    static List<RowSource> candidates(InputFile file) throws IOException {
        DecodedText text = DecodedText.of(file);
        CharBuffer head = CharBuffer.allocate(32);
        try (Reader reader = text.open()) {
            reader.read(head);
        }
        String start = head.flip().toString();
        if (start.startsWith(LabViewText.SIGNATURE)) {
            char separator = start.startsWith(LabViewText.SIGNATURE + ",") ? ',' : '\t';
            return List.of(new LabViewText(new DelimitedText(text, separator, false), file.name()));
        }
        Matcher declared = DECLARED_DELIMITER.matcher(start);
        if (declared.lookingAt() && !declared.group(1).equals("\"")) {
            return List.of(new DelimitedText(text, declared.group(1).charAt(0), true));
        }
        if (QUOTED_THEN_SPACE.matcher(start).lookingAt()) {
            return List.of(new DelimitedText(text, ' ', true));
        }
        List<RowSource> sources = new ArrayList<>();
        DELIMITERS.chars().forEach(delimiter -> sources.add(new DelimitedText(text, (char) delimiter, true)));
        sources.add(new SpacedText(new DelimitedText(text, '\t', true)));
        return sources;
    }

    @Override
    public void scan(Predicate<RawRow> visitor) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setQuote(quoted ? Character.valueOf('"') : null)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int rowNumber = 1;
        try (RowLimit reader = new RowLimit(text.open());
                CSVParser parser = format.parse(reader)) {
            for (CSVRecord record : parser) {
                if (record.size() > MOST_COLUMNS) {
                    throw fault(rowNumber, "has more than the limit of " + MOST_COLUMNS + " columns");
                }
                if (rowNumber > Table.MOST_ROWS * 2) {
                    throw fault(rowNumber, "is past the limit of " + Table.MOST_ROWS + " rows; split the file");
                }
                RawRow row = new RawRow(rowNumber++, record.values());
                reader.charactersInRow = 0;
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof RowTooLong) {
                throw fault(
                        rowNumber,
                        "is longer than the limit of " + LONGEST_ROW + " characters; is a closing quote missing?");
            }
            if (e.getCause() instanceof CSVException) {
                throw fault(rowNumber, "a cell opens with a quote (\") that does not close at the end of the cell");
            }
            throw e.getCause();
        }
    }

    /** A fault further down is left to the full reading, so that it cannot rule out the right delimiter. */
    @Override
    public List<RawRow> sample() throws IOException {
        List<RawRow> rows = new ArrayList<>();
        try {
            scan(row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
        } catch (InputException e) {
            if (rows.isEmpty()) {
                throw e;
            }
        }
        return rows;
    }

    @Override
    public List<String> notes() {
        return text.note().stream().toList();
    }

    private static final class RowTooLong extends IOException {}

    /** Keeps the parser from buffering a whole file as one cell. */
    private static final class RowLimit extends FilterReader {
        private int charactersInRow;

        RowLimit(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (charactersInRow > LONGEST_ROW) {
                throw new RowTooLong();
            }
            int count = super.read(buffer, offset, length);
            charactersInRow += count;
            return count;
        }
    }
}
