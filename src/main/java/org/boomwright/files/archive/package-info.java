/** Zip archives of named texts, in which whole studies travel. */
package org.boomwright.files.archive;
