package org.boomwright.ui.review;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Set;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.kit.StudyKindUi.Showcase;
import org.boomwright.ui.kit.StudyKindUis;
import org.boomwright.ui.kit.Tone;

/** The short list in motion and in plots. Both are left running unless the variants in them change. */
final class Comparison {
    private static final int SIDE_BY_SIDE = 4;

    private final StudyKindUis kinds;
    private final CheckboxGroup<String> chosen = new CheckboxGroup<>("Compare up to " + SIDE_BY_SIDE);
    private final Notice changed = new Notice();
    private final Div motionHolder = new Div();
    private final Div plotHolder = new Div();
    private final Panel motion = new Panel("The short list in motion", changed, chosen, motionHolder);
    private final Panel plots = new Panel("Where they differ", plotHolder);

    private List<Showcase> showcases = List.of();
    private String fingerprint = "";
    private List<String> offered = List.of();
    private Set<DecisionMatrix.Row> rows = Set.of();

    Comparison(StudyKindUis kinds) {
        this.kinds = kinds;
        chosen.addValueChangeListener(change -> {
            if (!change.isFromClient()) {
                return;
            }
            if (change.getValue().isEmpty() || change.getValue().size() > SIDE_BY_SIDE) {
                chosen.setValue(change.getOldValue());
                chosen.setHelperText("Choose one to " + SIDE_BY_SIDE + " variants.");
            } else {
                play();
            }
        });
    }

    Panel motion() {
        return motion;
    }

    Panel plots() {
        return plots;
    }

    void show(Presentation presentation) {
        List<String> drawable = presentation.drawable();
        changed.show(
                Tone.INFO,
                drawable.size() == presentation.shortList().size()
                        ? ""
                        : "Variants that have been changed or deleted since this decision are not drawn. The report"
                                + " below shows the leaders as they were.");
        motionHolder.setVisible(!drawable.isEmpty());
        plots.setVisible(!drawable.isEmpty());
        chosen.setVisible(drawable.size() > 2);
        Set<DecisionMatrix.Row> now = Set.copyOf(presentation.shortList().stream()
                .filter(place -> drawable.contains(place.id()))
                .map(place -> presentation.outcome().decision().matrix().rows().get(place.row()))
                .toList());
        boolean otherMachine = !presentation.study().fingerprint().equals(fingerprint);
        if (drawable.isEmpty() || (!otherMachine && now.equals(rows))) {
            return;
        }
        if (otherMachine) {
            build(presentation);
        }
        rows = now;
        offered = drawable;
        chosen.setItems(drawable);
        chosen.setValue(Set.copyOf(drawable.subList(0, Math.min(SIDE_BY_SIDE, drawable.size()))));
        play();
    }

    private void build(Presentation presentation) {
        StudyKindUi kind = kinds.of(presentation.study());
        fingerprint = presentation.study().fingerprint();
        showcases = List.of(kind.showcase(presentation.study()), kind.plots(presentation.study()));
        motionHolder.removeAll();
        motionHolder.add(showcases.get(0).component());
        plotHolder.removeAll();
        plotHolder.add(showcases.get(1).component());
    }

    private void play() {
        List<String> ids = offered.stream().filter(chosen.getValue()::contains).toList();
        showcases.forEach(showcase -> showcase.show().accept(ids));
    }
}
