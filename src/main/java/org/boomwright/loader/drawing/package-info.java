/**
 * Side views of a loader of any linkage type: a design in any pose, its dimensioned pins, and a study with what each of
 * its values means. The outlines come from {@code loader.shapes}.
 */
package org.boomwright.loader.drawing;
