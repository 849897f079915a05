package org.boomwright.files.table;

import java.util.List;
import java.util.stream.IntStream;

/** Finds the header among the first rows of a file, which may start with titles or a logger's settings. */
final class HeaderSearch {
    private final List<RawRow> rows;
    private final int usualWidth;

    private HeaderSearch(List<RawRow> rows) {
        this.rows = rows;
        usualWidth = rows.stream()
                .mapToInt(RawRow::filledCount)
                .sorted()
                .skip(rows.size() * 3L / 4)
                .findFirst()
                .orElse(0);
    }

    /** The row that names most of the wanted columns, or else the one that looks like a header. */
    static Header in(List<RawRow> rows, List<Column> wanted) {
        HeaderSearch search = new HeaderSearch(rows);
        Header byShape = search.headerAt(search.byShape());
        Header best = byShape;
        int mostMatches = Matches.count(best, wanted);
        for (int i = 0; i < rows.size() && !wanted.isEmpty(); i++) {
            if (rows.get(i).isWords()) {
                Header header = search.headerAt(i);
                int matches = Matches.count(header, wanted);
                boolean earlier = header.number() < best.number();
                // One familiar word, such as the "Time" of a preamble, does not make a narrow row the header.
                boolean credible = matches > 1 || distinctWords(rows.get(i)) * 3 > distinctWords(byShape.titles()) * 2;
                if (credible && (matches > mostMatches || (matches == mostMatches && matches > 0 && earlier))) {
                    best = header;
                    mostMatches = matches;
                }
            }
        }
        return best;
    }

    private Header headerAt(int index) {
        return new Header(rows.get(index), index + 1 < rows.size() ? rows.get(index + 1) : null);
    }

    /**
     * Above the first row that is full and has numbers: the full row of words that has units below it, or else the last
     * one. Titles are mostly narrower, and a logger's settings repeat themselves.
     */
    private int byShape() {
        int firstWords = IntStream.range(0, rows.size())
                .filter(i -> isFull(rows.get(i)) && rows.get(i).isWords())
                .findFirst()
                .orElse(rows.size());
        int firstData = IntStream.range(firstWords + 1, rows.size())
                .filter(i -> isFull(rows.get(i)) && rows.get(i).valueCount() > 0 && !Header.isUnitRow(rows.get(i)))
                .findFirst()
                .orElse(1);
        int best = 0;
        for (int i = 0; i < firstData; i++) {
            RawRow row = rows.get(i);
            boolean distinct = distinctWords(row) >= Math.min(usualWidth, distinctWords(rows.get(best)));
            // "Type, cost, benefit, cost" is as wordy as a header with an empty corner, but repeats itself.
            boolean repetitive = distinctWords(row) < row.filledCount() - row.valueCount()
                    && distinctWords(row) <= distinctWords(rows.get(best));
            if (!Header.isUnitRow(row) && distinct && !(repetitive && i > best)) {
                best = i;
                if (isFull(row) && row.isWords() && headerAt(i).hasUnitRow()) {
                    break;
                }
            }
        }
        return best;
    }

    private boolean isFull(RawRow row) {
        return row.filledCount() * 3 > usualWidth * 2;
    }

    private static long distinctWords(RawRow row) {
        return row.filled()
                .filter(i -> !row.isNumber(i) && !row.isTime(i))
                .mapToObj(row::cell)
                .distinct()
                .count();
    }
}
