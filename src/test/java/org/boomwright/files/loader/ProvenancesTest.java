package org.boomwright.files.loader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.boomwright.files.json.Json;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.sizing.Brief;
import org.boomwright.loader.study.Refit;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;

class ProvenancesTest {
    private final LoaderStudy proposed =
            FleetTable.sizing().propose("30 t", new Brief(30_000, 5, 1650)).study();

    @Test
    void theExampleTellsPublishedFromAssumedUntilEdited() {
        ObjectNode document = (ObjectNode) Json.read(LoaderExample.studyFile()).node();
        document.withObject("/requirements").put("dumpHeight_m", 3);

        Provenances marks = Provenances.of(document, Optional.empty());

        assertThat(marks.at("machine.boomPivot_m[0]")).contains(Provenance.PUBLISHED);
        assertThat(marks.at("machine.boomPivot_m[1]")).contains(Provenance.DERIVED);
        assertThat(marks.at("structure.pinFriction")).contains(Provenance.PUBLISHED);
        assertThat(marks.at("structure.pinShear_MPa")).contains(Provenance.ASSUMED);
        assertThat(marks.at("requirements.dumpHeight_m")).isEmpty();
    }

    @Test
    void aProposalIsAllEstimatesButWhatWasGivenOrEdited() {
        String estimates = Provenances.estimates(proposed, List.of("machine.bucket.volume_m3"));
        ObjectNode document =
                (ObjectNode) Json.parse(Json.pretty(StudyFile.write(proposed))).node();
        document.withObject("/machine/boom").put("mass_kg", 1900);

        Provenances marks = Provenances.of(document, Optional.of(estimates));

        assertThat(marks.counts()).containsOnlyKeys(Provenance.ESTIMATED);
        assertThat(marks.at("searchBox.b3_mm[1]")).contains(Provenance.ESTIMATED);
        assertThat(marks.at("machine.bucket.volume_m3")).isEmpty();
        assertThat(marks.at("machine.boom.mass_kg")).isEmpty();
    }

    @Test
    void whatARefitChangesInTheExampleIsAnEstimateAndTheRestKeepsItsMark() {
        LoaderStudy example = LoaderExample.checkedStudy();
        LoaderStudy typed = example.with(StudyValue.BROCHURE_DUMP_CLEARANCE, 3.1);
        LoaderStudy fitted = Refit.afterEdit(example, typed);

        Provenances marks = Provenances.of(
                StudyFile.write(fitted), Optional.of(Provenances.estimates(Optional.empty(), typed, fitted)));

        assertThat(marks.at("machine.boom.length_m")).contains(Provenance.ESTIMATED);
        assertThat(marks.at("requirements.dumpHeight_m")).isEmpty();
        assertThat(marks.at("machine.boom.mass_kg")).contains(Provenance.PUBLISHED);
        assertThat(marks.at("requirements.maxSpill_deg")).contains(Provenance.ASSUMED);
    }

    @Test
    void anotherMachinesFileIsNotCalledPublishedForSharingAPressure() {
        assertThat(Provenances.of(StudyFile.write(proposed), Optional.empty()).counts())
                .isEmpty();
    }
}
