/**
 * A report as plain content ({@link org.boomwright.files.report.Report}) and its typesetting as a PDF with vector
 * drawings and plots. The fonts are embedded, so none is needed on the machine.
 */
package org.boomwright.files.report;
