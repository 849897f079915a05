/**
 * Finds linkages and cylinders for a study. {@link org.boomwright.loader.synthesis.Synthesis} is the entry; its result
 * depends on the study and the settings alone, never on the threads or processes that compute it.
 */
package org.boomwright.loader.synthesis;
