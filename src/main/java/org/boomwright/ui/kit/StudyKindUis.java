package org.boomwright.ui.kit;

import org.boomwright.study.Study;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Finds the pictures and showcases for a study. */
@Service
public class StudyKindUis {
    private final ObjectProvider<StudyKindUi> kinds;

    StudyKindUis(ObjectProvider<StudyKindUi> kinds) {
        this.kinds = kinds;
    }

    public StudyKindUi of(Study study) {
        return kinds.stream()
                .filter(kind -> kind.kind().equals(study.kind()))
                .findFirst()
                .orElseThrow();
    }
}
