package org.boomwright.study.loader;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.Provenances;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.sizing.Proposal;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores what the product proposes for a loader, together with the record of which values are estimates. */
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

    /** Saves a change that the product has worked out, such as switching checks on. Stored runs keep their results. */
    @Transactional
    public Study revise(Study study, UnaryOperator<LoaderStudy> change) {
        LoaderStudy before = LoaderStudies.model(study);
        LoaderStudy after = change.apply(before);
        ObjectNode document = (ObjectNode) Json.parse(study.document()).node();
        StudyFile.revise(document, before, after);
        Study saved = studies.save(study, Json.pretty(document));
        markEstimates(study, before, after);
        return saved;
    }

    /** Records as estimates the values in which {@code proposed} differs from what the designer had, but for those asked for. */
    public void markEstimates(Study study, LoaderStudy own, LoaderStudy proposed) {
        if (!proposed.equals(own)) {
            parts.update(study.id(), Provenances.PART, stored -> Provenances.estimates(stored, own, proposed));
        }
    }

    /** Which values of a loader study are published, assumed or estimated. */
    public Provenances provenances(Study study) {
        return Provenances.of(Json.parse(study.document()).node(), parts.read(study.id(), Provenances.PART));
    }
}
