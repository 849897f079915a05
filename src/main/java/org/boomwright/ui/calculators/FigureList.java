package org.boomwright.ui.calculators;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.boomwright.calculators.Figure;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Panel;
import org.boomwright.ui.widgets.Widgets;

/** Every figure, under its section's heading. */
final class FigureList extends Panel {
    private final Div sections = Widgets.div("calculator-figures");

    FigureList() {
        super("All results");

        add(sections);
    }

    void show(List<Figure> figures) {
        sections.removeAll();
        figures.stream()
                .collect(Collectors.groupingBy(Figure::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, listed) -> sections.add(new Div(new H3(title), list(listed))));
    }

    private static Component list(List<Figure> figures) {
        DescriptionList list = new DescriptionList();
        for (Figure figure : figures) {
            String number = Digits.of(figure.quantity(), figure.value());
            list.add(new Div(
                    new DescriptionList.Term(figure.quantity().title()),
                    new DescriptionList.Description(Numbers.withUnit(number, Digits.unit(figure)))));
        }
        return list;
    }
}
