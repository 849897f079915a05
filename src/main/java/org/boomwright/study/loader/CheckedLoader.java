package org.boomwright.study.loader;

import org.boomwright.files.loader.LoaderExample;
import org.boomwright.study.Example;
import org.boomwright.study.Study;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The published 15 t loader and its 26 variants, with every optional check on. */
@Component
@Order(0)
class CheckedLoader implements Example {
    private final PublishedLoader published;

    CheckedLoader(PublishedLoader published) {
        this.published = published;
    }

    @Override
    public String title() {
        return LoaderExample.checkedStudy().name();
    }

    @Override
    public boolean forNewAccounts() {
        return true;
    }

    @Override
    public Study create(String ownerId) {
        return published.create(ownerId, title(), LoaderExample.checkedStudyFile());
    }
}
