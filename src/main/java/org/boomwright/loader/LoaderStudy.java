package org.boomwright.loader;

import org.boomwright.hydraulics.CylinderCatalogue;

/** Everything that is given before a linkage is sought. */
public record LoaderStudy(
        String name,
        Machine machine,
        Requirements requirements,
        Hydraulics hydraulics,
        Site site,
        Structure structure,
        CriteriaSettings criteria,
        SearchBox searchBox,
        CylinderCatalogue catalogue) {

    /** The mass of a full bucket's load. */
    public double payload() {
        return machine.bucket().volume() * site.materialDensity();
    }

    public KeyPoses keyPoses() {
        return KeyPoses.of(machine, requirements);
    }

    public LoaderStudy withSearchBox(SearchBox box) {
        return new LoaderStudy(name, machine, requirements, hydraulics, site, structure, criteria, box, catalogue);
    }
}
