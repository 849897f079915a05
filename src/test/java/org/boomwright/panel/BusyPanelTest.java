package org.boomwright.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boomwright.StorageTest;
import org.boomwright.decision.weights.Answers;
import org.boomwright.decision.weights.ExpertAnswers;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.study.Study;
import org.boomwright.study.loader.PublishedLoader;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Many writers at once, each on a thread of its own and each answer in a transaction of its own. */
class BusyPanelTest extends StorageTest {
    private static final List<String> CRITERIA = List.of("K1", "K2", "K3", "K4", "K5", "K6");
    private static final int PAIRS = 15;

    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    @Autowired
    PublishedLoader example;

    @Autowired
    SynthesisRuns syntheses;

    @Autowired
    Runs runs;

    Study study;

    @BeforeEach
    void openTheExample() {
        study = example.create(newDesigner().id());
    }

    @AfterEach
    void freeTheScheduler() {
        runs.list(study.id()).forEach(runs::cancel);
    }

    @Test
    void twoHundredExpertsSavingDuringASynthesisLoseNothing() throws Exception {
        List<String> names =
                IntStream.range(0, 200).mapToObj(k -> "Expert " + k).toList();
        List<Invitation> invitations = panels.invite(study, names, null);
        Run run = syntheses.start(
                study,
                SynthesisSettings.of(SynthesisMode.PARETO)
                        .evaluations(5_000_000)
                        .seed(1)
                        .mostVariants(100)
                        .build());
        await().atMost(Duration.ofMinutes(2)).until(() -> !runs.previews(run).isEmpty());
        List<Runnable> experts = new ArrayList<>();
        List<ExpertAnswers> expected = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            experts.add(answering(
                    invitations.get(k), SyntheticAnswers.changes(CRITERIA, k).subList(0, PAIRS)));
            expected.add(new ExpertAnswers(names.get(k), pairsOf(k)));
        }

        allAtOnce(experts);

        assertThat(runs.find(study.id(), run.number()).orElseThrow().isActive()).isTrue();
        assertThat(panels.roster(study).answers()).isEqualTo(expected);
    }

    @Test
    void tabsThatRaceEachOtherStoreEveryAnswerOnce() throws Exception {
        Invitation invitation = panels.invite(study, List.of("Expert A"), null).get(0);
        List<Runnable> tabs = new ArrayList<>();
        for (UnaryOperator<Answers> answer :
                SyntheticAnswers.changes(CRITERIA, 1).subList(0, PAIRS)) {
            tabs.add(answering(invitation, List.of(answer)));
            tabs.add(answering(invitation, List.of(answer)));
        }

        allAtOnce(tabs);

        assertThat(panels.roster(study).answers()).containsExactly(new ExpertAnswers("Expert A", pairsOf(1)));
    }

    private Runnable answering(Invitation invitation, List<UnaryOperator<Answers>> answers) {
        return () -> answers.forEach(sheets.byLink(invitation.token())::save);
    }

    private static Answers pairsOf(int seed) {
        return new Answers(CRITERIA, SyntheticAnswers.complete(CRITERIA, seed).ahp(), List.of(), List.of());
    }

    private static void allAtOnce(List<Runnable> tasks) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        CyclicBarrier start = new CyclicBarrier(tasks.size());
        List<Callable<Void>> waiting = tasks.stream()
                .<Callable<Void>>map(task -> () -> {
                    start.await();
                    task.run();
                    return null;
                })
                .toList();
        try {
            for (Future<Void> outcome : threads.invokeAll(waiting)) {
                outcome.get();
            }
        } finally {
            threads.shutdown();
        }
    }
}
