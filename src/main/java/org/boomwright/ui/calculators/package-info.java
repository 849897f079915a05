/** The gallery of calculators, and the one page that shows any of them from its declaration. No account is needed. */
package org.boomwright.ui.calculators;
