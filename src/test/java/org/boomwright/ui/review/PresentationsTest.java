package org.boomwright.ui.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boomwright.StorageTest;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.loader.PublishedLoader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PresentationsTest extends StorageTest {
    @Autowired
    PublishedLoader example;

    @Autowired
    Decisions decisions;

    @Autowired
    FrozenDecisions frozen;

    @Autowired
    ShortList shortList;

    @Autowired
    Reviews reviews;

    Study study;
    Presentations presentations;

    @BeforeEach
    void openTheExample() {
        study = example.create(newDesigner().id());
        presentations = new Presentations(studies, decisions, frozen, shortList, reviews);
    }

    @Test
    void theShortListFollowsTheWinnerBestFirstAndTheConceptsStandInForIt() {
        shortList.set(study.id(), List.of("no longer there"));
        List<Ranking.Place> places =
                decisions.current(study).orElseThrow().decision().ranking().places();
        assertThat(presentations.of(study.id(), null).orElseThrow().shortList())
                .isEqualTo(decisions
                        .current(study)
                        .orElseThrow()
                        .decision()
                        .concepts()
                        .leaders())
                .isNotEqualTo(places.subList(0, 3));

        shortList.set(study.id(), List.of(places.get(9).id(), places.get(4).id()));

        assertThat(presentations.of(study.id(), null).orElseThrow().shortList())
                .containsExactly(places.get(0), places.get(4), places.get(9));
    }

    @Test
    void aFrozenDecisionKeepsItsRankingButIsNotDrawnOnAnEditedMachine() {
        int number = frozen.freeze(study, "Gate 1", decisions.current(study).orElseThrow(), Map.of());
        Presentation before = presentations.of(study.id(), number).orElseThrow();
        assertThat(before.drawable()).hasSameSizeAs(before.shortList());

        studies.save(study, study.document().replace("2.707", "2.71"));

        Presentation after = presentations.of(study.id(), number).orElseThrow();
        assertThat(after.shortList()).isEqualTo(before.shortList());
        assertThat(after.drawable()).isEmpty();
        frozen.delete(study, number);
        assertThat(presentations.of(study.id(), number)).isEmpty();
    }
}
