/**
 * From experts' answers in words to one weight per criterion, by three fuzzy methods: F-AHP (Buckley 1985, Chang 1996),
 * F-FUCOM (Pamučar and Ecer 2020) and F-PIPRECIA (Stević et al. 2018). Start at {@link Answers} and {@link PanelWeights}.
 */
package org.boomwright.decision.weights;
