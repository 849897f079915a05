package org.boomwright.ui.review;

import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Objects;
import org.boomwright.panel.Guest;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Stakeholder;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.ui.GuestLayout;
import org.boomwright.ui.guests.GuestPage;
import org.boomwright.ui.kit.Live;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/** What a review link opens. Its holder can change nothing but their own comments and favourite. */
@Route(value = StakeholderView.ROUTE + "/:token", layout = GuestLayout.class)
@AnonymousAllowed
public class StakeholderView extends GuestPage {
    static final String ROUTE = "review";

    private final ReviewLinks links;
    private final Studies studies;
    private final ObjectProvider<ReviewContent> contents;
    private @Nullable Parts parts;

    private record Parts(ReviewContent content, OwnFeedback feedback) {}

    StakeholderView(Live live, ReviewLinks links, Studies studies, ObjectProvider<ReviewContent> contents) {
        super(live, Presentations.topics());
        this.links = links;
        this.studies = studies;
        this.contents = contents;
        addClassName("review-page");
    }

    @Override
    protected Guest show(QueryParameters query) {
        Stakeholder holder = links.read(token());
        reset(
                studies.find(holder.guest().studyId()).map(Study::name).orElse("Review"),
                "A design review for " + holder.guest().name() + ". Watch the short-listed variants, see why one ranks"
                        + " first, and tell the designer what you think.");
        ReviewContent content = contents.getObject();
        OwnFeedback feedback = new OwnFeedback(links, token(), holder);
        content.takeFeedback(feedback::footer, feedback.earlier());
        add(content);
        parts = new Parts(content, feedback);
        return refresh();
    }

    @Override
    protected Guest refresh() {
        Stakeholder holder = links.read(token());
        Parts shown = Objects.requireNonNull(parts);
        shown.content().show(holder.guest().studyId(), holder.decision());
        shown.feedback().show(holder);
        return holder.guest();
    }
}
