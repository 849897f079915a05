package org.boomwright.ui.loader.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.decision.verdict.Words;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.loader.LoaderStudies;
import org.junit.jupiter.api.Test;

class SynthesisViewTest extends ViewTest {
    private static final String PUBLISHED = "as published";

    @Test
    void settingsAreRememberedAndAnEmptyRunStatesThemAndSaysWhatToRelax() {
        String study = newExample(PUBLISHED);
        open(study + "synthesis?mode=weighted&weights=1,2,1,1,3,0&evaluations=2000");
        click("Torque-parallel");
        click("Front lever pivot (O7)");
        type("Mass, at most", "100");
        select("Add cost or a figure of the data sheet", "Reach");
        type("Reach, at least", "900");

        open(study + "synthesis");
        click("Synthesise");
        awaitText("Mass cap");
        assertThat(Words.forTerminal(text()))
                .contains(
                        "Z-bar and Torque-parallel, 2,000 evaluations",
                        "Caps: Mass ≤ 100 kg, Reach ≥ 900 mm.",
                        "Locked: x37 2300 mm, y37 -100 mm.",
                        "K5 = 3",
                        "against a cap of 100 kg",
                        "Locks narrow the search");
    }

    @Test
    void aBoxThatHoldsTheBestVariantsBackIsWidenedAndTheRunIsThenOutOfDate() {
        // A search for one criterion alone soon reaches the box.
        open(newExample(PUBLISHED) + "synthesis?mode=weighted&weights=0,0,0,0,1,0&evaluations=8000");
        click("Synthesise");
        awaitText("The best variants press against");
        click("Widen the box…");
        assertThat(text()).contains("only the box keeps the parts apart");
        click("Widen");

        assertThat(text()).contains("Out of date").doesNotContain("press against");
        assertThat(services.getBean(Studies.class).list(designer.id()).stream()
                        .map(LoaderStudies::model)
                        .findFirst()
                        .orElseThrow()
                        .box(LinkageType.Z_BAR))
                .isNotEqualTo(LoaderExample.study().box(LinkageType.Z_BAR));
    }

    @Test
    void anUnknownTypeInALinkIsNamed() {
        open(newExample(PUBLISHED) + "synthesis?types=tp,skid");

        assertThat(text()).contains("\"skid\" is not a linkage type");
    }
}
