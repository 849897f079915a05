package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.boomwright.StorageTest;
import org.boomwright.access.Accounts;
import org.boomwright.decision.weights.AhpAnswer;
import org.boomwright.decision.weights.AhpTerm;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.Invitation;
import org.boomwright.panel.Panels;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.run.Run;
import org.boomwright.study.run.Runs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

/** Four processes on one PostgreSQL: this one and a web node, neither of which takes jobs, and two workers. */
@Tag("no-retry")
class SeveralMachinesIT {
    private static final Duration LONG = Duration.ofMinutes(5);
    private static final SynthesisSettings SEARCH = SynthesisSettings.of(SynthesisMode.PARETO)
            .evaluations(48_000)
            .parts(4)
            .seed(7)
            .build();

    @Test
    void aKilledWorkerLosesNothingAndEveryNodeSeesWhatHappens() {
        String database = "--boomwright.database=" + Postgres.newDatabase();
        String noJobs = "--boomwright.take-jobs=false";
        try (App web = App.start(database, noJobs);
                Browser browser = Browser.desktop(web).createAdministrator();
                ConfigurableApplicationContext here = StorageTest.startServices(database, noJobs)) {
            Study study = here.getBean(Studies.class)
                    .list(here.getBean(Accounts.class).all().get(0).id())
                    .get(0);
            Runs runs = here.getBean(Runs.class);
            browser.open("studies/" + study.id() + "/synthesis");
            Run disturbed = here.getBean(SynthesisRuns.class).start(study, SEARCH);
            browser.awaitText("Waiting for its turn");

            try (App doomed = App.start("worker", database, "--boomwright.threads=1")) {
                await().atMost(LONG)
                        .pollInterval(Duration.ofMillis(20))
                        .until(() -> !runs.previews(disturbed).isEmpty());
                doomed.kill();
            }
            assertThat(runs.find(study.id(), disturbed.number()).orElseThrow().progress())
                    .isLessThan(0.25);
            browser.awaitText("candidates tried");

            try (App first = App.start("worker", database, "--boomwright.threads=1");
                    App second = App.start("worker", database, "--boomwright.threads=2")) {
                String afterTheKill = await().atMost(LONG)
                        .until(() -> runs.result(disturbed), Optional::isPresent)
                        .orElseThrow();
                browser.awaitText("variants found");
                assertThat(first.log() + second.log()).contains("part 1 of run " + disturbed.id());

                Run undisturbed = here.getBean(SynthesisRuns.class).start(study, SEARCH);
                assertThat(await().atMost(LONG).until(() -> runs.result(undisturbed), Optional::isPresent))
                        .contains(afterTheKill);
                assertThat(List.of(first.log(), second.log())).allMatch(log -> log.contains(undisturbed.id()));
                assertThat(web.log()).doesNotContain("Computing part");
            }

            Invitation expert = here.getBean(Panels.class)
                    .invite(study, List.of("Expert A"), null)
                    .get(0);
            browser.click("Experts").awaitText("Expert A");
            here.getBean(AnswerSheets.class)
                    .byLink(expert.token())
                    .save(answers -> answers.with(new AhpAnswer("K1", "K2", AhpTerm.CLEARLY)));
            browser.awaitText("1 of 15");
            assertThat(web.health().path("status").asText()).isEqualTo("UP");
        }
    }
}
