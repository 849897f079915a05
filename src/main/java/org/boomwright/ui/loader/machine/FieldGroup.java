package org.boomwright.ui.loader.machine;

import java.util.List;
import java.util.function.Function;
import org.boomwright.drawing.Drawing;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.drawing.StudyDrawing;

/**
 * One tab of the Machine page.
 *
 * @param key names the tab in the page's address
 * @param overview what the drawing shows until a field has the focus
 */
record FieldGroup(String key, String title, Explanation overview, List<Section> sections) {

    record Section(String title, List<Field> fields) {
        static Section of(String title, Field... fields) {
            return new Section(title, List.of(fields));
        }
    }

    /** A number of the study file, by its key path. */
    record Field(String path, String label, String unit, boolean optional, Explanation explanation) {
        static Field of(String path, String label, String unit, Feature feature, String meaning) {
            return new Field(path, label, unit, false, Explanation.of(label, feature, meaning));
        }

        Field asOptional() {
            return new Field(path, label, unit, true, explanation);
        }
    }

    /** What stands beside the form. */
    record Explanation(String title, String text, Function<StudyDrawing, Drawing> drawing) {
        static Explanation of(String title, Feature feature, String text) {
            return new Explanation(title, text, drawing -> drawing.showing(feature));
        }
    }
}
