package org.boomwright.files.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.input.InputException;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.OptionalCheck;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
    private final LoaderStudy published = LoaderExample.study();
    private final ObjectNode checked =
            (ObjectNode) Json.read(LoaderExample.checkedStudyFile()).node();

    @Test
    void aStudyWithoutOptionalKeysIsWrittenWithoutThemAndChecksNothingMore() {
        assertThat(Json.compact(StudyFile.write(published)))
                .isEqualTo(Json.compact(Json.read(LoaderExample.studyFile()).node()));
        assertThat(OptionalCheck.missingIn(published)).containsExactly(OptionalCheck.values());
        assertThat(published.find(StudyValue.ARTICULATION)).isEmpty();
        assertThat(published.get(StudyValue.ARTICULATION)).isEqualTo(Math.toRadians(40));
    }

    @Test
    void everyOptionalValueSurvivesWritingAndReading() {
        LoaderStudy study = LoaderExample.checkedStudy();
        for (StudyValue value : StudyValue.values()) {
            if (study.find(value).isEmpty()) {
                double inUnit = switch (value.unit()) {
                    case KILOGRAM, MILLIMETRE -> 5000;
                    case DEGREE, MEGAPASCAL -> 35;
                    default -> 1;
                };
                study = study.with(value, value.unit().toSi(inUnit));
            }
        }
        JsonValue written = Json.parse(Json.pretty(StudyFile.write(study)));

        assertThat(StudyFile.read(written)).isEqualTo(study);
        assertThat(written.unknownKeys()).isEmpty();
        assertThat(written.get("criteria").get("mass").text()).isEqualTo("designLoads");
    }

    @Test
    void theAssumedSizesAreTheExamplesAndFollowTheBoom() {
        assertThat(published.envelopes())
                .isEqualTo(LoaderExample.checkedStudy().packaging().orElseThrow());

        Stream.of(StudyValue.values())
                .filter(StudyValue::isPackaging)
                .forEach(size -> assertThat(published.get(size))
                        .isEqualTo(LoaderExample.checkedStudy().get(size)));

        LoaderStudy longer = published.with(StudyValue.BOOM_LENGTH, 2 * 2.707);
        assertThat(longer.get(StudyValue.AXLE_RADIUS)).isCloseTo(0.26, within(1e-12));
        assertThat(longer.get(StudyValue.FORK_TINE_LENGTH)).isCloseTo(2.44, within(1e-9));
        assertThat(longer.box(LinkageType.TP)).isEqualTo(LinkageType.TP.exampleBox(2 * 2.707));
    }

    @Test
    void aRevisionKeepsKeysThatTheReaderDoesNotKnow() {
        checked.withObject("/requirements").put("remark", "from the customer");
        LoaderStudy before = LoaderExample.checkedStudy();
        LoaderStudy after = before.withoutPackaging().with(StudyValue.LIFT_TIME, 7);

        StudyFile.revise(checked, before, after);

        assertThat(StudyFile.read(Json.of(checked))).isEqualTo(after);
        assertThat(checked.at("/requirements/remark").asText()).isEqualTo("from the customer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /criteria/forks | "yes" | criteria.forks: must be true or false
            /criteria/mass | "light" | criteria.mass: must be one of published, designLoads
            /machine/boomCylinders | 1.5 | machine.boomCylinders: must be a whole number
            /machine/forks | 3 | machine.forks: must be an object
            /requirements/returnToDig_deg | [5] | requirements.returnToDig_deg: must be a list of 2 numbers
            /requirements/returnToDig_deg | [5, -5] | requirements.returnToDig_deg: the lower limit 5 is above
            /packaging/gap_mm | null | packaging.gap_mm: needs a value
            /packaging/gap_mm | -1 | packaging.gap_mm: must be between 0
            /packaging/bucketOutline_m | [[0,0],[1,0]] | packaging.bucketOutline_m: needs 3 to 64 corners, but has 2
            /packaging/bucketOutline_m | [[0,0],[1,1],[1,0],[0,1]] | packaging.bucketOutline_m: crosses itself
            /packaging/bucketOutline_m | [[0,0],[1,1],[2,2]] | packaging.bucketOutline_m: encloses no area
            /packaging/bucketOutline_m | [[0,0],[1,0],[1,0],[0,1]] | packaging.bucketOutline_m: has corner 2 twice
            /packaging/bucketOutline_m | [[0,0],[1242,0],[0,1]] | packaging.bucketOutline_m[1]: must be between -100
            /packaging/keepOut/0/lanes | [] | packaging.keepOut[0].lanes: needs at least one
            /packaging/keepOut/0/on | "cab" | packaging.keepOut[0].on: must be one of frame, boom, bucket
            /searchBoxes | {"tp": {"b3_mm": [1, 2]}} | searchBoxes.tp.beta3_deg: is missing
            /searchBoxes | {"z-bar": {}} | searchBoxes.z-bar: does not belong here
            /brochure | {"tyre": "big"} | brochure.tyre: "big" is not a tyre size
            /brochure | {"tippingTurn_kg": 900, "tippingStraight_kg": 800} | brochure.tippingTurn_kg: must not exceed
            """)
    void aFaultNamesItsKeyAndCause(String pointer, String json, String message) {
        JsonPointer key = JsonPointer.compile(pointer);
        ((ObjectNode) checked.at(key.head()))
                .set(key.last().getMatchingProperty(), Json.parse(json).node());

        assertThatThrownBy(() -> StudyFile.read(Json.of(checked)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }
}
