package org.boomwright.study;

/** What has changed in a study. */
public enum StudyTopic {
    /** The document or the name; or the study is gone. */
    STUDY,
    /** One of the named parts, such as the variants, the short list or the decision's settings. */
    PARTS,
    /** A run was queued, started, finished, failed, cancelled or deleted. */
    RUNS,
    /** A run has advanced. */
    RUN_PROGRESS,
    /** Experts, their answers, or the panel's settings. */
    PANEL,
    /** Comments and favourites. */
    REVIEW,
    /** A personal link was made, revoked or closed. */
    LINKS,
    /** The study was shared, taken back, or moved to or from the bin. Each designer concerned hears it under their own id too. */
    ACCESS
}
