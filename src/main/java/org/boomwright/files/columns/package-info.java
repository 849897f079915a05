/**
 * What passes between the table reader and a user who assigns a file's columns. Internal: its public types may change in
 * any release.
 */
package org.boomwright.files.columns;
