package org.boomwright.ui.panel;

import com.vaadin.flow.component.Component;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.PublishedValues;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.boomwright.ui.kit.StudyKindUis;
import org.boomwright.ui.panel.interview.Illustrations;
import org.springframework.stereotype.Service;

/** Takes pictures and values from the study's kind, unless the study ranks published values instead. */
@Service
class StudyIllustrations implements Illustrations {
    private final Decisions decisions;
    private final StudyKinds kinds;
    private final StudyKindUis pictures;

    StudyIllustrations(Decisions decisions, StudyKinds kinds, StudyKindUis pictures) {
        this.decisions = decisions;
        this.kinds = kinds;
        this.pictures = pictures;
    }

    @Override
    public DecisionMatrix variants(Study study) {
        return decisions
                .published(study)
                .filter(PublishedValues::used)
                .map(PublishedValues::matrix)
                .orElseGet(() -> kinds.of(study).matrix(study));
    }

    @Override
    public Component picture(Study study, Criterion criterion) {
        return pictures.of(study).picture(study, criterion);
    }
}
