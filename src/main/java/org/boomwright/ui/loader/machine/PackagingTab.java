package org.boomwright.ui.loader.machine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.files.json.Json;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.study.OptionalCheck;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.Packaging.KeepOut;
import org.boomwright.loader.study.Packaging.Lane;
import org.boomwright.loader.study.Packaging.Mount;
import org.boomwright.loader.study.Rounding;
import org.boomwright.loader.study.Section;
import org.boomwright.ui.editing.ViewOnly;
import org.boomwright.ui.kit.Buttons;
import org.boomwright.ui.kit.Dialogs;
import org.boomwright.ui.kit.DocumentForm;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.widgets.Widgets;

/** The sizes of the parts, the bucket's outline and the zones that must stay free. */
final class PackagingTab extends Div {
    private static final String ZONES = "packaging.keepOut";

    private final ValueFields fields;
    private final DocumentForm form;
    private final Div zones = Layouts.stack();
    private final Button addZone;
    private int zoneCount = -1;

    PackagingTab(ValueFields fields, Consumer<UnaryOperator<LoaderStudy>> revise) {
        this.fields = fields;
        form = fields.form();
        Panel off = new Panel(
                "Clearances are not checked",
                Layouts.hint("The parts count as lines, so a linkage may pass through the axle or the bucket. The"
                        + " check starts from the assumed sizes in the drawing, which you can then change."),
                Layouts.row(ViewOnly.locked(Buttons.primary(
                        "Check clearances", () -> revise.accept(OptionalCheck.CLEARANCES::withUsualLimits)))));
        addZone = ViewOnly.locked(
                Buttons.plain(VaadinIcon.PLUS, "Add a keep-out zone", () -> revise.accept(PackagingTab::withNewZone)));
        Button switchOff = ViewOnly.locked(Buttons.plain(
                "Stop checking clearances",
                () -> Dialogs.confirm(
                        "Stop checking clearances?",
                        "The sizes, the outline and the zones on this tab are lost.",
                        "Stop checking",
                        () -> revise.accept(LoaderStudy::withoutPackaging))));
        Div on = fields.panels(Section.Tab.PACKAGING);
        on.add(bucketPanel(), zones, Layouts.row(addZone, switchOff));
        add(off, on);
        fields.follow(study -> {
            off.setVisible(study.packaging().isEmpty());
            on.setVisible(study.packaging().isPresent());
            int count = study.packaging()
                    .map(packaging -> packaging.keepOut().size())
                    .orElse(0);
            if (count != zoneCount) {
                showZones(count);
            }
        });
    }

    private Panel bucketPanel() {
        Explanation explanation = new Explanation(
                "Bucket outline",
                "The side plate without its lugs: from the hinge O4, with x along the floor. It follows the cutting"
                        + " edge when you change the bucket’s length.",
                subject -> new PackagingDrawing(subject.study()).bucket());
        return new Panel("Bucket outline", corners("packaging.bucketOutline_m", "Bucket outline", explanation));
    }

    private void showZones(int count) {
        zoneCount = count;
        form.unbind(ZONES);
        zones.removeAll();
        for (int index = 0; index < count; index++) {
            zones.add(zonePanel(index));
        }
        zones.setVisible(count > 0);
        addZone.setEnabled(count < Packaging.MOST_ZONES && !ViewOnly.applies());
    }

    private Panel zonePanel(int index) {
        String path = ZONES + "[" + index + "].";
        String title = "Keep-out zone " + (index + 1);
        Explanation explanation = new Explanation(
                title,
                "Cylinders, levers and links of its lanes stay out. On the frame, x runs from the articulation joint"
                        + " and y from the ground; on the boom, from O3 towards O4; on the bucket, as its outline.",
                subject -> new PackagingDrawing(subject.study()).zone(index));
        TextField name = new TextField("Name");
        form.bind(path + "name", title + ", name", name, JsonNode::asText, TextNode::new);
        Select<Mount> mount = Widgets.select("Fixed to the", List.of(Mount.values()), PackagingTab::word, Mount.FRAME);
        form.bind(
                path + "on",
                title + ", fixed to",
                mount,
                node -> node.isTextual() ? Json.of(node).choice(Mount.class) : Mount.FRAME,
                chosen -> new TextNode(word(chosen)));
        CheckboxGroup<Lane> lanes = new CheckboxGroup<>("Lanes across the machine", Lane.values());
        lanes.setItemLabelGenerator(PackagingTab::word);
        form.bind(
                path + "lanes",
                title + ", lanes",
                lanes,
                node -> node.valueStream()
                        .map(lane -> Json.of(lane).choice(Lane.class))
                        .collect(Collectors.toSet()),
                chosen -> Json.tree(
                        chosen.stream().sorted().map(PackagingTab::word).toList()));
        Stream.<Component>of(name, mount, lanes).forEach(field -> fields.explained(field, explanation));
        TextArea outline = corners(path + "outline_m", title + ", outline", explanation);
        Button remove = Buttons.icon(VaadinIcon.TRASH, "Remove keep-out zone " + (index + 1), () -> remove(index));
        return new Panel(title, Layouts.fields(name, mount), lanes, outline).withActions(ViewOnly.locked(remove));
    }

    private TextArea corners(String path, String label, Explanation explanation) {
        TextArea area = new TextArea("Corners: x and y in m, one to a line");
        area.addClassName("corners");
        form.bind(path, label, area, CornerText::of, CornerText::parse);
        return fields.explained(area, explanation);
    }

    private void remove(int index) {
        Dialogs.confirm(
                "Remove keep-out zone " + (index + 1) + "?", "Linkages may then pass through it.", "Remove", () -> {
                    // What is wrong in a zone must not keep it from being removed.
                    form.unbind(ZONES);
                    zoneCount = -1;
                    if (!form.edit(document -> ((ArrayNode) document.at("/packaging/keepOut")).remove(index))) {
                        showZones(zones.getComponentCount() - 1);
                    }
                });
    }

    /** A square at the articulation joint, where it is in no linkage's way until the designer moves it. */
    private static LoaderStudy withNewZone(LoaderStudy study) {
        Packaging packaging = study.envelopes();
        double side = Rounding.toMillimetre(study.machine().wheelRadius() / 2);
        double y = 3 * side;
        List<KeepOut> all = new ArrayList<>(packaging.keepOut());
        all.add(new KeepOut(
                "zone " + (all.size() + 1),
                Mount.FRAME,
                Set.of(Lane.CENTRE, Lane.ARMS),
                List.of(new Vec2(-side, y - side), new Vec2(0, y - side), new Vec2(0, y), new Vec2(-side, y))));
        return study.withPackaging(new Packaging(packaging.bucketOutline(), all));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
