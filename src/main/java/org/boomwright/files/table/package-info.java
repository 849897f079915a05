/**
 * The one reader of tables (CSV, TSV and XLSX as people really save them) and their writers. A file gives the same
 * values as its clean form, or a message with row, column and cause. Start at {@link org.boomwright.files.table.Table}
 * for known columns, {@link org.boomwright.files.table.TablePreview} for unknown ones, and
 * {@link org.boomwright.files.table.OutputTable} to write.
 */
package org.boomwright.files.table;
