package org.boomwright.ui.loader.machine;

import java.util.function.Function;
import org.boomwright.drawing.Drawing;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.drawing.StudyDrawing;
import org.boomwright.loader.study.StudyValue;

/** What stands beside the form. */
record Explanation(String title, String text, Function<Subject, Drawing> drawing) {

    /** A study with its drawing, whose stand-in linkage takes a while to find. */
    record Subject(LoaderStudy study, StudyDrawing drawing) {}

    static Explanation of(String title, Feature feature, String text) {
        return new Explanation(title, text, subject -> subject.drawing().showing(feature));
    }

    static Explanation of(StudyValue value) {
        return value.isPackaging()
                ? new Explanation(
                        value.label(), value.meaning(), subject -> new PackagingDrawing(subject.study()).showing(value))
                : of(value.label(), value.feature(), value.meaning());
    }
}
