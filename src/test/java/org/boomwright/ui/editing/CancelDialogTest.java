package org.boomwright.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.VariantSet;
import org.junit.jupiter.api.Test;

class CancelDialogTest extends ViewTest {
    @Test
    void aRunThatIsStoppedKeepsOnlyVariantsThatPassAFreshEvaluation() {
        String path = newExample("as published");
        open(path + "synthesis?mode=weighted&weights=1,1,1,1,1,1&evaluations=2000000");
        click("Synthesise");
        awaitText("Best linkage so far");
        click("Cancel the run");
        click("Let it run");
        assertThat(text()).contains("Running");

        click("Cancel the run");
        click("Stop and keep");
        awaitText("Stopped early, at");

        Study study =
                services.getBean(Studies.class).find(path.split("/", -1)[1]).orElseThrow();
        VariantSet set = services.getBean(LoaderVariants.class).of(study);
        assertThat(set.all())
                .filteredOn(variant -> variant.run().isPresent())
                .isNotEmpty()
                .allMatch(
                        variant -> Evaluation.of(set.study(), variant.design()).feasible());
    }
}
