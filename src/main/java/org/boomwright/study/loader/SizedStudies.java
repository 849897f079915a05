package org.boomwright.study.loader;

import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.Provenances;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores a proposed loader together with the record of which of its values are estimates. */
@Service
public class SizedStudies {
    private final Studies studies;
    private final StudyParts parts;

    SizedStudies(Studies studies, StudyParts parts) {
        this.studies = studies;
        this.parts = parts;
    }

    /** The given paths are the keys whose values the designer typed. */
    @Transactional
    public Study create(String ownerId, Proposal proposal, List<String> givenPaths) {
        Study study = studies.create(
                ownerId, LoaderStudies.KIND, proposal.study().name(), Json.pretty(StudyFile.write(proposal.study())));
        parts.write(study.id(), Provenances.PART, Provenances.estimates(proposal.study(), givenPaths));
        return study;
    }

    /** Which values of a loader study are published, assumed or estimated. */
    public Provenances provenances(Study study) {
        return Provenances.of(Json.parse(study.document()).node(), parts.read(study.id(), Provenances.PART));
    }
}
