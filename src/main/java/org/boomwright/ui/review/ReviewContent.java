package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.input.InputException;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.study.Study;
import org.boomwright.ui.decision.DecisionExports;
import org.boomwright.ui.decision.DecisionOverview;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.kit.StudyKindUis;
import org.boomwright.ui.widgets.LastShown;
import org.boomwright.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A decision as stakeholders see it. It shows no expert's answers, and leads to no page of the designer. */
@StyleSheet("context://styles/concepts.css")
@StyleSheet("context://styles/review.css")
final class ReviewContent extends Div {
    private final Sources sources;
    private final Language language;
    private final Predicate<Stakeholder> inReport;
    private final WinnerCard winner;
    private final Div noteText = new Div();
    private final Panel note;
    private final AssuranceCard assurance;
    private final CriteriaCard criteria;
    private final Div answer = new Div();
    private final Map<String, VariantCard> cards = new LinkedHashMap<>();
    private final Div cardGrid = Widgets.div("variant-cards");
    private final Section shortList;
    private final Fold motion;
    private final Div extras = new Div();
    private final Fold ranking;
    private final Fold plots;
    private final Div downloads = new Div();
    private final Div body;
    private final EmptyState waiting;
    private Function<String, Component> cardFooter = id -> new Div();
    private @Nullable Presentation shown;
    private final LastShown watched = new LastShown();

    /** The services that the content draws on. */
    @SpringComponent
    record Sources(Presentations presentations, DecisionExports exports, FirmnessChecks firmness, StudyKindUis kinds) {}

    /** The report that it offers holds the words of those stakeholders only who are {@code inReport}. */
    ReviewContent(Sources sources, Language language, Predicate<Stakeholder> inReport) {
        this.sources = sources;
        this.language = language;
        this.inReport = inReport;
        winner = new WinnerCard(language);
        note = new Panel(language.text("review.note"), noteText);
        assurance = new AssuranceCard(sources.firmness(), language);
        criteria = new CriteriaCard(language);
        motion = new Fold(language.text("review.compare"));
        ranking = new Fold(language.text("review.ranking"));
        plots = new Fold(language.text("review.plots"));
        waiting = new EmptyState(
                VaadinIcon.HOURGLASS, language.text("review.waiting"), language.text("review.waiting.next"));
        Div reasons = Widgets.div("review-reasons", assurance, criteria, answer);
        shortList = new Section(new H2(language.text("review.shortList")), cardGrid);
        shortList.addClassNames("stack", "short-list");
        Panel more = new Panel(language.text("review.more"), new Div(motion, extras, ranking, plots), downloads);
        body = Layouts.stack(winner, note, reasons, shortList, more);
        add(waiting, body);
    }

    /** Adds the place for a sign-off, gives the cards a footer each, and adds what belongs below them. */
    void takeFeedback(Component signOff, Function<String, Component> footer, Component below) {
        answer.add(signOff);
        cardFooter = footer;
        shortList.add(below);
    }

    /** Shows a frozen decision or, for null, the current one, and returns it if there is one. */
    Optional<Presentation> show(String studyId, @Nullable Integer decision) {
        Optional<Presentation> presentation;
        try {
            presentation = sources.presentations().of(studyId, decision);
        } catch (InputException unrankable) {
            // Only the designer can mend it, and their own pages name the cause.
            presentation = Optional.empty();
        }
        waiting.setVisible(presentation.isEmpty());
        body.setVisible(presentation.isPresent());
        presentation.ifPresent(this::show);
        return presentation;
    }

    private void show(Presentation presentation) {
        Presentation before = shown;
        shown = presentation;
        StudyKindUi kind = sources.kinds().of(presentation.study());
        if (before == null || !presentation.note().equals(before.note())) {
            note.setVisible(!presentation.note().isEmpty());
            Widgets.fill(noteText, Remark.written(presentation.note()));
        }
        boolean decided = before == null || !presentation.decidesAs(before);
        if (decided) {
            showVerdict(presentation, kind);
        }
        if (decided || !presentation.ids().equals(List.copyOf(cards.keySet()))) {
            showCards(presentation);
        }
        offerToWatch(presentation, kind);
    }

    private void showVerdict(Presentation presentation, StudyKindUi kind) {
        Outcome outcome = presentation.outcome();
        winner.show(presentation, kind);
        assurance.show(outcome);
        criteria.show(outcome.decision());
        ranking.fill(() -> {
            DecisionOverview overview = new DecisionOverview(sources.firmness());
            overview.show(outcome);
            return inEnglish(overview);
        });
        Widgets.fill(downloads, sources.exports().forStakeholders(presentation.study(), outcome, language, inReport));
    }

    /** What is playing keeps playing unless the variants in it change. */
    private void offerToWatch(Presentation presentation, StudyKindUi kind) {
        Study study = presentation.study();
        List<String> ids = presentation.drawable();
        List<StudyKindUi.Extra> offered = ids.isEmpty() ? List.of() : kind.extras(study, ids);
        if (!watched.changesTo(
                presentation.look(ids),
                offered.stream().map(StudyKindUi.Extra::titleKey).toList())) {
            return;
        }
        motion.setVisible(!ids.isEmpty());
        plots.setVisible(!ids.isEmpty());
        motion.fill(() -> new Comparison(WinnerCard.motion(kind, study, language), ids, language));
        plots.fill(() -> inEnglish(new Comparison(kind.plots(study), ids, Language.ENGLISH)));
        extras.removeAll();
        offered.forEach(extra -> extras.add(new Fold(language.text(extra.titleKey())).fill(extra.content())));
    }

    private void showCards(Presentation presentation) {
        if (!presentation.ids().equals(List.copyOf(cards.keySet()))) {
            cards.clear();
            cardGrid.removeAll();
        }
        for (Ranking.Place place : presentation.shortList()) {
            cards.computeIfAbsent(place.id(), this::newCard).show(presentation, place);
        }
    }

    private VariantCard newCard(String id) {
        VariantCard card = new VariantCard(id, language);
        card.add(cardFooter.apply(id));
        cardGrid.add(card);
        return card;
    }

    private static Component inEnglish(Component content) {
        content.getElement().setAttribute("lang", "en");
        return content;
    }
}
