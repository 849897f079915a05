package org.boomwright.ui.loader.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.Provenances;
import org.junit.jupiter.api.Test;

class MachineViewTest {
    @Test
    void everyNumberOfAStudyHasOneFieldWithItsOwnLabel() {
        List<FieldGroup.Field> fields = MachineView.GROUPS.stream()
                .flatMap(group -> group.sections().stream())
                .flatMap(section -> section.fields().stream())
                .toList();
        List<String> paths = new ArrayList<>(List.of("criteria.ride.pistonSpeed_m_s"));
        paths.addAll(Json.parse(Provenances.estimates(LoaderExample.study(), List.of()))
                .get("values")
                .members()
                .keySet());

        assertThat(fields).extracting(FieldGroup.Field::path).containsExactlyInAnyOrderElementsOf(paths);
        assertThat(fields).extracting(FieldGroup.Field::label).doesNotHaveDuplicates();
    }
}
