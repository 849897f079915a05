package org.boomwright.study.sharing;

/** What a designer may do with a study. The names are stored. */
public enum Access {
    /** Open every page and download. */
    VIEW,
    /** Also change it, start runs and make personal links. */
    EDIT,
    /** Also share and delete it. */
    OWN;

    public boolean mayEdit() {
        return this != VIEW;
    }
}
