package org.boomwright.study.loader;

import org.boomwright.files.InputFile;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.study.Example;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.baseline.Baseline;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The 15 t loader and its 26 variants exactly as published, and so without the optional checks. */
@Component
@Order(1)
public class PublishedLoader implements Example {
    private static final String PRODUCTION_MACHINE = "V.001";

    private final Studies studies;
    private final LoaderVariants variants;
    private final Baseline baseline;

    PublishedLoader(Studies studies, LoaderVariants variants, Baseline baseline) {
        this.baseline = baseline;
        this.studies = studies;
        this.variants = variants;
    }

    @Override
    public String title() {
        return "15 t wheel loader as published, without clearances";
    }

    @Override
    public boolean forNewAccounts() {
        return false;
    }

    @Override
    @Transactional
    public Study create(String ownerId) {
        return create(ownerId, title());
    }

    @Transactional
    public Study create(String ownerId, String name) {
        return create(ownerId, name, LoaderExample.studyFile());
    }

    @Transactional
    Study create(String ownerId, String name, InputFile studyFile) {
        String document = Json.pretty(Json.read(studyFile).node());
        Study study = studies.create(ownerId, LoaderStudies.KIND, name, document);
        variants.add(study, Origin.PUBLISHED, LoaderExample.variants());
        baseline.mark(study.id(), PRODUCTION_MACHINE);
        return study;
    }
}
