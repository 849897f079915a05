package org.boomwright.ui.loader.machine;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.boomwright.drawing.Drawing;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.drawing.Feature;
import org.boomwright.loader.drawing.StudyDrawing;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;

/** What stands beside the form. */
record Explanation(String title, String text, Function<Subject, Drawing> drawing) {

    /** A study with its drawings, which are kept because a stand-in linkage takes a while to find. */
    static final class Subject {
        private final LoaderStudy study;
        private final Map<LinkageType, StudyDrawing> drawings = new EnumMap<>(LinkageType.class);

        Subject(LoaderStudy study) {
            this.study = study;
        }

        LoaderStudy study() {
            return study;
        }

        StudyDrawing drawing(LinkageType type) {
            return drawings.computeIfAbsent(type, unused -> new StudyDrawing(study, type));
        }
    }

    static Explanation of(String title, Feature feature, String text) {
        return new Explanation(
                title, text, subject -> subject.drawing(LinkageType.Z_BAR).showing(feature));
    }

    static Explanation of(StudyValue value) {
        return new Explanation(
                value.label(),
                value.meaning(),
                subject -> value.isPackaging()
                        ? new PackagingDrawing(subject.study()).showing(value)
                        : BrochureMarks.over(
                                subject.drawing(LinkageType.Z_BAR).showing(value.feature()), subject.study(), value));
    }
}
