/**
 * What all pages of a study have in common for working on it together: undo, the history, sharing and viewing only.
 * Internal: its public types may change in any release.
 */
package org.boomwright.ui.editing;
