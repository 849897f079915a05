package org.boomwright.files.calculators;

import org.boomwright.calculators.gallery.Gallery;
import org.boomwright.files.loader.CatalogueTable;

/** The gallery, with the cylinder catalogue that is shipped. */
public final class BuiltInCalculators {
    private static final Gallery GALLERY = new Gallery(CatalogueTable.builtIn());

    private BuiltInCalculators() {}

    public static Gallery gallery() {
        return GALLERY;
    }
}
