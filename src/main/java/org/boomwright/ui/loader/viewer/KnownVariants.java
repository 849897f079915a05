package org.boomwright.ui.loader.viewer;

import java.util.List;
import org.boomwright.loader.Variant;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.VariantSet;

final class KnownVariants {
    private KnownVariants() {}

    /** Passes over ids that the study does not know. */
    static List<Variant> of(VariantSet set, List<String> ids) {
        return ids.stream()
                .flatMap(id -> set.find(id).stream())
                .map(StudyVariant::variant)
                .toList();
    }
}
