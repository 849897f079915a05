/**
 * The excavator as a kind of study: its document, its measured log, and the stored drive syntheses whose hardware sets
 * go to the expert panel.
 */
package org.boomwright.study.excavator;
