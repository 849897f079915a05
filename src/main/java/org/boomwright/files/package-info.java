/**
 * The one place where files are read and written. This package opens a file and decodes its text; its sub-packages know
 * the formats.
 */
package org.boomwright.files;
