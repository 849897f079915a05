package org.boomwright.ui.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.panel.language.Language;
import org.boomwright.panel.outcome.FirmnessChecks;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.panel.review.Assurance;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.Tone;
import org.jspecify.annotations.Nullable;

/** What speaks for and against trusting the verdict. */
final class AssuranceCard extends Panel {
    private final FirmnessChecks checks;
    private final Language language;
    private final UnorderedList points = new UnorderedList();
    private final Paragraph limits = Layouts.hint("");
    private final Fold cautions = new Fold("");
    private @Nullable Outcome shown;

    AssuranceCard(FirmnessChecks checks, Language language) {
        super(language.text("review.assurance"));
        this.checks = checks;
        this.language = language;
        points.addClassName("assurance");
        add(points, limits, cautions);
    }

    void show(Outcome outcome) {
        shown = outcome;
        Assurance assurance = new Assurance(outcome, language);
        CompletableFuture<Optional<Firmness>> firmness = checks.of(outcome.decision());
        boolean known = firmness.isDone();
        points.removeAll();
        assurance.points(known ? firmness.join() : Optional.empty()).forEach(point -> points.add(item(point)));
        if (!known) {
            points.add(
                    new ListItem(VaadinIcon.HOURGLASS.create(), new Span(language.text("review.firmness.checking"))));
            var unused = firmness.thenRunAsync(UI.getCurrent()
                    .accessLater(
                            () -> {
                                if (outcome.equals(shown)) {
                                    show(outcome);
                                }
                            },
                            () -> {}));
        }
        limits.setText(assurance.limits());
        List<String> more = assurance.cautions();
        cautions.setVisible(!more.isEmpty());
        cautions.setSummaryText(language.text("review.cautions", more.size()));
        cautions.fill(() -> Layouts.stack(
                more.stream().map(caution -> new Notice(Tone.WARNING, caution)).toArray(Component[]::new)));
    }

    private static ListItem item(Assurance.Point point) {
        Icon icon = (point.warns() ? VaadinIcon.WARNING : VaadinIcon.CHECK).create();
        icon.addClassName(point.warns() ? "warns" : "assures");
        return new ListItem(icon, new Span(point.text()));
    }
}
