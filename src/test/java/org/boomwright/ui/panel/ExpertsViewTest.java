package org.boomwright.ui.panel;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boomwright.server.ViewTest;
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
        upload("right.csv", (HEADER + "Expert B;F-AHP;K1;K2;K2;clearly").getBytes(UTF_8));
        awaitText("1 of 15");
        upload("experts.json", Files.readAllBytes(Path.of("examples", "decision", "experts.json")));
        awaitText("expert 4");

        assertThat(_find(_get(Component.class, list -> list.withClasses("guest-list")), ListItem.class))
                .hasSize(5)
                .allMatch(row -> textOf(row.getElement()).contains("From paper"));
        assertThat(new String(download("Answers as JSON"), UTF_8)).contains("=cmd()", "expert 4");
    }
}
