/**
 * The edits of a study: who changed what, undo and redo, earlier versions, and edits that cross.
 * Internal: its public types may change in any release.
 */
package org.boomwright.study.history;
