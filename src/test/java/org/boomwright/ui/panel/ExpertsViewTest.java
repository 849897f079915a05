package org.boomwright.ui.panel;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.ListItem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boomwright.panel.AnswerSheet;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.Invitation;
import org.boomwright.panel.Panels;
import org.boomwright.panel.SyntheticAnswers;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.junit.jupiter.api.Test;

class ExpertsViewTest extends ViewTest {
    private static final String HEADER = "expert;questionnaire;criterion;against;more_important;term\n";

    @Test
    void syntheticPaperAnswersAreEnteredOrImportedAndMarked() throws IOException {
        open(newExample("15 t") + "experts");
        click("Enter answers");
        type("Name of the expert", "=cmd()");
        click("Start");
        assertThat(text()).contains("Question 1 of 15");
        click("clearly more important");
        click("clearly more important");
        reload();
        assertThat(text()).contains("Question 3 of 15");
        click("Back to the panel");
        assertThat(text()).contains("2 of 15");

        upload("wrong.csv", (HEADER + "Expert B;F-AHP;K1;K2;K2;hugely").getBytes(UTF_8));
        assertThat(text()).contains("\"hugely\" is unknown");
        click("Cancel");
        upload("right.csv", (HEADER + "Expert B;F-AHP;K1;K2;K2;clearly").getBytes(UTF_8));
        click("Import");
        awaitText("1 of 15");
        upload("experts.json", Files.readAllBytes(Path.of("examples", "decision", "experts.json")));
        awaitText("expert 4");

        assertThat(_find(_get(Component.class, list -> list.withClasses("guest-list")), ListItem.class))
                .hasSize(5)
                .allMatch(row -> textOf(row.getElement()).contains("From paper"));
        assertThat(new String(download("Answers as JSON"), UTF_8)).contains("=cmd()", "expert 4");
    }

    @Test
    void anExpertRevisesInGermanInASecondRoundWhileTheDesignerReadsEnglish() {
        String page = newExample("15 t") + "experts";
        Study study =
                services.getBean(Studies.class).find(page.split("/", -1)[1]).orElseThrow();
        Panels panels = services.getBean(Panels.class);
        List<String> links = new ArrayList<>();
        for (Invitation invited : panels.invite(study, List.of("Expert A", "Expert B", "Expert C"), null)) {
            AnswerSheet sheet = services.getBean(AnswerSheets.class).byLink(invited.token());
            sheet.save(none -> SyntheticAnswers.complete(none.criteria(), links.size()));
            sheet.explain("K5", "Synthetic reason " + links.size());
            links.add("expert/" + invited.token());
        }
        open(page);
        click("Open a second round");
        click("Open the round");
        _find(Dialog.class).forEach(Dialog::close);

        open(links.get(0));
        select("Language", "Deutsch");
        assertThat(text())
                .contains("Zweite Runde", "Grabkraft", "Synthetic reason 1", "Synthetic reason 2")
                .containsPattern("Gruppe \\d+,\\d\u00a0%")
                .doesNotContain("Expert B", "Synthetic reason 0");
        open(links.get(0) + "?step=ahp-1");
        click("Grabkraft ist sehr viel wichtiger als Neigungsfehler");
        open(links.get(0));
        click("Dabei bleibe ich");
        type("Warum dieses Gewicht für Masse?", "Stahl ist teuer");
        open(links.get(1));
        click("Dabei bleibe ich");

        open(page);
        assertThat(UI.getCurrent().getLocale()).isEqualTo(Locale.UK);
        assertThat(text())
                .containsSubsequence(
                        "Round 2: revised", "Round 2: kept", "Round 2: awaited", "Round 1", "Round 2", "Agreement")
                .contains("Mass, Expert A: Stahl ist teuer");
        assertThat(download("Round 1 as JSON")).isNotEqualTo(download("Answers as JSON"));
    }

    @Test
    void thePaperFormHasABoxForEveryAnswer() throws IOException {
        open(newExample("Published decision") + "experts");

        byte[] form = download("Form to print");

        try (PDDocument pdf = Loader.loadPDF(form)) {
            assertThat(new PDFTextStripper()
                            .getText(pdf)
                            .chars()
                            .filter(letter -> letter == '☐')
                            .count())
                    .isEqualTo(15 * 10 + 5 * 5 + 10 * 15);
        }
    }
}
