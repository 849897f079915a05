package org.boomwright.study.loader;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.study.Study;

/** From a stored study to the loader that it describes. */
public final class LoaderStudies {
    /** The key of the loader's kind of study. */
    public static final String KIND = "loader";

    private static final LoadingCache<String, LoaderStudy> MODELS =
            Caffeine.newBuilder().maximumSize(200).build(document -> StudyFile.read(Json.parse(document)));

    private LoaderStudies() {}

    public static LoaderStudy model(Study study) {
        return model(study.document());
    }

    static LoaderStudy model(String document) {
        return MODELS.get(document);
    }
}
