/**
 * The page on which a designer watches loader variants move and reads their force plots, and what the pages shared by
 * all kinds of study show of a loader: the animated short list, the criteria's pictures and the report's sections.
 */
package org.boomwright.ui.loader.viewer;
