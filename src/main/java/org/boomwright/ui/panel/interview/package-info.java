/**
 * The three questionnaires, one question a screen. An {@link org.boomwright.ui.panel.interview.Interview} leads an
 * expert, or a designer with a paper form, along an itinerary of steps, and saves each answer before it shows the next.
 */
package org.boomwright.ui.panel.interview;
