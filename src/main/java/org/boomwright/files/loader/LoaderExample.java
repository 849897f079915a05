package org.boomwright.files.loader;

import java.util.List;
import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;

/** The published 15 t loader and its 26 variants, as shipped in the jar. */
public final class LoaderExample {
    private static final InputFile STUDY_FILE = InputFile.example("loader/study-15t.json");
    private static final LoaderStudy STUDY = StudyFile.read(Json.read(STUDY_FILE));
    private static final InputFile CHECKED_FILE = InputFile.example("loader/study-15t-checked.json");
    private static final LoaderStudy CHECKED = StudyFile.read(Json.read(CHECKED_FILE));
    private static final List<Variant> VARIANTS =
            VariantsTable.read(InputFile.example("loader/variants.csv"), STUDY.catalogue(), warning -> {});

    private LoaderExample() {}

    public static InputFile studyFile() {
        return STUDY_FILE;
    }

    public static LoaderStudy study() {
        return STUDY;
    }

    public static InputFile checkedStudyFile() {
        return CHECKED_FILE;
    }

    /** The same machine with every optional check on, a generous box for each type, and the real machine's pump. */
    public static LoaderStudy checkedStudy() {
        return CHECKED;
    }

    public static List<Variant> variants() {
        return VARIANTS;
    }

    /** V.001 is the production machine, and V.271 the publication's winner. */
    public static Variant variant(String id) {
        return VARIANTS.stream()
                .filter(variant -> variant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The example has no variant " + id));
    }
}
