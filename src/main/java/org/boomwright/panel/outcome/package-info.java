/**
 * What a study's variants and its panel's answers add up to: the settings, the current decision, and decisions frozen
 * for the record. All of it is stored as parts of the study, so it is copied and exported with it.
 */
package org.boomwright.panel.outcome;
