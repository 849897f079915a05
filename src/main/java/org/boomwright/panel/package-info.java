/**
 * The people around a study who have no account: experts, who weigh the criteria, and stakeholders, who review the
 * decision. {@link org.boomwright.panel.Panels}, {@link org.boomwright.panel.Reviews} and
 * {@link org.boomwright.panel.Guests} serve the study's owner. {@link org.boomwright.panel.AnswerSheets} and
 * {@link org.boomwright.panel.ReviewLinks} serve the holder of a personal link, and check the link at every call.
 */
package org.boomwright.panel;
