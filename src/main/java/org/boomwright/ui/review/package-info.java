/**
 * The designer's Review page, and the read-only page that a stakeholder's link opens: the winner in motion and in
 * plain words, the short list, and a place for a sign-off, comments and a favourite.
 */
package org.boomwright.ui.review;
