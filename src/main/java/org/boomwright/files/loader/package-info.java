/** The files of a loader study: the study itself, tables of variants and cylinders, logs, and the built-in example. */
package org.boomwright.files.loader;
