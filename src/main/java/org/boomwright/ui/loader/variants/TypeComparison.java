package org.boomwright.ui.loader.variants;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boomwright.decision.concepts.Concept;
import org.boomwright.decision.verdict.Words;
import org.boomwright.input.words.Phrases;
import org.boomwright.loader.checks.TypeCautions;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.pictures.TypePictures;
import org.boomwright.ui.widgets.Widgets;

/** The best variant of each linkage type with what it gains and gives up, and where the comparison is unfair. */
final class TypeComparison extends Details {
    private static final int PICTURE_WIDTH = 224;
    private static final int PICTURE_HEIGHT = 130;

    private final Function<String, Component> variantName;
    private final Button fairerMass;
    private final Div content = Layouts.stack();

    TypeComparison(Function<String, Component> variantName, Runnable useDesignMass) {
        fairerMass = ViewOnly.locked(Buttons.plain("Size the mass for design loads", useDesignMass));
        this.variantName = variantName;
        addClassNames("panel", "type-comparison");
        add(content, fairerMass);
    }

    void show(VariantSet set) {
        List<LinkageType> types = set.rankedTypes();
        List<String> cautions = TypeCautions.about(set.study(), types);
        setVisible(types.size() > 1);
        setSummaryText(
                "Compare the " + types.size() + " linkage types (" + Phrases.counted(cautions.size(), "caution") + ")");
        Div cards = Widgets.div("type-cards");
        List<LinkageType> unfit = new ArrayList<>(types);
        for (Concept best : set.concepts().bestOfEachType()) {
            LinkageType type = set.find(best.best().id()).orElseThrow().type();
            unfit.remove(type);
            cards.add(card(
                    type,
                    new Div(
                            variantName.apply(best.best().id()),
                            new Span(" is the best, at rank "
                                    + Words.count(best.best().rank()) + ".")),
                    new Paragraph(set.concepts()
                            .againstOtherTypes(best)
                            .orElse("No variant of another type passes the study's checks."))));
        }
        unfit.forEach(
                type -> cards.add(card(type, new Paragraph("No variant of this type passes the study's checks."))));
        Div notices = Widgets.div(
                "type-cautions",
                cautions.stream()
                        .map(caution -> new Notice(Tone.WARNING, caution))
                        .toArray(Component[]::new));
        content.removeAll();
        fairerMass.setVisible(TypeCautions.massFavoursSome(set.study(), types));
        content.add(cards, notices);
    }

    private static Div card(LinkageType type, Component... verdict) {
        Div card = new Div(
                DrawingView.thumbnail(TypePictures.of(type), PICTURE_WIDTH, PICTURE_HEIGHT),
                new H3(type.plainName()),
                Layouts.hint(type.explanation()));
        card.add(verdict);
        return card;
    }
}
