package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.input.InputException;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.ui.decision.DecisionExports;
import org.boomwright.ui.decision.DecisionOverview;
import org.boomwright.ui.kit.EmptyState;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyKindUis;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;

/** A decision as stakeholders see it. It names no expert, and leads to no page of the designer. */
@SpringComponent
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
@StyleSheet("context://styles/review.css")
final class ReviewContent extends Div {
    private final Presentations presentations;
    private final DecisionExports exports;
    private final Comparison comparison;
    private final DecisionOverview overview;
    private final Map<String, VariantCard> cards = new LinkedHashMap<>();
    private final Div cardGrid = new Div();
    private final Paragraph legend = Layouts.hint("");
    private final Div belowCards = Layouts.stack(legend);
    private final Div downloads = new Div();
    private final Div body;
    private final EmptyState waiting = new EmptyState(
            VaadinIcon.HOURGLASS,
            "There is no decision to show",
            "The designer is still at work. This page fills itself in as soon as there is one.");

    private Function<String, Component> cardFooter = id -> new Div();
    private @Nullable Presentation shown;

    ReviewContent(Presentations presentations, DecisionExports exports, FirmnessChecks firmness, StudyKindUis kinds) {
        this.presentations = presentations;
        this.exports = exports;
        comparison = new Comparison(kinds);
        overview = new DecisionOverview(firmness);
        cardGrid.addClassName("variant-cards");
        body = Layouts.stack(
                comparison.motion(),
                cardGrid,
                belowCards,
                overview,
                comparison.plots(),
                new Panel("Downloads", downloads));
        add(waiting, body);
    }

    /** Gives the cards a footer each, and what belongs below them. */
    void takeFeedback(Function<String, Component> footer, Component below) {
        cardFooter = footer;
        belowCards.add(below);
    }

    /** Shows a frozen decision or, for null, the current one. */
    void show(String studyId, @Nullable Integer decision) {
        Optional<Presentation> presentation;
        try {
            presentation = presentations.of(studyId, decision);
        } catch (InputException unrankable) {
            // Only the designer can mend it, and their own pages name the cause.
            presentation = Optional.empty();
        }
        waiting.setVisible(presentation.isEmpty());
        body.setVisible(presentation.isPresent());
        presentation.ifPresent(this::show);
    }

    private void show(Presentation presentation) {
        Presentation before = shown;
        shown = presentation;
        comparison.show(presentation);
        boolean decided = before == null || !presentation.decidesAs(before);
        if (decided) {
            legend.setText("The values are " + (presentation.outcome().publishedValues() ? "published" : "simulated")
                    + ". Bold marks the best on the short list."
                    + presentation
                            .outcome()
                            .decision()
                            .concepts()
                            .baseline()
                            .map(baseline -> " Gains are against " + baseline.id() + ", the baseline.")
                            .orElse(""));
            overview.show(presentation.outcome());
            downloads.removeAll();
            downloads.add(exports.forStakeholders(presentation.study(), presentation.outcome()));
        }
        if (decided || !ids(presentation).equals(List.copyOf(cards.keySet()))) {
            showCards(presentation);
        }
    }

    private void showCards(Presentation presentation) {
        if (!ids(presentation).equals(List.copyOf(cards.keySet()))) {
            cards.clear();
            cardGrid.removeAll();
        }
        for (Ranking.Place place : presentation.shortList()) {
            cards.computeIfAbsent(place.id(), this::newCard).show(presentation, place);
        }
    }

    private VariantCard newCard(String id) {
        VariantCard card = new VariantCard(id);
        card.add(cardFooter.apply(id));
        cardGrid.add(card);
        return card;
    }

    private static List<String> ids(Presentation presentation) {
        return presentation.shortList().stream().map(Ranking.Place::id).toList();
    }
}
