/**
 * The designer's Review page, and the read-only page that a stakeholder's link opens: the short list in motion, the
 * ranking with its reasons, and a place for comments and a favourite.
 */
package org.boomwright.ui.review;
