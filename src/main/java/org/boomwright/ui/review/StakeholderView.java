package org.boomwright.ui.review;

import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Objects;
import org.boomwright.panel.Guest;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.review.SeenWinner;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.ui.GuestLayout;
import org.boomwright.ui.guests.GuestPage;
import org.boomwright.ui.kit.Live;
import org.jspecify.annotations.Nullable;

/** What a review link opens. Its holder can change nothing but their own sign-off, comments and favourite. */
@Route(value = StakeholderView.ROUTE + "/:token", layout = GuestLayout.class)
@AnonymousAllowed
public class StakeholderView extends GuestPage {
    static final String ROUTE = "review";

    private final ReviewLinks links;
    private final Studies studies;
    private final Reviews reviews;
    private final ReviewContent.Sources sources;
    private @Nullable Parts parts;

    private record Parts(ReviewContent content, SignOffCard signOff, OwnFeedback feedback) {}

    StakeholderView(Live live, ReviewLinks links, Reviews reviews, Studies studies, ReviewContent.Sources sources) {
        super(live, Presentations.topics());
        this.links = links;
        this.reviews = reviews;
        this.studies = studies;
        this.sources = sources;
        addClassName("review-page");
    }

    @Override
    protected Guest show(QueryParameters query) {
        Stakeholder holder = links.read(token());
        Guest guest = holder.guest();
        Language language = Language.of(getLocale());
        reset(studies.find(guest.studyId()).map(Study::name).orElse(""), language.text("review.for", guest.name()));
        ReviewContent content =
                new ReviewContent(sources, language, other -> other.guest().id().equals(guest.id()));
        SignOffCard signOff = new SignOffCard(links, token(), language, this::refresh);
        OwnFeedback feedback = new OwnFeedback(links, token(), holder, language);
        content.takeFeedback(signOff, feedback::footer, feedback.earlier());
        add(content);
        parts = new Parts(content, signOff, feedback);
        return refresh();
    }

    @Override
    protected Guest refresh() {
        Stakeholder holder = links.read(token());
        Parts shown = Objects.requireNonNull(parts);
        shown.content()
                .show(holder.guest().studyId(), holder.decision())
                .ifPresent(presentation -> shown.signOff()
                        .show(
                                holder,
                                reviews.stakeholders(presentation.study()),
                                SeenWinner.of(presentation.outcome())));
        shown.feedback().show(holder);
        return holder.guest();
    }
}
