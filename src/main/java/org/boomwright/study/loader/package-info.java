/**
 * Loader studies as they are stored: the kind, its example, synthesis as a run, and the variants that a study has from
 * its runs and from its designer.
 */
package org.boomwright.study.loader;
