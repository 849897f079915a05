package org.boomwright.ui.loader.controls;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.ui.drawing.DrawingView;
import org.boomwright.ui.loader.pictures.TypePictures;

/** Linkage types as pictures to press. At least one is always chosen. */
@StyleSheet("context://styles/variants.css")
public final class TypeChoice extends Div {
    private static final int PICTURE_WIDTH = 148;
    private static final int PICTURE_HEIGHT = 92;

    private final boolean several;
    private final Map<LinkageType, NativeButton> buttons = new EnumMap<>(LinkageType.class);
    private List<LinkageType> chosen = List.of();

    /** The listener hears only what the user does. */
    public TypeChoice(boolean several, Consumer<List<LinkageType>> listener) {
        this.several = several;
        addClassName("type-choice");
        getElement().setAttribute("role", "group").setAttribute("aria-label", "Linkage types");
        for (LinkageType type : LinkageType.values()) {
            NativeButton button = new NativeButton();
            button.add(
                    DrawingView.thumbnail(TypePictures.of(type), PICTURE_WIDTH, PICTURE_HEIGHT),
                    new Span(type.plainName()));
            button.setAriaLabel(type.plainName());
            button.setTitle(type.explanation());
            button.addClickListener(click -> {
                choose(afterPressing(type));
                listener.accept(chosen);
            });
            buttons.put(type, button);
            add(button);
        }
        choose(List.of(LinkageType.Z_BAR));
    }

    public List<LinkageType> chosen() {
        return chosen;
    }

    public void choose(List<LinkageType> types) {
        chosen = List.copyOf(types);
        buttons.forEach((type, button) ->
                button.getElement().setAttribute("aria-pressed", String.valueOf(chosen.contains(type))));
    }

    private List<LinkageType> afterPressing(LinkageType pressed) {
        List<LinkageType> toggled = Stream.of(LinkageType.values())
                .filter(type -> chosen.contains(type) != (type == pressed))
                .toList();
        return several && !toggled.isEmpty() ? toggled : List.of(pressed);
    }
}
