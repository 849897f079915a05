package org.boomwright.study.run;

/**
 * All that decides a run's result.
 *
 * @param inputs the study's document when the run was started
 * @param settings JSON in the run type's own format, the seed included
 */
public record RunRequest(String inputs, String settings) {}
