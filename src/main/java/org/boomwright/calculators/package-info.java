/**
 * The one mechanism behind every calculator. A {@link org.boomwright.calculators.Calculator} declares its inputs and
 * returns {@link org.boomwright.calculators.Results}; the form, the validation, the page address, the {@code calc}
 * command and its help all follow from that declaration. Each sub-package holds one calculator.
 */
package org.boomwright.calculators;
