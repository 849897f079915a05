package org.boomwright.ui.criteria;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.decision.Criterion;
import org.boomwright.decision.own.CriteriaChoice;
import org.boomwright.decision.own.OwnCriterion;
import org.boomwright.decision.verdict.Words;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.PublishedValues;
import org.boomwright.study.ShortList;
import org.boomwright.study.Study;
import org.boomwright.study.StudyKind;
import org.boomwright.study.StudyKinds;
import org.boomwright.study.StudyTopic;
import org.boomwright.study.baseline.Baseline;
import org.boomwright.study.criteria.StudyCriteria;
import org.boomwright.ui.MainLayout;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyKindUis;
import org.boomwright.ui.kit.StudyLinks;
import org.boomwright.ui.kit.StudyPage;
import org.boomwright.ui.kit.StudyStep;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.widgets.Widgets;

/** What a study's variants are judged by, and the values of the criteria that no model computes. */
@Route(value = "studies/:study/criteria", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://styles/decision.css")
@StudyStep(order = 45, label = "Criteria", icon = VaadinIcon.SCALE)
public class CriteriaView extends StudyPage {
    private final StudyCriteria criteria;
    private final StudyKinds kinds;
    private final StudyKindUis kindUis;
    private final Decisions decisions;
    private final ShortList shortList;
    private final Baseline baseline;

    CriteriaView(
            StudyCriteria criteria,
            StudyKinds kinds,
            StudyKindUis kindUis,
            Decisions decisions,
            ShortList shortList,
            Baseline baseline) {
        this.criteria = criteria;
        this.kinds = kinds;
        this.kindUis = kindUis;
        this.decisions = decisions;
        this.shortList = shortList;
        this.baseline = baseline;
    }

    @Override
    protected void show(Study study) {
        reset(
                "Criteria",
                "What the variants are judged by: 2 to 10 criteria. Experts weigh them, and the ranking follows.");
        StudyKind kind = kinds.of(study);
        addActions(
                ViewOnly.locked(Buttons.plain(VaadinIcon.PLUS, "Add your own", () -> edit(Optional.empty()))),
                ViewOnly.locked(Buttons.primary("Choose criteria", this::choose)));
        if (decisions.published(study).filter(PublishedValues::used).isPresent()) {
            add(
                    new Notice(
                            Tone.INFO,
                            "Decision ranks the published values, on the published criteria. Switch that off there to rank on these."));
        }
        Div list = Widgets.div("criteria-list");
        OwnValuesPanel values = new OwnValuesPanel(study, criteria, kind, () -> favourites(study));
        add(new Panel("", list), values);
        Runnable refresh = () -> {
            list.removeAll();
            CriteriaChoice choice = criteria.of(study);
            kind.criteria(study).forEach(each -> list.add(entry(each, choice)));
            choice.own().stream()
                    .filter(own -> !choice.used().contains(own))
                    .forEach(own -> list.add(entry(own.criterion(), choice)));
            values.refresh();
        };
        refresh.run();
        onChange(refresh, StudyTopic.PARTS, StudyTopic.RUNS);
        onChange(this::rebuild, StudyTopic.STUDY);
    }

    private List<String> favourites(Study study) {
        return Stream.concat(shortList.ids(study.id()).stream(), baseline.id(study.id()).stream())
                .toList();
    }

    private Component entry(Criterion criterion, CriteriaChoice choice) {
        Optional<OwnCriterion> own = choice.own().stream()
                .filter(each -> each.id().equals(criterion.id()))
                .findFirst();
        Span name = new Span(criterion.label() + Words.bracketedUnit(criterion));
        name.addClassName("criterion-name");
        Div head = Layouts.row(
                name,
                new Badge(Tone.NEUTRAL, criterion.goal() == Criterion.Goal.MAX ? "More is better" : "Less is better"));
        Div words = new Div(head, Layouts.hint(criterion.description()));
        Div actions = Layouts.row();
        own.ifPresent(found -> {
            head.add(
                    choice.used().contains(found)
                            ? new Badge(Tone.INFO, "Your own")
                            : new Badge(Tone.WARNING, "Not used"));
            actions.add(
                    ViewOnly.locked(Buttons.icon(VaadinIcon.PENCIL, "Edit " + found.name(), () -> edit(own))),
                    ViewOnly.locked(
                            Buttons.icon(VaadinIcon.TRASH, "Delete " + found.name(), () -> askToDelete(found))));
        });
        kinds.of(study()).basisOf(study(), criterion.id()).ifPresent(basis -> words.add(Layouts.hint(basis)));
        kindUis.of(study())
                .pricesPage(criterion)
                .ifPresent(page -> actions.add(StudyLinks.button(study(), page, "Edit prices")));
        return new Div(words, actions);
    }

    private void choose() {
        StudyKind kind = kinds.of(study());
        new CriteriaPicker(kind.computable(study()), criteria.of(study()).own(), kind.criteria(study()))
                .open((on, off) -> {
                    criteria.choose(study(), on, off);
                    rebuild();
                });
    }

    private void edit(Optional<OwnCriterion> own) {
        OwnCriterionDialog.open(own, change -> {
            criteria.changeOwn(study(), change);
            rebuild();
        });
    }

    private void askToDelete(OwnCriterion own) {
        Dialogs.confirm(
                "Delete “" + own.name() + "”?",
                "Its values are deleted with it. To set it aside and keep them, untick it under Choose criteria.",
                "Delete",
                () -> {
                    criteria.changeOwn(study(), choice -> choice.without(own.id()));
                    rebuild();
                });
    }
}
