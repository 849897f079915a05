package org.boomwright.ui.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.report.Pdf;
import org.boomwright.files.report.Report;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.panel.Invitation;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.server.ViewTest;
import org.boomwright.study.ShortList;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.DriveRuns;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.ui.viewer.LoaderViewer;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ReviewViewTest extends ViewTest {
    @Autowired
    Reviews reviews;

    @Autowired
    ReviewLinks links;

    @Autowired
    Decisions decisions;

    @Autowired
    ShortList shortList;

    Study study;

    @Test
    void aReviewClosesAndItsApprovalsGoOutOfDateWithTheWinner() throws IOException {
        String page = start("Published decision");
        List<String> starred = List.of("V.001", "V.095", "V.117", "V.135", "V.111");
        shortList.set(study.id(), starred);
        List<Invitation> invited = reviews.invite(study, List.of("王伟", "Stakeholder B"), null, null);
        String own = "review/" + invited.get(0).token();
        links.signOff(invited.get(1).token(), winner(), true, "Said in confidence");

        open(own);
        assertThat(text())
                .contains("V.271 ranks first", "Against the baseline V.001")
                .doesNotContain("m·s", "hodograph");
        click("Object");
        click("Send");
        assertThat(text()).contains("Reason: must not be empty");
        type("Your reason", "Too heavy");
        click("Send");
        assertThat(text()).contains("You objected to V.271", "Approvals: 1. Objections: 1.");
        click("Comment on V.271");
        type("Your comment", "Why this one?");
        click("Send");

        open(page);
        click("Note to stakeholders");
        type("Your note", "Please answer by Friday");
        click("Save");
        click("Reply");
        type("Your reply", "It digs hardest");
        click("Send");

        open(own);
        click("Approve V.271");
        click("Send");
        assertThat(text())
                .contains("Please answer by Friday", "It digs hardest", "Signed off")
                .doesNotContain("Too heavy");
        List<String> pages = reportPages();
        assertThat(pages.get(0)).contains("V.271 ranks first", "Signed off", "Figure 1. V.271", "never checked");
        assertThat(pages.get(1)).startsWith("1 The review");
        assertThat(String.join(" ", pages))
                .contains("王伟 Approves V.271", "Why this one?", "It digs hardest", "Please answer by Friday")
                .contains(starred.stream().map(id -> "The linkage of " + id).toList())
                .containsOnlyOnce("Working range of")
                .doesNotContain("Stakeholder B", "Said in confidence");

        decisions.changeSettings(
                study,
                settings -> settings.withTypedWeights(
                        Map.of("K1", 0.0, "K2", 1.0, "K3", 0.0, "K4", 0.0, "K5", 0.0, "K6", 0.0)));
        awaitText("Your answer is outdated");
        open(page);
        assertThat(text())
                .contains("Outdated: approved V.271", "Said in confidence")
                .doesNotContain("Signed off");
        assertThat(new String(download("Sign-offs (CSV)"), StandardCharsets.UTF_8))
                .contains("王伟,V.271,,approve,outdated");
        assertThat(new String(download("Comments (CSV)"), StandardCharsets.UTF_8))
                .contains("It digs hardest");
    }

    @Test
    void stakeholdersGetNoExpertsAnswersEvenFromAnOldFrozenDecision() throws IOException {
        start("Published decision");
        Outcome outcome = decisions.current(study).orElseThrow();
        int old = services.getBean(FrozenDecisions.class)
                .freeze(
                        study,
                        "Gate 1",
                        outcome,
                        Map.of(
                                "review.pdf",
                                Pdf.bytes(Report.titled("Expert 1", "").build())));
        open("review/"
                + reviews.invite(study, List.of("Stakeholder A"), null, old)
                        .get(0)
                        .token());
        unfold();

        String tables = cells(download("Tables (XLSX)"));
        for (String seen : List.of(text(), String.join(" ", reportPages()), tables)) {
            assertThat(seen)
                    .contains("V.271", "3 experts")
                    .doesNotContainPattern("(?i)expert \\d|they give from|Own winner");
        }
        assertThat(tables).contains("Team");
        outcome.decision()
                .weighting()
                .panel()
                .experts()
                .forEach(expert -> assertThat(tables)
                        .doesNotContain(Double.toString(expert.weights().get(0)).substring(0, 9)));
    }

    @Test
    void aFrozenExcavatorDecisionIsSignedOffInItsReport() throws IOException {
        String page = start("17 t backhoe");
        DriveRuns runs = services.getBean(DriveRuns.class);
        if (runs.list(study).isEmpty()) {
            runs.start(study);
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> runs.latest(study).isPresent());
        List<String> all = decisions.current(study).orElseThrow().decision().ranking().places().stream()
                .map(Ranking.Place::id)
                .toList();
        shortList.set(study.id(), all.subList(1, 7));
        open(page.replace("/review", "/decision"));
        click("Freeze");
        type("Name", "Gate 1");
        click("Freeze");

        open("review/"
                + reviews.invite(study, List.of("Stakeholder A"), null, 1)
                        .get(0)
                        .token());
        assertThat(text()).contains(all.get(0) + " ranks first", "Not checked: the gearbox");
        click("Approve " + all.get(0));
        click("Send");
        unfold();

        assertThat(text()).contains("Stopping angle");
        List<String> pages = reportPages();
        assertThat(pages.get(0)).contains("Figure 1. The machine that " + all.get(0) + " slews");
        assertThat(String.join(" ", pages)).contains("Drive " + String.join(" ", all.subList(4, 7)));
        assertThat(pages.get(pages.size() - 1)).contains("Signed off", "Stakeholder A Approves " + all.get(0));
    }

    @Test
    void linkagesOfEveryTypeAreReviewedInTheGuestsLanguage() {
        start("as published");
        CylinderCatalogue sizes = LoaderExample.study().catalogue();
        List<Variant> samples = Stream.of(LinkageType.values())
                .map(type -> new Variant(
                        "T." + type.ordinal(),
                        new Design(
                                new Linkage(type.sample(2.707)),
                                sizes.findOrEstimate(0.125, 0.090),
                                sizes.findOrEstimate(0.150, 0.100))))
                .toList();
        shortList.set(study.id(), services.getBean(LoaderVariants.class).add(study, Origin.TYPED, samples));
        VaadinSession.getCurrent().setAttribute(Language.class, Language.GERMAN);

        open("review/"
                + reviews.invite(study, List.of("Stakeholder A"), null, null)
                        .get(0)
                        .token());
        unfold();

        assertThat(text()).contains("liegt vorn", "Z-Kinematik", "TP-Kinematik", "Nur das Modell der Z-Kinematik");
        assertThat(LocatorJ._find(LoaderViewer.class))
                .hasSize(2)
                .allSatisfy(viewer -> assertThat(viewer.getElement().getProperty("motionJson"))
                        .contains("Graben"));
    }

    @Test
    @SuppressWarnings("unchecked")
    void editingTheShortListKeepsStarsThatThePageDoesNotShow() {
        String page = start("Published decision");
        shortList.set(study.id(), List.of("R1.007", "V.117"));
        open(page);
        shortList.toggle(study.id(), "V.135");

        click("Take V.117 off the short list");
        LocatorJ._setValue(LocatorJ._get(ComboBox.class), "V.095");

        assertThat(shortList.ids(study.id())).containsExactly("R1.007", "V.135", "V.095");
        assertThat(text()).contains("Starred, but not ranked now: R1.007");
    }

    private String start(String example) {
        String path = newExample(example);
        study = services.getBean(Studies.class).find(path.split("/", -1)[1]).orElseThrow();
        return path + "review";
    }

    private SeenWinner winner() {
        return SeenWinner.of(decisions.current(study).orElseThrow());
    }

    private static void unfold() {
        LocatorJ._find(Fold.class).forEach(fold -> fold.setOpened(true));
    }

    private List<String> reportPages() throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(download("Report (PDF)"))) {
            PDFTextStripper stripper = new PDFTextStripper();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(pdf)
                        .replaceAll("Boomwright · .*", "")
                        .replaceAll("\\s+", " ")
                        .strip());
            }
        }
        return pages;
    }

    private static String cells(byte[] workbook) throws IOException {
        StringBuilder cells = new StringBuilder();
        try (ReadableWorkbook read = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (Sheet sheet : read.getSheets().toList()) {
                sheet.read()
                        .forEach(row -> row.stream()
                                .filter(Objects::nonNull)
                                .forEach(cell -> cells.append(cell.getText()).append(' ')));
            }
        }
        return cells.toString();
    }
}
