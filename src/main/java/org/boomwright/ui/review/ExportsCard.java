package org.boomwright.ui.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.boomwright.panel.language.Language;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.boomwright.ui.decision.DecisionExports;
import org.boomwright.ui.kit.Download;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;

/** Files to pass on: those of the current decision, and the whole study. */
@SpringComponent
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
final class ExportsCard extends Panel {
    private final DecisionExports exports;
    private final StudyTransfer transfer;
    private final Div decisionFiles = Layouts.stack();
    private final Div studyFile = Layouts.row();
    private @Nullable Presentation shown;

    ExportsCard(DecisionExports exports, StudyTransfer transfer) {
        super("Exports");
        this.exports = exports;
        this.transfer = transfer;
        add(decisionFiles, studyFile);
    }

    void show(Study study, Optional<Presentation> current) {
        if (studyFile.getComponentCount() == 0) {
            studyFile.add(
                    Layouts.hint("For another designer: everything, with names, answers and comments, but no link."),
                    new Download("Whole study", study.name() + StudyTransfer.EXTENSION, () -> transfer.export(study)));
        }
        decisionFiles.setVisible(current.isPresent());
        current.filter(presentation -> shown == null || !presentation.decidesAs(shown))
                .ifPresent(presentation -> {
                    shown = presentation;
                    Widgets.fill(
                            decisionFiles,
                            Layouts.hint(
                                    "The current decision, without any single expert's answers. The report has everyone's sign-offs and comments; a stakeholder's copy has only their own."),
                            exports.forStakeholders(
                                    presentation.study(), presentation.outcome(), Language.ENGLISH, anyone -> true));
                    if (presentation
                                    .outcome()
                                    .decision()
                                    .weighting()
                                    .panel()
                                    .experts()
                                    .size()
                            == 1) {
                        decisionFiles.add(
                                new Notice(
                                        Tone.WARNING,
                                        "Only one expert counts, so the team's weights, which stakeholders see, are that expert's own."));
                    }
                });
    }
}
