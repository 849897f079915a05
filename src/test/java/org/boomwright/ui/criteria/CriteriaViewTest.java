package org.boomwright.ui.criteria;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.panel.Panels;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.server.ViewTest;
import org.boomwright.study.ShortList;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.criteria.StudyCriteria;
import org.boomwright.study.excavator.DriveRuns;
import org.junit.jupiter.api.Test;

class CriteriaViewTest extends ViewTest {
    @Test
    void costAndAFigureReachQuestionnairesRankingTablesAndReport() throws IOException {
        String study = newExample("as published");
        open(study + "criteria");
        click("Choose criteria");
        List.of("Cost", "Lift capacity", "K3 Friction loss", "K6 Ride").forEach(this::click);
        click("Save");
        assertThat(text()).contains("steel 4.5\u00a0€/kg (assumed)").doesNotContain("K6 Ride");
        assertThat(asked()).containsExactly("K1", "K2", "K4", "K5", "cost", "lift_capacity_kg");

        click("Edit prices");
        type("Steel", "6");
        open(study + "variants");
        assertThat(new String(download("CSV"), UTF_8).lines().findFirst().orElseThrow())
                .endsWith("cost,lift_capacity_kg");
        open(study + "decision");
        click("Export");
        try (PDDocument report = Loader.loadPDF(download("Report (PDF)"))) {
            assertThat(new PDFTextStripper().getText(report).replaceAll("[\\s\u00a0]+", " "))
                    .contains("Lift capacity", "steel 6 €/kg, pins 15 €/kg (assumed)");
        }
    }

    @Test
    void onlyVariantsWithAValueAreRankedAndAFrozenDecisionKeepsThem() {
        String study = newExample("as published");
        services.getBean(ShortList.class).set(stored().id(), List.of("V.271", "V.111", "V.095"));
        addOwn(study, "<b>Service</b>");
        open(study + "decision");
        assertThat(text()).contains("No variant has a value yet for <b>Service</b>");

        click("Enter the values");
        type("<b>Service</b> of V.271", "0");
        type("<b>Service</b> of V.111", "9");
        type("<b>Service</b> of V.095", "many");
        assertThat(text()).contains("Ranked: 2 of 26 variants");
        open(study + "decision");
        assertThat(text())
                .contains("V.111 ranks first", "Ranked are 2 of 26", "lack of a value on an own criterion: V.095");
        click("Freeze");
        click("Freeze");

        open(study + "criteria");
        upload("rated.csv", "Variant;<b>Service</b>\nV.095;7,5\nV.999;3\nV.111;\n".getBytes(UTF_8));
        assertThat(text()).contains("no such variant to rank: V.999");
        click("Import");
        assertThat(new String(download("CSV"), UTF_8)).contains("V.271,0", "V.111,9", "V.095,7.5");
        assertThat(decision(services.getBean(StudyTransfer.class).copy(stored(), "Copy"))
                        .matrix()
                        .rows())
                .hasSize(3);
        open(study + "decision?frozen=1&tab=trade-offs");
        assertThat(text()).contains("2 variants, ranked", "V.095").doesNotContain("no longer holds");
    }

    @Test
    void aChoiceOutsideTheLimitsChangesNothing() {
        String study = newExample("as published");
        String document = stored().document();
        open(study + "criteria");
        click("Choose criteria");
        List.of("Cost", "Reach", "Lift time", "Dump time", "Rated load").forEach(this::click);
        click("Save");
        assertThat(text()).contains("needs 2 to 10 criteria, but has 11");
        click("Cancel");
        addOwn(study, "mass");

        assertThat(text()).contains("is the name of two criteria");
        assertThat(asked()).hasSize(6);
        assertThat(stored().document()).isEqualTo(document);
    }

    @Test
    void typedWeightsSurviveAnExchangeOfCriteria() {
        newExample("as published");
        StudyCriteria criteria = services.getBean(StudyCriteria.class);
        services.getBean(Decisions.class)
                .changeSettings(
                        stored(),
                        old -> old.withTypedWeights(
                                Map.of("K1", 6.0, "K2", 2.0, "K3", 1.0, "K4", 1.0, "K5", 1.0, "K6", 1.0)));
        String fingerprint = stored().fingerprint();

        criteria.choose(stored(), Set.of("cost"), Set.of("K3", "K4", "K5", "K6"));
        assertThat(decision(stored()).weights().toArray()).containsExactly(new double[] {0.6, 0.2, 0.2}, within(1e-12));

        criteria.choose(stored(), Set.of("K3", "K4", "K5", "K6"), Set.of("cost"));
        assertThat(decision(stored()).weights().get(0)).isCloseTo(0.5, within(1e-12));
        assertThat(stored().fingerprint()).isEqualTo(fingerprint);
    }

    @Test
    void oneComputedCriterionWillDoBesideAnOwnOne() {
        addOwn(newExample("as published"), "Looks");

        services.getBean(StudyCriteria.class)
                .choose(stored(), Set.of("cost"), Set.of("K1", "K2", "K3", "K4", "K5", "K6"));

        assertThat(asked()).containsExactly("cost", "C1");
    }

    @Test
    void anExcavatorDecidesOnSomeOfItsCriteriaAndAnOwnOne() {
        String study = newExample("17 t backhoe");
        DriveRuns runs = services.getBean(DriveRuns.class);
        runs.start(stored());
        await().until(() -> runs.latest(stored()).isPresent());
        addOwn(study, "Delivery");
        click("Choose criteria");
        click("K2 Efficiency");
        click("Save");
        upload("rated.csv", "id,Delivery\nD1.01,1\nD1.02,9\n".getBytes(UTF_8));
        click("Import");

        assertThat(asked()).contains("K1", "C1").doesNotContain("K2");
        open(study + "decision");
        assertThat(text()).contains("D1.02 ranks first", "Ranked are 2 of");
    }

    private void addOwn(String study, String name) {
        open(study + "criteria");
        click("Add your own");
        type("Name", name);
        click("Add");
    }

    private Study stored() {
        return services.getBean(Studies.class).list(designer.id()).stream()
                .filter(study -> !study.name().equals("Copy"))
                .findFirst()
                .orElseThrow();
    }

    private List<String> asked() {
        return services.getBean(Panels.class).roster(stored()).criteria().stream()
                .map(Criterion::id)
                .toList();
    }

    private Decision decision(Study study) {
        return services.getBean(Decisions.class).current(study).orElseThrow().decision();
    }
}
