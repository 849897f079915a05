/**
 * Side views of a loader: a design in any pose, its dimensioned pins, and a study with what each of its values means.
 * Only pins, wheels, boom length, cutting edge and bores are to scale; the bodywork is an illustration sized from them.
 */
package org.boomwright.loader.drawing;
