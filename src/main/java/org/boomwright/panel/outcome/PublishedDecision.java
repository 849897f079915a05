package org.boomwright.panel.outcome;

import org.boomwright.decision.DecisionMatrix;
import org.boomwright.files.InputFile;
import org.boomwright.files.decision.ExpertsFile;
import org.boomwright.files.decision.MatrixFile;
import org.boomwright.loader.criteria.DecisionCriteria;
import org.boomwright.panel.Expert;
import org.boomwright.panel.Panels;
import org.boomwright.study.Example;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.boomwright.study.loader.PublishedLoader;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The 15 t loader again, ranked on the values that were published for it and by the published experts' answers. */
@Component
@Order(2)
class PublishedDecision implements Example {
    private static final String CREDIT =
            "J. Pavlović, Multicriteria optimal synthesis of manipulator drive mechanisms in"
                    + " loaders, University of Niš, 2021. The answers are those of three of its five experts, partly restored from a scan.";

    private final PublishedLoader loader;
    private final StudyParts parts;
    private final Panels panels;

    PublishedDecision(PublishedLoader loader, StudyParts parts, Panels panels) {
        this.loader = loader;
        this.parts = parts;
        this.panels = panels;
    }

    @Override
    public String title() {
        return "Published decision (Pavlović 2021)";
    }

    @Override
    public boolean forNewAccounts() {
        return true;
    }

    @Override
    @Transactional
    public Study create(String ownerId) {
        Study study = loader.create(ownerId, title());
        DecisionMatrix matrix = new MatrixFile(InputFile.example("decision/matrix.csv"))
                .read(DecisionCriteria.ALL)
                .matrix();
        parts.write(study.id(), PublishedValues.PART, new PublishedValues(CREDIT, matrix, true).write());
        panels.add(
                study,
                Expert.Origin.PUBLISHED,
                ExpertsFile.read(InputFile.example("decision/experts.json")).experts());
        return study;
    }
}
