package org.boomwright.ui.loader.machine;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.Dimension;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.Refit;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.DecimalField;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.widgets.Widgets;

/** The range of each dimension, pin by pin, for one linkage type at a time. */
final class SearchBoxTab extends Div {
    private final ValueFields fields;
    private final Select<LinkageType> choice;
    private LoaderStudy study;

    SearchBoxTab(
            ValueFields fields, LoaderStudy first, LinkageType shown, Consumer<UnaryOperator<LoaderStudy>> revise) {
        this.fields = fields;
        this.study = first;
        fields.follow(saved -> study = saved);
        addClassName("stack");
        choice = Widgets.select("Linkage type", List.of(LinkageType.values()), LinkageType::plainName, shown);
        Runnable ask = () -> Dialogs.confirm(
                "Use the generous box?",
                "It replaces the ranges of this type. It is meant for a study that checks"
                        + " clearances: without them, the search finds linkages that cannot be built.",
                "Replace",
                () -> revise.accept(this::withGenerousBox));
        add(Widgets.div("row box-choice", choice, ViewOnly.locked(Buttons.plain("Use the generous box", ask))));
        for (LinkageType type : LinkageType.values()) {
            Div form = form(type);
            form.setVisible(type == shown);
            choice.addValueChangeListener(change -> form.setVisible(type == change.getValue()));
            add(form);
        }
        choice.addValueChangeListener(change -> fields.explain(overview()));
    }

    Select<LinkageType> choice() {
        return choice;
    }

    Explanation overview() {
        LinkageType type = choice.getValue();
        return new Explanation(
                "Search box",
                "The synthesis looks for each pin inside its green region. Give both ends of a range the same value"
                        + " to fix that dimension.",
                subject -> subject.drawing(type).searchBox());
    }

    private LoaderStudy withGenerousBox(LoaderStudy current) {
        LoaderStudy example = LoaderExample.checkedStudy();
        double growth =
                current.machine().boom().length() / example.machine().boom().length();
        return current.withBox(choice.getValue(), Refit.scaled(example.box(choice.getValue()), growth));
    }

    private Div form(LinkageType type) {
        String path = type == LinkageType.Z_BAR ? "searchBox" : "searchBoxes." + type.key();
        fields.form().assume(path, () -> StudyFile.writeBox(study.box(type)));
        Div form = Layouts.stack();
        for (Joint pin : type.joints()) {
            List<Dimension> placing = type.dimensions().stream()
                    .filter(dimension -> dimension.pin().equals(pin.symbol()))
                    .toList();
            if (placing.isEmpty()) {
                continue;
            }
            Div ranges = Layouts.fields();
            for (Dimension dimension : placing) {
                Explanation explanation = new Explanation(
                        dimension.plainName() + ", " + dimension.symbol(),
                        Meaning.of(dimension).text(),
                        subject -> subject.drawing(type).searchBox(dimension));
                ranges.add(
                        end(path + "." + dimension.key() + "[0]", dimension, "from", explanation),
                        end(path + "." + dimension.key() + "[1]", dimension, "to", explanation));
            }
            form.add(new Panel(pin.plainName() + ", " + pin.symbol(), ranges));
        }
        return form;
    }

    private DecimalField end(String path, Dimension dimension, String word, Explanation explanation) {
        String label = Meaning.of(dimension).noun() + " " + dimension.symbol() + " " + word;
        return fields.marked(path, fields.form().number(path, label, dimension.unit()), explanation);
    }

    /** What a dimension measures, which its key tells in any type. */
    private record Meaning(String keys, String noun, String text) {
        private static final List<Meaning> ALL = List.of(
                new Meaning("b\\d", "Distance", "The distance of the mount from the boom pivot O3."),
                new Meaning(
                        "beta\\d",
                        "Direction",
                        "The direction of the mount from O3, anticlockwise from straight ahead: 270° is straight down."),
                new Meaning("a3x|x\\d+", "Along", "From the boom pivot O3, along the line to the bucket hinge O4."),
                new Meaning("a3y|y\\d+", "Above", "Above the line O3–O4; negative below it."),
                new Meaning("a4", "Arm", "From the bucket hinge O4 to the pin of the link."),
                new Meaning("alpha4", "Angle", "Anticlockwise from the floor of the bucket: 90° stands upright on it."),
                new Meaning(
                        "alpha\\d",
                        "Bend",
                        "How far this arm is turned, anticlockwise, from the line of the lever’s other arm."),
                new Meaning("a\\d\\d", "Arm", "From the pivot of the lever to this pin."),
                new Meaning(".*", "Link", "Between the centres of the link’s pins."));

        static Meaning of(Dimension dimension) {
            return ALL.stream()
                    .filter(meaning -> dimension.key().matches("(" + meaning.keys() + ")_.*"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
