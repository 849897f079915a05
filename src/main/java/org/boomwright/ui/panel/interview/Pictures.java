package org.boomwright.ui.panel.interview;

import java.util.function.UnaryOperator;
import org.boomwright.drawing.Drawing;
import org.boomwright.drawing.Shape;

/** Puts the words of a criterion's picture into another language. */
final class Pictures {
    private Pictures() {}

    static Drawing reworded(Drawing drawing, UnaryOperator<String> words) {
        return new Drawing(
                words.apply(drawing.title()),
                drawing.items().stream()
                        .map(item -> new Drawing.Item(reworded(item.shape(), words), item.style(), item.id()))
                        .toList(),
                drawing.keptInView());
    }

    private static Shape reworded(Shape shape, UnaryOperator<String> words) {
        if (shape instanceof Shape.Label label) {
            return new Shape.Label(label.at(), words.apply(label.text()), label.centred());
        }
        return shape instanceof Shape.Dimension line
                ? new Shape.Dimension(line.from(), line.to(), line.lineFrom(), line.lineTo(), words.apply(line.text()))
                : shape;
    }
}
