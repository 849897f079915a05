package org.boomwright.ui.panel;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Objects;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.Guest;
import org.boomwright.study.StudyTopic;
import org.boomwright.ui.GuestLayout;
import org.boomwright.ui.guests.GuestPage;
import org.boomwright.ui.kit.Live;
import org.boomwright.ui.panel.interview.Illustrations;
import org.boomwright.ui.panel.interview.Interview;
import org.jspecify.annotations.Nullable;

/** An expert's questionnaires. Each step enters the browser's history, so a phone's back gesture goes back one step. */
@Route(value = ExpertView.ROUTE + "/:token", layout = GuestLayout.class)
@AnonymousAllowed
@StyleSheet("context://styles/interview.css")
public class ExpertView extends GuestPage {
    static final String ROUTE = "expert";
    static final String STEP = "step";

    private final AnswerSheets sheets;
    private final Illustrations illustrations;
    private @Nullable Interview interview;

    // Not PANEL: every expert's page would then wake at every other expert's answer.
    ExpertView(Live live, AnswerSheets sheets, Illustrations illustrations) {
        super(live, StudyTopic.LINKS, StudyTopic.STUDY, StudyTopic.PARTS);
        this.sheets = sheets;
        this.illustrations = illustrations;
        addClassName("expert-page");
    }

    @Override
    protected Guest show(QueryParameters query) {
        Interview opened =
                new Interview(sheets.byLink(token()), Interview.Reader.EXPERT, illustrations, this::remember);
        interview = opened;
        reset(getTranslation("expert.title", opened.sitting().study().name()), "");
        add(opened);
        opened.open(query.getSingleParameter(STEP).orElse(""));
        return opened.sitting().expert().guest();
    }

    @Override
    protected Guest refresh() {
        Interview opened = Objects.requireNonNull(interview);
        opened.refresh();
        return opened.sitting().expert().guest();
    }

    private void remember(String step) {
        QueryParameters place = QueryParameters.of(STEP, step);
        movedTo(place);
        UI.getCurrent().getPage().getHistory().pushState(null, new Location(ROUTE + "/" + token(), place));
    }
}
