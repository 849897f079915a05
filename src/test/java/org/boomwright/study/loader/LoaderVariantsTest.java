package org.boomwright.study.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.boomwright.StorageTest;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.input.InputException;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Design;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Variant;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyParts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class LoaderVariantsTest extends StorageTest {
    private static final Design WINNER = LoaderExample.variant("V.271").design();

    @Autowired
    private PublishedLoader example;

    @Autowired
    private LoaderVariants variants;

    @Autowired
    private StudyKinds kinds;

    @Autowired
    private StudyParts parts;

    private Study study;

    @BeforeEach
    void createExample() {
        study = example.create(newDesigner().id());
    }

    @Test
    void theExampleHasThePublishedVariantsScoredAndRanked() {
        VariantSet set = variants.of(study);

        assertThat(set.all()).hasSize(26).allMatch(variant -> variant.origin() == Origin.PUBLISHED);
        assertThat(set.all()).map(StudyVariant::id).startsWith("V.117", "V.271").endsWith("V.108");
        assertThat(set.find("V.271").orElseThrow().design()).isEqualTo(WINNER);
        assertThat(set.find("V.178").orElseThrow().broken())
                .containsExactly(Constraint.BOOM_DEAD_LENGTH, Constraint.BREAKOUT);
        assertThat(kinds.of(study).matrix(study).rows()).hasSize(26);
        assertThat(variants.of(study)).isSameAs(set);
    }

    @Test
    void idsStayUniqueFreeOfCommasAndClearOfThoseOfRuns() {
        List<String> ids = variants.add(
                study,
                Origin.IMPORTED,
                List.of("V.271", "V.271", "a,b", "R1.001").stream()
                        .map(id -> new Variant(id, WINNER))
                        .toList());

        assertThat(ids).containsExactly("V.271 (2)", "V.271 (3)", "a;b", "R1.001 (2)");
        assertThat(variants.of(study).all()).map(StudyVariant::id).containsAll(ids);
    }

    @Test
    void aBadNameAddsNothing() {
        List<Variant> batch = List.of(new Variant("good", WINNER), new Variant(" ", WINNER));

        assertThatThrownBy(() -> variants.add(study, Origin.TYPED, batch)).isInstanceOf(InputException.class);
        assertThat(variants.of(study).all()).hasSize(26);
    }

    @Test
    void aChangedVariantIsNoLongerCalledPublishedAndLeavesTheMatrixIfItJams() {
        variants.of(study);
        variants.replace(
                study, new Variant("V.271", WINNER.with(WINNER.linkage().with(Parameter.LINK_LENGTH, 0.05))));
        variants.remove(study, List.of("V.117"));

        VariantSet set = variants.of(study);
        StudyVariant jammed = set.all().get(24);
        assertThat(set.all()).hasSize(25);
        assertThat(set.matrix().rows()).hasSize(24);
        assertThat(jammed.id()).isEqualTo("V.271");
        assertThat(jammed.origin()).isEqualTo(Origin.TYPED);
        assertThat(jammed.broken()).containsExactly(Constraint.ASSEMBLY);
        assertThat(jammed.margin(Constraint.BREAKOUT)).isEmpty();
    }

    @Test
    void variantsOfANewerFormatAreRefusedByName() {
        parts.write(study.id(), OwnVariants.PART, "{\"format\": 2}");

        assertThatThrownBy(() -> variants.of(study))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("format");
    }
}
