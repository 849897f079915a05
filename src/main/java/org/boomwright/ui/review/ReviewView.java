package org.boomwright.ui.review;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import org.boomwright.input.InputException;
import org.boomwright.panel.Guests;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.panel.review.Standing;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.guests.GuestDialogs;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.PublicLinks;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;
import org.springframework.beans.factory.ObjectProvider;

/** The designer's side of the review or, with {@code ?as=stakeholder}, a preview of the other side. */
@Route(value = "studies/:study/review", layout = MainLayout.class)
@PermitAll
@StudyStep(order = 70, label = "Review", icon = VaadinIcon.COMMENTS)
@StyleSheet("context://styles/guests.css")
@StyleSheet("context://styles/review.css")
public class ReviewView extends StudyPage {
    private final Presentations presentations;
    private final Reviews reviews;
    private final FrozenDecisions frozen;
    private final ShortList shortList;

    private final ObjectProvider<ExportsCard> exportCards;
    private final ReviewContent.Sources sources;
    private final GuestDialogs dialogs;

    ReviewView(
            Reviews reviews,
            FrozenDecisions frozen,
            ShortList shortList,
            ObjectProvider<ExportsCard> exportCards,
            ReviewContent.Sources sources,
            Guests guests,
            PublicLinks links) {
        presentations = sources.presentations();
        this.reviews = reviews;
        this.frozen = frozen;
        this.shortList = shortList;

        this.exportCards = exportCards;
        this.sources = sources;
        dialogs = new GuestDialogs(guests, links, StakeholderView.ROUTE, "sign-offs, comments and favourite");
    }

    @Override
    protected void show(Study study) {
        Runnable refresh = query("as").isPresent() ? preview(study) : manage(study);
        refresh.run();
        onChange(refresh, Presentations.topics());
    }

    private Runnable preview(Study study) {
        reset(
                "Preview",
                "The current decision as stakeholders see it. They can also approve or object, comment and mark a favourite.");
        addActions(StudyLinks.button(study, "review", "Back to the review"));
        ReviewContent content = new ReviewContent(sources, Language.ENGLISH, anyone -> false);
        add(content);
        return () -> content.show(study.id(), null);
    }

    private Runnable manage(Study study) {
        reset("Review", "Show the short list and the reasons to those who have a say, and hear what they think.");
        StakeholdersCard people = new StakeholdersCard(reviews, frozen, study, dialogs);
        addActions(
                StudyLinks.button(study, "review?as=stakeholder", "Preview"),
                ViewOnly.locked(Buttons.primary("Invite stakeholders", people::invite)));
        ShortListCard variants = new ShortListCard(shortList, study.id());
        SignOffsCard signOffs = new SignOffsCard(reviews, study, dialogs);
        CommentsCard comments = new CommentsCard(reviews, study);
        ExportsCard exports = exportCards.getObject();
        Notice unrankable = new Notice();
        EmptyState empty = new EmptyState(
                VaadinIcon.COMMENTS,
                "Nothing to review yet",
                "A review needs variants that can be ranked.",
                StudyLinks.button(study, sources.kinds().of(study).variantsPage(), "Make variants"));
        Div columns = Widgets.div(
                "with-aside", Layouts.stack(empty, signOffs, variants, comments), Layouts.stack(people, exports));
        add(unrankable, columns);
        return () -> {
            Optional<Presentation> current = current(unrankable);
            List<Standing> standings = presentations.standings(study, current.map(Presentation::outcome));
            List<Stakeholder> stakeholders =
                    standings.stream().map(Standing::stakeholder).toList();
            empty.setVisible(current.isEmpty());
            variants.setVisible(current.isPresent());
            current.ifPresent(presentation -> variants.show(presentation, stakeholders));
            exports.show(study, current);
            people.show(stakeholders);
            signOffs.show(standings);
            comments.show(new ReviewTables(standings, reviews.note(study)));
        };
    }

    private Optional<Presentation> current(Notice unrankable) {
        try {
            Optional<Presentation> current = presentations.of(study().id(), null);
            unrankable.show(
                    Tone.WARNING,
                    current.isPresent() ? "" : presentations.obstacle(study()).orElse(""));
            return current;
        } catch (InputException problem) {
            unrankable.show(problem);
            return Optional.empty();
        }
    }
}
