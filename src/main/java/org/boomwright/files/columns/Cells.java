package org.boomwright.files.columns;

/** One row of a file as written, for a reader that must look before it knows which columns and rows it wants. */
public interface Cells {
    /** As a spreadsheet numbers its rows. */
    int number();

    /** Empty past the end of the row. */
    String cell(int index);

    /** The number in a cell, whatever its unit and with 1,250 taken for 1.25; NaN if there is none. */
    double value(int index);
}
