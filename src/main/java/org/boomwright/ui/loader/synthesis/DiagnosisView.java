package org.boomwright.ui.loader.synthesis;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.input.Numbers;
import org.boomwright.loader.synthesis.Diagnosis;
import org.boomwright.study.Study;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.Tone;

/** Why a run found nothing, and what to relax. */
final class DiagnosisView extends Div {
    DiagnosisView(Study study, Diagnosis diagnosis) {
        SimpleTable table = new SimpleTable(
                        "What removed the candidates", List.of("Constraint", "Candidates removed", "What to relax"))
                .ofText();
        table.addClassName("obstacles");
        diagnosis
                .obstacles()
                .forEach(obstacle -> table.addRow(
                        List.of(obstacle.name(), Numbers.fixed(100 * obstacle.share(), 1) + " %", obstacle.advice())));
        Div content = Layouts.stack(
                new Notice(Tone.WARNING, "No candidate passed all checks and caps. These stood most in the way."),
                table,
                new Paragraph("The closest candidate: " + String.join(" ", diagnosis.nearMiss())));
        diagnosis.remarks().forEach(remark -> content.add(new Paragraph(remark)));
        content.add(Layouts.row(
                StudyLinks.button(study, "machine?tab=requirements", "Edit the requirements"),
                StudyLinks.button(study, "machine?tab=box", "Edit the search box")));
        add(content);
    }
}
