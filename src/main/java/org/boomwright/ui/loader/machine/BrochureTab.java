package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.boomwright.input.Numbers;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.study.BrochureSheet;
import org.boomwright.loader.study.Section;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.loader.study.Tyre;
import org.boomwright.ui.kit.Badge;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.kit.SimpleTable;
import org.boomwright.ui.kit.Tone;
import org.boomwright.ui.loader.controls.Shortfalls;

/** The figures that the designer requires, each beside what the machine achieves. */
final class BrochureTab extends Panel {
    private record Cells(TextField required, Span achieved) {}

    private final Map<StudyValue, Cells> rows = new EnumMap<>(StudyValue.class);
    private final Span tyreRadius = new Span();
    private final Paragraph basis = Layouts.hint("");

    private final Optional<Variant> best;

    /** The best variant stays the same while the page is open, since ranking them all after each edit would be slow. */
    BrochureTab(ValueFields fields, Optional<Variant> best) {
        super(Section.BROCHURE.title());
        this.best = best;
        addClassName("brochure");

        SimpleTable table = new SimpleTable("Required and achieved", List.of("Figure", "Required", "Achieved"));
        for (StudyValue figure : Section.BROCHURE.members()) {
            Cells cells = new Cells(unlabelled(fields.number(figure)), new Span());
            rows.put(figure, cells);
            table.addRow(List.of(figure.label(), cells.required(), cells.achieved()));
            if (figure == StudyValue.BROCHURE_WHEELBASE) {
                table.addRow(List.of("Tyre", unlabelled(tyre(fields)), tyreRadius));
            }
        }
        add(table, basis);
        fields.follow(this::show);
    }

    private static TextField tyre(ValueFields fields) {
        Function<String, JsonNode> stored =
                size -> size.isBlank() ? MissingNode.getInstance() : new TextNode(size.strip());
        TextField field = fields.form().bind(Tyre.PATH, "Tyre", new TextField("Tyre"), JsonNode::asText, stored);
        String meaning = "A size such as 23.5R25 or 750/65R25. It sets the wheels, and the machine’s width follows.";
        return fields.explained(field, Explanation.of("Tyre", Feature.WHEEL_RADIUS, meaning));
    }

    private static TextField unlabelled(TextField field) {
        field.addClassName("unlabelled");
        return field;
    }

    private static String named(LoaderStudy study, Variant variant) {
        return variant.id()
                + (Evaluation.unscored(study, variant.design()).feasible() ? "" : ", which breaks a requirement");
    }

    private void show(LoaderStudy study) {
        Optional<BrochureSheet> ofBest = best.flatMap(variant -> BrochureSheet.of(study, variant.design()));
        for (BrochureSheet.Row row :
                ofBest.orElseGet(() -> BrochureSheet.ofMachine(study)).rows()) {
            Cells cells = Objects.requireNonNull(rows.get(row.figure()));
            cells.required().setPlaceholder(row.required().isPresent() ? row.written(row.required()) : "");
            cells.achieved().removeAll();
            if (!Shortfalls.word(row).isEmpty()) {
                double percent = 100 * row.deviation().orElse(0);
                Badge badge = new Badge(
                        row.missed() ? Tone.WARNING : Tone.NEUTRAL,
                        (percent > 0 ? "+" : "") + Numbers.fixed(percent, 1) + " %");
                badge.setTitle(row.missed() ? "Beyond the tolerance" : "Within the study’s tolerance");
                cells.achieved().add(badge);
            }
            cells.achieved().add(new Span(row.written(row.achieved())));
        }
        tyreRadius.setText("radius " + Numbers.fixed(study.machine().wheelRadius() * 1e3, 0));
        basis.setText(
                ofBest.isPresent()
                        ? "Mass, tipping loads, breakout force and raise time are those of the best variant, "
                                + named(study, best.orElseThrow()) + ". Grey figures come from the Requirements tab."
                        : "Breakout force and raise time need a variant that works. Until there is one, mass and tipping loads"
                                + " assume usual cylinders. Grey figures come from the Requirements tab.");
    }
}
