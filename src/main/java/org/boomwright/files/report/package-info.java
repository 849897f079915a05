/**
 * A report as plain content ({@link org.boomwright.files.report.Report}) and its typesetting as a PDF with vector
 * drawings and plots. The embedded DejaVu fonts print Latin, Greek and Cyrillic, and need no fonts on the machine.
 */
package org.boomwright.files.report;
