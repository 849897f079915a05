package org.boomwright.ui.decision;

import java.util.List;
import java.util.Optional;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.report.Report;
import org.boomwright.files.table.OutputTable;
import org.boomwright.study.Study;

/**
 * What one kind of study adds to the exports of a decision. Each kind has one such bean. It is called outside a page's
 * lock, so it must not touch components.
 */
public interface KindReport {
    /** The key of the {@code StudyKind}. */
    String kind();

    /** Which of the variants' figures are published, assumed or simulated, a sentence each. */
    List<String> provenance(Study study);

    /** The one picture of a variant for the report's first page. Its title is the caption. */
    default Optional<Drawing> picture(Study study, String variantId) {
        return Optional.empty();
    }

    /** Adds headed sections on the machine and on the short list, the winner first: drawings, data and plots. */
    void addSections(Report.Builder report, Study study, List<String> variantIds);

    /** What defines each of these variants, such as its dimensions and parts, one row each in the order given. */
    OutputTable definitions(Study study, List<String> variantIds);

    /** A dimensioned drawing of one variant, to be saved as DXF, if this kind has one. */
    default Optional<Drawing> cadDrawing(Study study, String variantId) {
        return Optional.empty();
    }
}
