package org.boomwright.loader.shapes;

import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.LinkageType;

/** The sample of each linkage type on the 15 t example. */
public final class SampleLoaders {
    private SampleLoaders() {}

    public static Loader loader(LinkageType type) {
        return on(LoaderExample.study(), type);
    }

    /** With the assumed packaging, which every sample misses somewhere. */
    public static Loader checked(LinkageType type) {
        return on(LoaderExample.study().withPackaging(LoaderExample.study().envelopes()), type);
    }

    private static Loader on(LoaderStudy study, LinkageType type) {
        Design design = new Design(
                new Linkage(type.sample(study.machine().boom().length())),
                study.catalogue().findOrEstimate(0.11, 0.08),
                study.catalogue().findOrEstimate(0.15, 0.1));
        return Loader.of(study, design).orElseThrow();
    }
}
